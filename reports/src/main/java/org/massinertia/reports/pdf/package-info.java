/** The report on numbered pages, for signing. */
@NullMarked
package org.massinertia.reports.pdf;

import org.jspecify.annotations.NullMarked;
