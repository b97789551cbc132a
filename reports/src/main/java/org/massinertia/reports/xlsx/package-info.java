/** The report as a workbook. */
@NullMarked
package org.massinertia.reports.xlsx;

import org.jspecify.annotations.NullMarked;
