/** A whole database as one file, which any vendor's database can take back. */
@NullMarked
package org.massinertia.db.backup;

import org.jspecify.annotations.NullMarked;
