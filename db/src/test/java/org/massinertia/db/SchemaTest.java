package org.massinertia.db;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.massinertia.db.backup.Backup;
import org.massinertia.db.connection.Address;
import org.massinertia.db.connection.Schema;
import org.massinertia.db.rows.Sql;
import org.massinertia.model.finding.Refusal;

/** The tables, held against Oracle's rules for names and against the backup's list. */
class SchemaTest {
  private static final Set<String> RESERVED_BY_ORACLE =
      Set.of(
          """
      ACCESS ADD ALL ALTER AND ANY AS ASC AUDIT BETWEEN BY CHAR CHECK CLUSTER COLUMN COLUMN_VALUE
      COMMENT COMPRESS CONNECT CREATE CURRENT DATE DECIMAL DEFAULT DELETE DESC DISTINCT DROP ELSE
      EXCLUSIVE EXISTS FILE FLOAT FOR FROM GRANT GROUP HAVING IDENTIFIED IMMEDIATE IN INCREMENT
      INDEX INITIAL INSERT INTEGER INTERSECT INTO IS LEVEL LIKE LOCK LONG MAXEXTENTS MINUS MLSLABEL
      MODE MODIFY NESTED_TABLE_ID NOAUDIT NOCOMPRESS NOT NOWAIT NULL NUMBER OF OFFLINE ON ONLINE
      OPTION OR ORDER PCTFREE PRIOR PUBLIC RAW RENAME RESOURCE REVOKE ROW ROWID ROWNUM ROWS SELECT
      SESSION SET SHARE SIZE SMALLINT START SUCCESSFUL SYNONYM SYSDATE TABLE THEN TO TRIGGER UID
      UNION UNIQUE UPDATE USER VALIDATE VALUES VARCHAR VARCHAR2 VIEW WHENEVER WHERE WITH"""
              .split("\\s+"));

  private static final String OURS =
      " WHERE table_schema = 'PUBLIC' AND table_name <> 'mip_schema_history'";

  private static List<String> names(String sql) {
    try (RunStore store =
        RunStore.open("jdbc:h2:mem:schema;MODE=Oracle;DB_CLOSE_DELAY=-1", Map.of())) {
      return store
          .database()
          .transaction(connection -> Sql.list(connection, sql, row -> row.getString(1)));
    }
  }

  @Test
  void oracleAllowsEveryName() {
    List<String> names =
        names(
            "SELECT table_name FROM information_schema.tables"
                + OURS
                + " UNION SELECT column_name FROM information_schema.columns"
                + OURS);
    assertTrue(names.contains("LOCAL_IXX"));
    assertEquals(
        List.of(),
        names.stream()
            .filter(
                name -> RESERVED_BY_ORACLE.contains(name) || !name.matches("[A-Z][A-Z0-9_]{0,29}"))
            .toList());
  }

  @Test
  void oracleHoldsEveryTextInFourThousandBytes() {
    assertEquals(
        List.of(),
        names(
            "SELECT column_name FROM information_schema.columns"
                + OURS
                + " AND data_type = 'CHARACTER VARYING' AND character_maximum_length > 1000"));
  }

  @Test
  void aBackupHoldsEveryTable() {
    assertEquals(
        Set.copyOf(Backup.TABLES),
        Set.copyOf(
            names(
                "SELECT LOWER(table_name) FROM information_schema.tables"
                    + OURS
                    + " AND table_type = 'BASE TABLE' AND table_name <> 'RUN_COUNTER'")));
  }

  @Test
  void theVersionIsThatOfTheLastMigration() {
    assertEquals(
        List.of(String.valueOf(Schema.VERSION)),
        names("SELECT MAX(CAST(\"version\" AS INTEGER)) FROM \"mip_schema_history\""));
  }

  @Test
  void theManualNamesEveryColumnOfEveryView() throws IOException {
    List<String> manual = Files.readAllLines(Path.of("../docs/database.md"));
    String legend =
        String.join(" ", manual).replaceFirst(".*\\*Properties\\* stands for(.*?)\\| View.*", "$1");
    List<String> columns =
        names(
            "SELECT LOWER(table_name || ' ' || column_name) FROM information_schema.columns"
                + OURS
                + " AND table_name LIKE 'MIP%'");
    assertTrue(columns.contains("mip_runs mass"));
    for (String column : columns) {
      String view = column.substring(0, column.indexOf(' ')),
          name = column.substring(column.indexOf(' ') + 1);
      assertTrue(
          manual.stream()
              .anyMatch(
                  row ->
                      row.startsWith("| `" + view + "`")
                          && (row + legend).contains("`" + name + "`")),
          column);
    }
  }

  @Test
  void aNewerFileKeepsEveryRowAndTable(@TempDir Path home) throws SQLException {
    String url = RunStore.embeddedUrl(home);
    RunStore.open(url).close();
    try (Connection other = DriverManager.getConnection(url + ";AUTO_SERVER=true", "sa", "")) {
      Sql.update(
          other, "UPDATE \"mip_schema_history\" SET \"version\" = '999' WHERE \"version\" = '2'");
      assertRefusedUntouched("database-too-new", url, other);
    }
  }

  @Test
  void anotherProgramsTablesAreLeftAlone() throws SQLException {
    String url = "jdbc:h2:mem:payroll";
    try (Connection other = DriverManager.getConnection(url, "sa", "")) {
      Sql.update(other, "CREATE TABLE wages (amount INTEGER)");
      assertRefusedUntouched("database-not-ours", url, other);
    }
  }

  private static void assertRefusedUntouched(String code, String url, Connection other)
      throws SQLException {
    List<String> before = Sql.list(other, "SCRIPT", row -> row.getString(1));
    assertEquals(
        code,
        assertThrows(Refusal.class, () -> RunStore.open(url, Map.of())).faults().get(0).code());
    assertEquals(before, Sql.list(other, "SCRIPT", row -> row.getString(1)));
  }

  /** H2 must first be loaded by the store, which keeps it to loopback. */
  @BeforeAll
  static void loadH2() {
    names("SELECT 1");
  }

  @Test
  void aPasswordInTheUrlIsRefusedAndNotRepeated() {
    for (String url :
        List.of(
            "jdbc:postgresql://127.0.0.1/mip?user=a&password=secret",
            "jdbc:postgresql://a:secret@127.0.0.1/mip",
            "jdbc:oracle:thin:a/secret@//127.0.0.1/mip",
            "jdbc:h2:mem:a;PASSWORD=secret",
            "postgres://a:secret@127.0.0.1")) {
      assertFalse(
          assertThrows(Refusal.class, () -> new Address(url, Map.of()))
              .getMessage()
              .contains("secret"),
          url);
    }
  }
}
