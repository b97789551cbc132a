/** Tables in the user's units and signs, which every format lays out in its own way. */
@NullMarked
package org.massinertia.reports.table;

import org.jspecify.annotations.NullMarked;
