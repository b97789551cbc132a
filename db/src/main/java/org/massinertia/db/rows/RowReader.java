package org.massinertia.db.rows;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads one run's rows, in the order in which they were added. */
public final class RowReader {
  /** A large table is read in pages, because H2 and PostgreSQL hold a whole answer at once. */
  private static final int PAGE = 10_000;

  /** Makes a value of a row. */
  @FunctionalInterface
  public interface Mapping<T> {
    T from(StoredRow row) throws SQLException;
  }

  /** Values by the seq of the row that they belong to. */
  record Groups<T>(Map<Integer, List<T>> byOwner) {
    List<T> of(StoredRow owner) throws SQLException {
      return of(owner.seq());
    }

    List<T> of(int owner) {
      return List.copyOf(byOwner.getOrDefault(owner, List.of()));
    }
  }

  /** The owner of the rows whose owner column is null. */
  static final int NO_OWNER = -1;

  private final Connection connection;
  private final long run;
  private final Map<String, String> longTexts = new HashMap<>();

  public RowReader(Connection connection, long run) throws SQLException {
    this.connection = connection;
    this.run = run;
    longTexts.putAll(
        map("long_text", row -> Map.entry(row.text("abridged"), row.longText("content"))));
  }

  public <T> List<T> list(String table, Mapping<T> mapping) throws SQLException {
    List<T> values = new ArrayList<>();
    try (PreparedStatement query =
        connection.prepareStatement(
            "SELECT * FROM "
                + table
                + " WHERE run_id = ? AND seq >= ? AND seq < ? ORDER BY run_id, seq")) {
      query.setFetchSize(1000);
      for (int from = 0; from == values.size(); from += PAGE) {
        query.setLong(1, run);
        query.setInt(2, from);
        query.setInt(3, from + PAGE);
        try (ResultSet rows = query.executeQuery()) {
          StoredRow row = new StoredRow(rows, longTexts);
          while (rows.next()) {
            if (row.seq() != values.size()) {
              throw new SQLException(
                  "Run " + run + " lacks row " + values.size() + " of " + table + ".");
            }
            values.add(mapping.from(row));
          }
        }
      }
    }
    return List.copyOf(values);
  }

  public Map<String, String> map(String table, Mapping<Map.Entry<String, String>> mapping)
      throws SQLException {
    Map<String, String> map = new LinkedHashMap<>();
    list(table, mapping).forEach(entry -> map.put(entry.getKey(), entry.getValue()));
    return Collections.unmodifiableMap(map);
  }

  <T> Groups<T> grouped(String table, String owner, Mapping<T> mapping) throws SQLException {
    Map<Integer, List<T>> groups = new HashMap<>();
    list(
        table,
        row ->
            groups
                .computeIfAbsent(
                    row.has(owner) ? row.integer(owner) : NO_OWNER, seq -> new ArrayList<>(1))
                .add(mapping.from(row)));
    return new Groups<>(groups);
  }
}
