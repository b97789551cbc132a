/** Solids and skins bounded by trimmed surfaces, integrated on those surfaces themselves. */
@NullMarked
package org.massinertia.geometry.brep;

import org.jspecify.annotations.NullMarked;
