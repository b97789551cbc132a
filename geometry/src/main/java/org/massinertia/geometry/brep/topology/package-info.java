/** Faces, loops and edges as a file gives them, in metres. */
@NullMarked
package org.massinertia.geometry.brep.topology;

import org.jspecify.annotations.NullMarked;
