/** The surface of an R-function body as a closed mesh with sharp edges. */
@NullMarked
package org.massinertia.geometry.rfunction.contour;

import org.jspecify.annotations.NullMarked;
