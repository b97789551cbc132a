/** How reports grow with the number of parts. */
@NullMarked
package org.massinertia.benchmarks.reports;

import org.jspecify.annotations.NullMarked;
