package org.massinertia.importer.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.sheet.Cells;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.finding.Source;
import org.massinertia.model.space.Vec3;

/** A row below the headings, read by the meaning of its columns. Numbers are in SI. */
record Row(SourceTable table, Cells cells) {
  static final Set<String> NOTHING = Set.of("", "NA", "N/A", "n/a", "-", "–", "—", "NULL", "null");
  private static final Pattern PIECES = Pattern.compile("(?iu)(pcs?|ea|шт)\\.?$");

  int line() {
    return cells.line();
  }

  Source source() {
    return table.file.at(line());
  }

  /** The text of a cell; empty where there is none. A part may well be named NA. */
  String text(Column column) {
    int position = table.position(column);
    if (position < 0) {
      return "";
    }
    String text = cells.get(position);
    return text.length() <= 4 && column != Column.NAME && NOTHING.contains(text) ? "" : text;
  }

  /** A text that other rows are likely to repeat; null where there is none. */
  @Nullable String word(Column column) {
    return has(column) ? table.shared(text(column)) : null;
  }

  boolean has(Column column) {
    return !text(column).isEmpty();
  }

  boolean hasAny(List<Column> columns) {
    for (int i = 0; i < columns.size(); i++) {
      if (table.position(columns.get(i)) >= 0 && has(columns.get(i))) {
        return true;
      }
    }
    return false;
  }

  @Nullable Double number(Column column) {
    String text = Footnotes.strip(text(column));
    if (text.isEmpty()) return null;
    if (column == Column.GROWTH && text.endsWith("%")) {
      return table.numbers().parse(text.substring(0, text.length() - 1), column, cells)
          / table.scale(column, cells);
    }
    if (column == Column.QUANTITY && !Character.isDigit(text.charAt(text.length() - 1)))
      text = PIECES.matcher(text).replaceFirst("");
    return table.numbers().parse(text, column, cells);
  }

  @Nullable Double notNegative(Column column) {
    Double value = number(column);
    if (value != null && value < 0)
      throw refusal(Code.OUT_OF_RANGE, column, "is negative.", "Give zero or more.");
    return value;
  }

  @Nullable Double positive(Column column) {
    Double value = number(column);
    if (value != null && value <= 0)
      throw refusal(
          Code.OUT_OF_RANGE, column, "is not above zero.", "Correct it, or leave the cell empty.");
    return value;
  }

  /** Three columns as a vector, with zero for an empty cell. */
  Vec3 vector(List<Column> columns) {
    return new Vec3(orZero(columns.get(0)), orZero(columns.get(1)), orZero(columns.get(2)));
  }

  /** Three columns as a point: a column may be missing, but not a cell. Null if all are empty. */
  @Nullable Vec3 point(List<Column> columns) {
    if (!hasAny(columns)) return null;
    for (Column column : columns) {
      if (!has(column)) {
        noteMissing(column);
      }
    }
    return vector(columns);
  }

  /** Refuses an empty coordinate; one that the whole table lacks is 0, with a finding. */
  void noteMissing(Column column) {
    if (table.has(column)) {
      throw new Refusal(
          Code.NO_VALUE,
          where(column),
          "The coordinate is missing.",
          "Give it; write 0 if it is zero.");
    }
    List<String> lacking =
        IntStream.range(0, 3)
            .filter(
                axis ->
                    !table.hasAny(
                        List.of(WeightCells.CENTRE.get(axis), MomentCells.MOMENTS.get(axis))))
            .mapToObj(axis -> WeightCells.CENTRE.get(axis).key())
            .toList();
    table.warnOnce(
        Code.MISSING_COORDINATE,
        line(),
        table.file.name()
            + " has no column for "
            + (WeightCells.CENTRE.contains(column) || MomentCells.MOMENTS.contains(column)
                ? String.join(" or ", lacking)
                : column.key())
            + ", so 0 was taken.");
  }

  /** Half a unit of the last digit of a cell as typed, in SI. */
  double rounding(Column column) {
    String text = text(column);
    int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    double half = 0.5;
    for (int i = mark + 1;
        mark >= 0 && i < Math.min(text.length(), mark + 30) && Character.isDigit(text.charAt(i));
        i++) {
      half /= 10;
    }
    return text.isEmpty() ? half : half * Math.abs(table.scale(column, cells));
  }

  double orZero(Column column) {
    Double number = number(column);
    return number == null ? 0 : number;
  }

  String where(Column column) {
    return table.where(line()) + ": " + table.label(column);
  }

  /** The refusal of a cell; the complaint goes on from the cell's text. */
  Refusal refusal(Code code, Column column, String complaint, String remedy) {
    return new Refusal(code, where(column), Words.quote(text(column)) + " " + complaint, remedy);
  }
}
