/** Results as rows of plain columns, written and read in batches. */
@NullMarked
package org.massinertia.db.rows;

import org.jspecify.annotations.NullMarked;
