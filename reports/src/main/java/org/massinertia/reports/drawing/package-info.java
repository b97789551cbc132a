/** Pictures as lines and labels, which the HTML and the PDF report each paint in their own way. */
@NullMarked
package org.massinertia.reports.drawing;

import org.jspecify.annotations.NullMarked;
