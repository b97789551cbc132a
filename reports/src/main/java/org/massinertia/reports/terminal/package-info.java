/** Results as plain text for a console. */
@NullMarked
package org.massinertia.reports.terminal;

import org.jspecify.annotations.NullMarked;
