/** Triangles of a face, for pictures only. */
@NullMarked
package org.massinertia.geometry.brep.display;

import org.jspecify.annotations.NullMarked;
