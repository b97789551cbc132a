package org.massinertia.db.backup;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import oracle.jdbc.OracleTypes;

/** What a column holds, whatever its vendor calls the type. A value is a flag, then its bytes. */
enum Kind {
  INTEGER,
  REAL,
  TEXT,
  BYTES,
  TIME;

  static Kind of(int sqlType) {
    return switch (sqlType) {
      case Types.SMALLINT, Types.INTEGER, Types.BIGINT, Types.NUMERIC, Types.DECIMAL -> INTEGER;
      case Types.DOUBLE, Types.FLOAT, OracleTypes.BINARY_DOUBLE -> REAL;
      case Types.VARCHAR, Types.CLOB -> TEXT;
      case Types.BLOB, Types.BINARY -> BYTES;
      case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE, OracleTypes.TIMESTAMPTZ -> TIME;
      default -> throw new IllegalStateException("No table has a column of JDBC type " + sqlType);
    };
  }

  void write(ResultSet row, int column, DataOutputStream out) throws SQLException, IOException {
    Object value =
        switch (this) {
          case INTEGER -> row.getLong(column);
          case REAL -> row.getDouble(column);
          case TEXT -> row.getString(column);
          case BYTES -> row.getBytes(column);
          case TIME -> row.getObject(column, OffsetDateTime.class);
        };
    out.writeBoolean(!row.wasNull());
    if (row.wasNull()) {
      return;
    }
    switch (this) {
      case INTEGER -> out.writeLong((Long) value);
      case REAL -> out.writeDouble((Double) value);
      case TEXT -> writeBytes(((String) value).getBytes(StandardCharsets.UTF_8), out);
      case BYTES -> writeBytes((byte[]) value, out);
      case TIME ->
          out.writeUTF(((OffsetDateTime) value).withOffsetSameInstant(ZoneOffset.UTC).toString());
    }
  }

  void read(DataInputStream in, PreparedStatement insert, int column, int sqlType)
      throws SQLException, IOException {
    if (!in.readBoolean()) {
      insert.setNull(column, sqlType);
      return;
    }
    switch (this) {
      case INTEGER -> insert.setLong(column, in.readLong());
      case REAL -> insert.setDouble(column, in.readDouble());
      case TEXT -> insert.setString(column, new String(readBytes(in), StandardCharsets.UTF_8));
      case BYTES -> insert.setBytes(column, readBytes(in));
      case TIME -> insert.setObject(column, OffsetDateTime.parse(in.readUTF()));
    }
  }

  private static void writeBytes(byte[] bytes, DataOutputStream out) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static byte[] readBytes(DataInputStream in) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > Backup.LARGEST_VALUE) {
      throw new EOFException();
    }
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return bytes;
  }
}
