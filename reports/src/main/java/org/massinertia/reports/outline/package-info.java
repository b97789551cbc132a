/** What a whole report holds, and in which order. */
@NullMarked
package org.massinertia.reports.outline;

import org.jspecify.annotations.NullMarked;
