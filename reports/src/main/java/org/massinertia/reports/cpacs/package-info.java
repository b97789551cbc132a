/** The mass breakdown of a CPACS data set. */
@NullMarked
package org.massinertia.reports.cpacs;

import org.jspecify.annotations.NullMarked;
