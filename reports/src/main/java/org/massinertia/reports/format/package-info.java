/** The list of formats in which a run can be written. */
@NullMarked
package org.massinertia.reports.format;

import org.jspecify.annotations.NullMarked;
