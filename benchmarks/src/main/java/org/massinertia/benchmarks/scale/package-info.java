/** A whole aircraft, its recalculation, and a long flat table. */
@NullMarked
package org.massinertia.benchmarks.scale;

import org.jspecify.annotations.NullMarked;
