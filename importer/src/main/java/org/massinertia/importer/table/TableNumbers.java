package org.massinertia.importer.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.sheet.Cells;
import org.massinertia.importer.sheet.Sheet;
import org.massinertia.importer.text.DecimalMark;
import org.massinertia.importer.text.Numbers;
import org.massinertia.importer.text.Quantity;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Refusal;

/**
 * Reads the numbers of one table with one decimal mark: that of the first number that shows it.
 * Where none does, as in 1,234, only the mark that goes with the separator is taken.
 */
final class TableNumbers {
  private final SourceTable table;
  private final Sheet sheet;
  private final int headerLine;
  private final List<Integer> columns;
  private boolean searched;
  private @Nullable DecimalMark shown;

  TableNumbers(SourceTable table, Sheet sheet, int headerLine, List<Integer> columns) {
    this.table = table;
    this.sheet = sheet;
    this.headerLine = headerLine;
    this.columns = columns;
  }

  /** The value in SI of the text of a cell, which may carry its own unit. */
  double parse(String text, Column column, Cells cells) {
    boolean stored = cells.stored().get(table.position(column));
    DecimalMark mark = stored ? DecimalMark.POINT : markFor(text, column, cells.line());
    Double plain = Numbers.parse(text, mark);
    if (plain != null && Math.abs(plain) < Quantity.LARGEST / 1e6)
      return Quantity.flushed(plain * table.scale(column, cells));
    String where = table.where(cells.line()) + ": " + table.label(column);
    if (text.matches("#(VALUE!|REF!|DIV/0!|NAME\\?|NUM!|NULL!|N/A)")) {
      throw new Refusal(
          Code.NOT_A_NUMBER,
          where,
          Words.quote(text) + " is not a number, but the error of a formula.",
          "Mend the formula, or leave its row out with table: {roles: {left-out: ROWS}}.");
    }
    if (text.startsWith("="))
      throw new Refusal(
          Code.NOT_A_NUMBER,
          where,
          "The formula " + Words.quote(text) + " was saved without its value.",
          "Open the table in a spreadsheet program and save it again.");
    if (text.matches("\\d{4}-\\d\\d-\\d\\d.*|\\d\\d?[./]\\d\\d?[./]\\d{2,4}|\\d\\d?[.-]\\p{L}{3}"))
      throw new Refusal(
          Code.NOT_A_NUMBER,
          where,
          Words.quote(text) + " is a date, not a number.",
          "The spreadsheet has turned the number into a date: format the column as numbers and type it again.");
    return Quantity.split(text)
        .inSi(Objects.requireNonNull(column.dimension), table.scale(column, cells), mark, where);
  }

  private DecimalMark markFor(String text, Column column, int line) {
    boolean point = text.indexOf('.') >= 0;
    if (!point && text.indexOf(',') < 0) return DecimalMark.POINT;
    if (!searched) search();
    DecimalMark typed = point ? DecimalMark.POINT : DecimalMark.COMMA;
    DecimalMark mark = shown != null ? shown : sheet.usualMark();
    boolean plain = typed == mark && (shown != null || point);
    if (plain || !Numbers.isAmbiguous(Quantity.split(text).number())) return mark;
    if (shown == null && typed != mark) {
      throw new Refusal(
          Code.AMBIGUOUS_NUMBER,
          table.where(line) + ": " + table.label(column),
          "In "
              + Words.quote(text)
              + " the "
              + (point ? "point" : "comma")
              + " may be a decimal mark or a thousands separator, and no other number tells.",
          "Write the number without a thousands separator, or with one more decimal.");
    }
    table.warnOnce(
        Code.NUMBER_FORMAT,
        line,
        "In "
            + table.file.name()
            + ", "
            + Words.quote(text)
            + " and numbers like it were read with a "
            + (typed == mark
                ? "decimal comma."
                : "thousands separator, since other numbers have a decimal "
                    + mark.name().toLowerCase(Locale.ROOT)
                    + "."));
    return mark;
  }

  private void search() {
    searched = true;
    sheet.visit(
        cells -> {
          for (int column : columns) {
            if (shown == null && cells.line() > headerLine && !cells.stored().get(column))
              shown = Numbers.markOf(Quantity.split(Footnotes.strip(cells.get(column))).number());
          }
          return shown == null;
        });
  }
}
