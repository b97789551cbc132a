/** Triangle meshes in files: STL and OBJ, and what 3DXML shares with them. */
@NullMarked
package org.massinertia.importer.mesh;

import org.jspecify.annotations.NullMarked;
