/** What a report is written from. Each format has a package of its own below this one. */
@NullMarked
package org.massinertia.reports;

import org.jspecify.annotations.NullMarked;
