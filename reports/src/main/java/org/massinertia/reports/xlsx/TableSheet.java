package org.massinertia.reports.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.reports.drawing.Colour;
import org.massinertia.reports.outline.Outline;
import org.massinertia.reports.table.Measure;
import org.massinertia.reports.table.Notation;
import org.massinertia.reports.table.Table;

/**
 * A sheet of tables, one below the other. A table that has it to itself gets filters and frozen
 * headings.
 */
final class TableSheet {
  /** A longer table is streamed without formulas, which would need all its rows at once. */
  private static final int MOST_LIVE_ROWS = 20_000;

  private static final int SAMPLE = 1000;
  private static final int ROWS_ABOVE_TABLE = 3;
  private static final int COLUMNS_OF_A_NOTE = 10;
  private static final int WIDEST_COLUMN = 60, DEEPEST_INDENT = 15, LEAST_WIDTH = 12;
  private static final double LINE_HEIGHT = 15, TALLEST_ROW = 409;
  private static final String AMBER = "9A5B00", RED = hex(Colour.RED), INK = hex(Colour.INK);

  /** By the number of decimals. */
  private static final List<String> FORMATS =
      IntStream.rangeClosed(0, Notation.MOST_DECIMALS)
          .mapToObj(decimals -> decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals))
          .toList();

  /** A table with its first rows, and a way to the others. */
  private record Begun(Table table, List<Table.Row> first, Iterator<Table.Row> rest) {
    static Begun of(Table table) {
      Iterator<Table.Row> rows = table.rows().iterator();
      List<Table.Row> first = new ArrayList<>();
      while (rows.hasNext() && first.size() < MOST_LIVE_ROWS) {
        first.add(rows.next());
      }
      return new Begun(table, first, rows);
    }

    List<Table.Row> sample() {
      return first.subList(0, Math.min(SAMPLE, first.size()));
    }
  }

  private final XlsxFile file;
  private final String title;
  private final Outline report;
  private final int mostRows;
  private final List<Begun> tables;
  private final double[] widths;
  private SheetWriter sheet;

  /** What is beyond so many rows goes on to a further sheet. */
  TableSheet(XlsxFile file, String title, List<Table> tables, Outline report, int mostRows)
      throws IOException {
    this.file = file;
    this.title = title;
    this.report = report;
    this.mostRows = mostRows;
    this.tables = tables.stream().map(Begun::of).toList();
    widths =
        new double
            [Math.max(
                2, tables.stream().mapToInt(table -> table.columns().size()).max().orElse(0))];
    Arrays.setAll(
        widths,
        column ->
            this.tables.stream()
                .mapToDouble(
                    table ->
                        spanEnd(table.table, column) > column + 1
                            ? LEAST_WIDTH
                            : width(table, column))
                .max()
                .orElse(0));
    sheet = begin();
  }

  void write() throws IOException {
    for (Begun begun : tables) {
      if (sheet.row() + ROWS_ABOVE_TABLE + begun.first.size() > mostRows && sheet.row() > 0) {
        turnOver();
      }
      heading(begun.table);
      Notation notation = new Notation(begun.table.columns(), begun.sample());
      Formulas formulas =
          new Formulas(
              begun.table.columns(),
              begun.rest.hasNext() ? List.of() : begun.first,
              sheet.row() + 1);
      for (int index = 0; index < begun.first.size(); index++) {
        row(
            begun.table,
            begun.first.get(index),
            notation,
            begun.rest.hasNext() ? null : formulas,
            index);
      }
      while (begun.rest.hasNext()) {
        if (sheet.row() >= mostRows) {
          turnOver();
          heading(begun.table);
        }
        row(begun.table, begun.rest.next(), notation, null, 0);
      }
    }
    finish();
  }

  private SheetWriter begin() throws IOException {
    SheetWriter next = file.sheet(title);
    next.begin(widths, tables.size() == 1 ? ROWS_ABOVE_TABLE : 0);
    return next;
  }

  private void finish() throws IOException {
    if (tables.size() == 1) {
      sheet.filter(ROWS_ABOVE_TABLE, tables.get(0).table.columns().size());
    }
    sheet.finish(report.shortfall());
  }

  private void turnOver() throws IOException {
    finish();
    sheet = begin();
  }

  /** The first table of a sheet carries what holds for all of them. */
  private void heading(Table table) throws IOException {
    boolean isFirst = sheet.row() == 0;
    if (!isFirst) {
      sheet.nextRow(0, 0);
    }
    sheet.nextRow(0, 0);
    sheet.text(0, table.title(), CellStyle.text(CellStyle.Weight.TITLE, INK, 0, false));
    if (isFirst && !report.shortfall().isEmpty()) {
      sheet.text(1, report.shortfall(), CellStyle.text(CellStyle.Weight.BOLD, RED, 0, false));
    }
    String note = ((isFirst ? report.conventions() + " " : "") + table.note()).strip();
    if (!note.isEmpty()) {
      int spanned = Math.min(widths.length, COLUMNS_OF_A_NOTE);
      sheet.nextRow(0, height(note, Arrays.stream(widths, 0, spanned).sum()));
      sheet.text(0, note, CellStyle.text(CellStyle.Weight.PLAIN, hex(Colour.GREY), 0, true));
      sheet.merge(0, spanned);
    }
    if (tables.size() == 1
        || table.columns().stream().anyMatch(column -> !column.name().isEmpty())) {
      sheet.nextRow(0, 0);
      for (int index = 0; index < table.columns().size(); index++) {
        Table.Column column = table.columns().get(index);
        sheet.text(
            index,
            column.nameWithUnit(),
            new CellStyle(
                CellStyle.Weight.HEADING,
                INK,
                CellStyle.TEXT,
                !column.isText(),
                column.isText() && index > 0 ? 1 : 0,
                false));
      }
    }
  }

  private void row(
      Table table, Table.Row row, Notation notation, @Nullable Formulas formulas, int index)
      throws IOException {
    double height = 0;
    for (int column = 0; column < row.cells().size(); column++) {
      if (row.cells().get(column) instanceof Table.Text text
          && text.value().length() > WIDEST_COLUMN) {
        height =
            Math.max(
                height,
                height(text.value(), Arrays.stream(widths, column, spanEnd(table, column)).sum()));
      }
    }
    sheet.nextRow(row.level(), height);
    CellStyle.Weight weight =
        row.emphasis() == Table.Emphasis.TOTAL ? CellStyle.Weight.BOLD : CellStyle.Weight.PLAIN;
    String colour =
        row.emphasis() == Table.Emphasis.WARNING
            ? AMBER
            : row.emphasis() == Table.Emphasis.ALERT ? RED : INK;
    for (int column = 0; column < row.cells().size(); column++) {
      Table.Cell cell = row.cells().get(column);
      if (cell instanceof Table.Figure figure) {
        String format = format(table.columns().get(column).measure(), figure.value(), notation);
        sheet.number(
            column,
            figure.value(),
            formulas == null ? null : formulas.at(index, column),
            new CellStyle(weight, colour, format, true, 0, false));
      } else if (cell instanceof Table.Text text && !text.value().isEmpty()) {
        // As text, a name that begins with "=" stays a name when its cell is edited.
        sheet.text(
            column,
            text.value(),
            CellStyle.text(
                weight,
                colour,
                column == 0 ? Math.min(row.level(), DEEPEST_INDENT) : 1,
                text.value().length() > WIDEST_COLUMN));
        sheet.merge(column, spanEnd(table, column));
      }
    }
  }

  /**
   * Text in a table's last column runs on over the next ones, so as not to widen those of other
   * tables.
   */
  private int spanEnd(Table table, int column) {
    boolean runsOn =
        tables.size() > 1
            && column == table.columns().size() - 1
            && table.columns().get(column).isText();
    return Math.max(column + 1, runsOn ? Math.min(widths.length, COLUMNS_OF_A_NOTE) : 0);
  }

  /** In points, of a text that wraps at so many characters. */
  private static double height(String text, double width) {
    return Math.min(TALLEST_ROW, LINE_HEIGHT * Math.ceil(1.15 * text.length() / width));
  }

  private static double width(Begun begun, int column) {
    if (column >= begun.table.columns().size()) {
      return 0;
    }
    double widest = begun.table.columns().get(column).nameWithUnit().length();
    for (Table.Row row : begun.sample()) {
      Table.Cell cell = row.cells().get(column);
      widest =
          Math.max(
              widest,
              cell instanceof Table.Figure figure
                  ? Math.max(8, 2 + 1.34 * Math.min(15, Math.log10(1 + Math.abs(figure.value()))))
                  : ((Table.Text) cell).value().length() + (column == 0 ? 1.5 * row.level() : 0));
    }
    return 1.1 * Math.min(WIDEST_COLUMN, widest) + 3;
  }

  private static String format(Measure measure, double value, Notation notation) {
    if (measure.kind() == Measure.Kind.SCIENTIFIC || Math.abs(value) >= 1e15) {
      return "0.00E+00";
    }
    int decimals = notation.decimals(measure, value, 0);
    return FORMATS.get(decimals);
  }

  private static String hex(Colour colour) {
    return colour.hex().substring(1).toUpperCase(Locale.ROOT);
  }
}
