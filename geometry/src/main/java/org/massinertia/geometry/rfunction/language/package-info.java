/** The language of R-function programs: from text to an expression. */
@NullMarked
package org.massinertia.geometry.rfunction.language;

import org.jspecify.annotations.NullMarked;
