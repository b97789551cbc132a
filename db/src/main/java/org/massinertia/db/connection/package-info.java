/** Reaching H2, PostgreSQL or Oracle: connections, migrations and transactions. */
@NullMarked
package org.massinertia.db.connection;

import org.jspecify.annotations.NullMarked;
