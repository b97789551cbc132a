package org.massinertia.db.rows;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Adds one run's rows to any number of tables. After a failure the pool closes its statements. */
public final class RowWriter {
  private final Connection connection;
  private final long run;
  private final Map<String, NewRow> tables = new LinkedHashMap<>();
  private final Map<String, String> longTexts = new LinkedHashMap<>();

  public RowWriter(Connection connection, long run) {
    this.connection = connection;
    this.run = run;
  }

  public NewRow row(String table) {
    return tables.computeIfAbsent(table, name -> new NewRow(connection, name, run, longTexts));
  }

  public void finish() throws SQLException {
    for (Map.Entry<String, String> text : longTexts.entrySet()) {
      row("long_text")
          .plainText("abridged", text.getKey())
          .longText("content", text.getValue())
          .add();
    }
    for (NewRow table : tables.values()) {
      table.finish();
    }
  }
}
