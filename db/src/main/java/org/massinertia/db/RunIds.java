package org.massinertia.db;

import java.sql.Connection;
import java.sql.SQLException;
import org.massinertia.db.connection.Database;
import org.massinertia.db.rows.Sql;

/** Numbers runs from one row, which is also the lock of the queue. No number is given twice. */
final class RunIds {
  private RunIds() {}

  static long next(Database database) {
    return database.durably(
        connection -> {
          Sql.update(connection, "UPDATE run_counter SET last_id = last_id + 1");
          return Sql.number(connection, "SELECT last_id FROM run_counter");
        });
  }

  /** Makes others who call this wait until the transaction ends. */
  static void lock(Connection connection) throws SQLException {
    Sql.number(connection, "SELECT last_id FROM run_counter FOR UPDATE");
  }

  static boolean exists(Connection connection, long id) throws SQLException {
    return Sql.number(connection, "SELECT COUNT(*) FROM run WHERE id = ?", id) > 0;
  }
}
