/** The report as one self-contained page, without scripts. */
@NullMarked
package org.massinertia.reports.html;

import org.jspecify.annotations.NullMarked;
