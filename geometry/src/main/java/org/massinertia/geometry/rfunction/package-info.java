/** Bodies that are written as R-function programs. */
@NullMarked
package org.massinertia.geometry.rfunction;

import org.jspecify.annotations.NullMarked;
