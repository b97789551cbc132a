/** Whole processes that read STEP files: beside OpenCASCADE, and on very large assemblies. */
@NullMarked
package org.massinertia.benchmarks.step;

import org.jspecify.annotations.NullMarked;
