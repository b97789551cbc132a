package org.massinertia.db.connection;

import java.util.Map;

/** The databases that are supported, each with its names for the types that the migrations use. */
public enum Vendor {
  H2("DOUBLE PRECISION", "INTEGER", "BIGINT", "VARCHAR(%s)", "VARCHAR", "BLOB"),
  POSTGRESQL("DOUBLE PRECISION", "INTEGER", "BIGINT", "VARCHAR(%s)", "TEXT", "BYTEA"),
  ORACLE("BINARY_DOUBLE", "NUMBER(10)", "NUMBER(19)", "VARCHAR2(%s CHAR)", "CLOB", "BLOB");

  /** The characters in a text column: at four bytes each, all that Oracle's VARCHAR2 holds. */
  public static final int TEXT_LENGTH = 1000;

  /** The characters in a text that is part of a key. */
  public static final int WORD_LENGTH = 200;

  @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable
  private final Map<String, String> types;

  Vendor(String real, String integer, String big, String text, String longText, String bytes) {
    types =
        Map.of(
            "double",
            real,
            "int",
            integer,
            "long",
            big,
            "text",
            text.formatted(TEXT_LENGTH),
            "word",
            text.formatted(WORD_LENGTH),
            "long_text",
            longText,
            "bytes",
            bytes);
  }

  Map<String, String> types() {
    return types;
  }
}
