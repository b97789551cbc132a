/** Storing large runs, and starting the program. */
@NullMarked
package org.massinertia.benchmarks.db;

import org.jspecify.annotations.NullMarked;
