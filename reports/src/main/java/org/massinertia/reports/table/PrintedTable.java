package org.massinertia.reports.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A table as text for a reader: rounded, and cut off after so many rows.
 *
 * @param omitted how many rows were cut off
 */
public record PrintedTable(
    String title, String note, List<Table.Column> columns, List<Line> lines, long omitted) {
  /** A row as text. */
  public record Line(List<String> cells, Table.Emphasis emphasis, int level) {}

  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]");

  public static PrintedTable of(Table table, int mostRows) {
    List<Table.Row> rows = new ArrayList<>();
    long omitted = 0;
    for (Table.Row row : table.rows()) {
      if (rows.size() < mostRows) {
        rows.add(row);
      } else {
        omitted++;
      }
    }
    Notation notation = new Notation(table.columns(), rows);
    List<Line> lines = new ArrayList<>();
    for (Table.Row row : rows) {
      List<String> cells = new ArrayList<>();
      for (Table.Cell cell : row.cells()) {
        cells.add(
            cell instanceof Table.Figure figure
                ? notation.print(table.columns().get(cells.size()).measure(), figure.value())
                : oneLine(((Table.Text) cell).value()));
      }
      lines.add(new Line(cells, row.emphasis(), row.level()));
    }
    return new PrintedTable(table.title(), table.note(), table.columns(), lines, omitted);
  }

  /** A user's text without line ends, escape sequences or overrides of the writing direction. */
  public static String oneLine(String text) {
    // The pattern is slow, and most texts have no letter near its ranges.
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (Character.isISOControl(letter) || letter >= '\u2028') {
        return CONTROL.matcher(text).replaceAll(" ");
      }
    }
    return text;
  }

  /** A name on one line, with its middle left out if it has more than so many characters. */
  public static String shortened(String name, int most) {
    String line = oneLine(name);
    if (line.codePointCount(0, line.length()) <= most) {
      return line;
    }
    return line.substring(0, line.offsetByCodePoints(0, most / 2))
        + "…"
        + line.substring(line.offsetByCodePoints(line.length(), 1 + most / 2 - most));
  }

  /** Whether it has headings; a list of names and values has none. */
  public boolean hasHeadings() {
    return columns.stream().anyMatch(column -> !column.name().isEmpty());
  }

  /** Whether it is the numbered lines of a file. */
  public boolean isListing() {
    return columns.stream().anyMatch(Table.Column::isVerbatim);
  }

  public boolean hasUnits() {
    return columns.stream().anyMatch(column -> !column.measure().unit().isEmpty());
  }
}
