/** The compartments as comma-separated values. */
@NullMarked
package org.massinertia.reports.csv;

import org.jspecify.annotations.NullMarked;
