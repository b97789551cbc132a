/** What the reports say: the results as tables, whatever the format. */
@NullMarked
package org.massinertia.reports.content;

import org.jspecify.annotations.NullMarked;
