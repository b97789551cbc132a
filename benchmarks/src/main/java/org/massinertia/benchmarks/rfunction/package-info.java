/** The speed of the R-function integrator, alone and beside other methods. */
@NullMarked
package org.massinertia.benchmarks.rfunction;

import org.jspecify.annotations.NullMarked;
