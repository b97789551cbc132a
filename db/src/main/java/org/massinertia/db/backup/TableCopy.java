package org.massinertia.db.backup;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipException;

/** One table to a stream and back: the names of its columns, then each row behind a flag. */
final class TableCopy {
  private TableCopy() {}

  static void write(Connection connection, String table, DataOutputStream out)
      throws SQLException, IOException {
    Map<String, Integer> types = types(connection, table);
    List<Kind> kinds = types.values().stream().map(Kind::of).toList();
    out.writeShort(types.size());
    for (String column : types.keySet()) {
      out.writeUTF(column);
    }
    try (Statement query = connection.createStatement()) {
      query.setFetchSize(rowsAtOnce(kinds));
      try (ResultSet rows = query.executeQuery("SELECT * FROM " + table)) {
        while (rows.next()) {
          out.writeBoolean(true);
          for (int at = 0; at < kinds.size(); at++) {
            kinds.get(at).write(rows, at + 1, out);
          }
        }
      }
    }
    out.writeBoolean(false);
  }

  static void read(DataInputStream in, Connection connection, String table)
      throws SQLException, IOException {
    Map<String, Integer> known = types(connection, table);
    List<String> columns = new ArrayList<>();
    List<Integer> types = new ArrayList<>();
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      String column = in.readUTF();
      Integer type = known.remove(column);
      if (type == null) {
        throw new ZipException("unknown column");
      }
      columns.add(column);
      types.add(type);
    }
    List<Kind> kinds = types.stream().map(Kind::of).toList();
    int batch = rowsAtOnce(kinds);
    try (PreparedStatement insert =
        connection.prepareStatement(
            "INSERT INTO "
                + table
                + " ("
                + String.join(", ", columns)
                + ") VALUES ("
                + String.join(", ", Collections.nCopies(columns.size(), "?"))
                + ")")) {
      for (long count = 1; in.readBoolean(); count++) {
        for (int at = 0; at < kinds.size(); at++) {
          kinds.get(at).read(in, insert, at + 1, types.get(at));
        }
        insert.addBatch();
        if (count % batch == 0) {
          insert.executeBatch();
        }
      }
      insert.executeBatch();
    }
  }

  private static int rowsAtOnce(List<Kind> kinds) {
    return kinds.contains(Kind.BYTES) ? 8 : 1000;
  }

  private static Map<String, Integer> types(Connection connection, String table)
      throws SQLException {
    try (Statement query = connection.createStatement();
        ResultSet none = query.executeQuery("SELECT * FROM " + table + " WHERE 1 = 0")) {
      ResultSetMetaData columns = none.getMetaData();
      Map<String, Integer> types = new LinkedHashMap<>();
      for (int at = 1; at <= columns.getColumnCount(); at++) {
        types.put(columns.getColumnLabel(at).toLowerCase(Locale.ROOT), columns.getColumnType(at));
      }
      return types;
    }
  }
}
