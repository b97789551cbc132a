package org.massinertia.importer.sheet;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.InflaterInputStream;

/**
 * A sheet of a workbook that can be read only from its start, as XLS and ODS. Its rows are kept
 * compressed, at a few bytes a cell, since a table is gone through several times.
 */
final class PackedSheet implements Sheet {
  /** Ends the rows, and the cells of a row. */
  private static final int END = -1;

  private static final int STORED = 1, FORMULA = 2, SUFFIX = 4, INDENT = 8;

  private final String name;
  private final byte[] packed;

  /** The bytes are the deflated output of {@link #write} and {@link #close}. */
  PackedSheet(String name, byte[] packed) {
    this.name = name;
    this.packed = packed;
  }

  static void write(Cells row, int times, DataOutputStream out) throws IOException {
    out.writeInt(times);
    out.writeInt(row.line());
    out.writeInt(row.marks().group());
    out.writeShort(row.size());
    for (int column = 0; column < row.size(); column++) {
      writeCell(row, column, out);
    }
    out.writeShort(END);
  }

  private static void writeCell(Cells row, int column, DataOutputStream out) throws IOException {
    String formula = row.marks().formulas().get(column);
    String suffix = row.marks().suffixes().get(column);
    Integer indent = row.marks().indents().get(column);
    int has =
        (row.stored().get(column) ? STORED : 0)
            | (formula == null ? 0 : FORMULA)
            | (suffix == null ? 0 : SUFFIX)
            | (indent == null ? 0 : INDENT);
    if (has == 0 && row.get(column).isEmpty()) {
      return;
    }
    out.writeShort(column);
    out.writeByte(has);
    writeText(row.get(column), out);
    if (formula != null) {
      writeText(formula, out);
    }
    if (suffix != null) {
      writeText(suffix, out);
    }
    if (indent != null) {
      out.writeInt(indent);
    }
  }

  private static void writeText(String text, DataOutputStream out) throws IOException {
    byte[] letters = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(letters.length);
    out.write(letters);
  }

  static void close(DataOutputStream out) throws IOException {
    out.writeInt(END);
    out.close();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void visit(Predicate<Cells> visitor) {
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(packed))))) {
      for (int times = in.readInt(); times != END; times = in.readInt()) {
        Cells row = row(in);
        for (int again = 0; again < times; again++) {
          if (!visitor.test(
              new Cells(row.line() + again, row.texts(), row.stored(), row.marks()))) {
            return;
          }
        }
      }
    } catch (IOException e) {
      throw new IllegalStateException("The rows are in memory, as they were packed", e);
    }
  }

  private static Cells row(DataInputStream in) throws IOException {
    int line = in.readInt();
    int group = in.readInt();
    String[] texts = new String[in.readShort()];
    Arrays.fill(texts, "");
    BitSet stored = new BitSet();
    Map<Integer, String> formulas = new HashMap<>(), suffixes = new HashMap<>();
    Map<Integer, Integer> indents = new HashMap<>();
    for (int column = in.readShort(); column != END; column = in.readShort()) {
      int has = in.readByte();
      texts[column] = text(in);
      stored.set(column, (has & STORED) != 0);
      if ((has & FORMULA) != 0) {
        formulas.put(column, text(in));
      }
      if ((has & SUFFIX) != 0) {
        suffixes.put(column, text(in));
      }
      if ((has & INDENT) != 0) {
        indents.put(column, in.readInt());
      }
    }
    return new Cells(
        line, Arrays.asList(texts), stored, new Cells.Marks(formulas, suffixes, indents, group));
  }

  private static String text(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
  }
}
