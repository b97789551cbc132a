/** Fuzzing of the readers with Jazzer. It is run by hand, never in CI. */
@NullMarked
package org.massinertia.benchmarks.fuzzing;

import org.jspecify.annotations.NullMarked;
