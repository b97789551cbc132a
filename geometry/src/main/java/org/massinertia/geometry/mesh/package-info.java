/** Bodies bounded by triangles, and skins made of them. */
@NullMarked
package org.massinertia.geometry.mesh;

import org.jspecify.annotations.NullMarked;
