package org.massinertia.reports.xlsx;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.massinertia.reports.table.PrintedTable;

/**
 * One sheet of an {@link XlsxFile}, written from the top down. Rows count from 1, columns from 0.
 */
final class SheetWriter {
  private static final int DEEPEST_OUTLINE = 7;
  private static final int LONGEST_TEXT = 32_000;
  private static final String[] LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ".split("", 26);

  private final XmlBuffer xml;
  private final ToIntFunction<CellStyle> styles;
  private final List<String> merged = new ArrayList<>();
  private @Nullable String filtered;
  private int row;

  SheetWriter(XmlBuffer xml, ToIntFunction<CellStyle> styles) {
    this.xml = xml;
    this.styles = styles;
  }

  /** Such as "C12". */
  static String address(int column, int row) {
    return letters(column) + row;
  }

  private static String letters(int column) {
    return column < 26 ? LETTERS[column] : letters(column / 26 - 1) + LETTERS[column % 26];
  }

  /** Comes first. With frozen rows, the first column stays in sight too. */
  void begin(double[] widths, int frozenRows) throws IOException {
    xml.write(
        "<worksheet xmlns=\""
            + XlsxFile.MAIN
            + "\"><sheetPr><outlinePr summaryBelow=\"0\"/><pageSetUpPr fitToPage=\"1\"/></sheetPr><sheetViews><sheetView workbookViewId=\"0\">");
    if (frozenRows > 0) {
      xml.write(
          "<pane xSplit=\"1\" ySplit=\""
              + frozenRows
              + "\" topLeftCell=\""
              + address(1, frozenRows + 1)
              + "\" activePane=\"bottomRight\" state=\"frozen\"/>");
    }
    xml.write(
        "</sheetView></sheetViews><sheetFormatPr defaultRowHeight=\"15\" outlineLevelRow=\""
            + DEEPEST_OUTLINE
            + "\"/><cols>");
    for (int column = 1; column <= widths.length; column++) {
      xml.write(
          "<col min=\""
              + column
              + "\" max=\""
              + column
              + "\" width=\""
              + Math.ceil(widths[column - 1])
              + "\" customWidth=\"1\"/>");
    }
    xml.write("</cols><sheetData>");
  }

  /** The number of the row that is open. */
  int row() {
    return row;
  }

  /** Opens the next row. A height of 0, in points, is the usual one. */
  void nextRow(int outlineLevel, double height) throws IOException {
    xml.write((row++ == 0 ? "" : "</row>") + "<row r=\"" + row + "\"");
    if (outlineLevel > 0) {
      xml.write(" outlineLevel=\"" + Math.min(outlineLevel, DEEPEST_OUTLINE) + "\"");
    }
    xml.write(height > 0 ? " ht=\"" + height + "\" customHeight=\"1\">" : ">");
  }

  /** A spreadsheet reads _x0041_ as A, unless the first underscore is itself written so. */
  void text(int column, String text, CellStyle style) throws IOException {
    String line = PrintedTable.shortened(text, LONGEST_TEXT);
    line = line.contains("_x") ? line.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : line;
    beginCell(column, style);
    xml.write(" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
    xml.write(XlsxFile.escaped(line));
    xml.write("</t></is></c>");
  }

  void number(int column, double value, @Nullable String formula, CellStyle style)
      throws IOException {
    beginCell(column, style);
    xml.write(formula == null ? "><v>" : "><f>" + XlsxFile.escaped(formula) + "</f><v>");
    xml.write(NumberOutput.toString(value, true));
    xml.write("</v></c>");
  }

  /** Joins the cells of the open row from one column up to, but without, another. */
  void merge(int from, int to) {
    if (to - from > 1) {
      merged.add(address(from, row) + ":" + address(to - 1, row));
    }
  }

  /** Puts filters on the headings of a table that ends at the open row. */
  void filter(int headingRow, int columns) {
    filtered = address(0, headingRow) + ":" + address(columns - 1, row);
  }

  /** The header stands on every printed page. */
  void finish(String header) throws IOException {
    xml.write(
        (row == 0 ? "" : "</row>")
            + "</sheetData>"
            + (filtered == null ? "" : "<autoFilter ref=\"" + filtered + "\"/>"));
    if (!merged.isEmpty()) {
      xml.write(
          merged.stream()
              .map(range -> "<mergeCell ref=\"" + range + "\"/>")
              .collect(Collectors.joining("", "<mergeCells>", "</mergeCells>")));
    }
    xml.write(
        "<pageSetup paperSize=\"9\" orientation=\"landscape\" fitToWidth=\"1\" fitToHeight=\"0\"/>");
    if (!header.isEmpty()) {
      xml.write(
          "<headerFooter><oddHeader>"
              + XlsxFile.escaped("&C" + header.replace("&", "&&"))
              + "</oddHeader></headerFooter>");
    }
    xml.write("</worksheet>");
  }

  private void beginCell(int column, CellStyle style) throws IOException {
    xml.write("<c r=\"");
    xml.write(letters(column));
    xml.write(row);
    xml.write("\" s=\"");
    xml.write(styles.applyAsInt(style));
    xml.write("\"");
  }
}
