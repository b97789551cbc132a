package org.massinertia.reports.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Streams a workbook in Office Open XML, one sheet after the other. It is our own because the small
 * libraries cannot save a formula together with its value, which programs that do not calculate
 * need.
 */
final class XlsxFile {
  static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final int LONGEST_NAME = 28;
  private static final int FIRST_OWN_FORMAT = 164;

  private final ZipOutputStream zip;
  private final XmlBuffer xml;
  private final List<String> sheets = new ArrayList<>();
  private final Map<CellStyle, Integer> styles = new LinkedHashMap<>();

  XlsxFile(OutputStream out) {
    zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
    xml = new XmlBuffer(zip);
  }

  /** Begins a sheet; the one before must have been finished. */
  SheetWriter sheet(String title) throws IOException {
    String plain = title.replaceAll("[\\[\\]:*?/\\\\']", " ");
    plain = plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).strip();
    String name = plain;
    for (int number = 2; sheets.contains(name); number++) {
      name = plain + " " + number;
    }
    sheets.add(name);
    begin("xl/worksheets/sheet" + sheets.size() + ".xml");
    return new SheetWriter(xml, style -> styles.computeIfAbsent(style, key -> styles.size() + 1));
  }

  /** The stream stays open. */
  void finish() throws IOException {
    writeStyles();
    begin("xl/workbook.xml");
    xml.write(
        "<workbook xmlns=\""
            + MAIN
            + "\" xmlns:r=\""
            + RELATION
            + "\"><bookViews><workbookView/></bookViews><sheets>");
    for (int number = 1; number <= sheets.size(); number++) {
      xml.write(
          "<sheet name=\""
              + escaped(sheets.get(number - 1))
              + "\" sheetId=\""
              + number
              + "\" r:id=\"s"
              + number
              + "\"/>");
    }
    xml.write("</sheets></workbook>");
    begin("xl/_rels/workbook.xml.rels");
    xml.write(
        "<Relationships xmlns=\""
            + PACKAGE
            + "relationships\">"
            + relation("styles", "styles", "styles.xml"));
    for (int number = 1; number <= sheets.size(); number++) {
      xml.write(relation("s" + number, "worksheet", "worksheets/sheet" + number + ".xml"));
    }
    xml.write("</Relationships>");
    begin("_rels/.rels");
    xml.write(
        "<Relationships xmlns=\""
            + PACKAGE
            + "relationships\">"
            + relation("book", "officeDocument", "xl/workbook.xml")
            + "</Relationships>");
    begin("[Content_Types].xml");
    xml.write(
        "<Types xmlns=\""
            + PACKAGE
            + "content-types\"><Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>");
    xml.write(type("workbook", "sheet.main") + type("styles", "styles"));
    for (int number = 1; number <= sheets.size(); number++) {
      xml.write(type("worksheets/sheet" + number, "worksheet"));
    }
    xml.write("</Types>");
    xml.flush();
    zip.finish();
  }

  /** Text for XML. What XML cannot hold at all becomes the replacement character. */
  static String escaped(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      int point = text.codePointAt(at);
      switch (point) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        default ->
            safe.appendCodePoint(
                point < ' '
                        || point == 0xFFFE
                        || point == 0xFFFF
                        || Character.getType(point) == Character.SURROGATE
                    ? 0xFFFD
                    : point);
      }
    }
    return safe.toString();
  }

  // Each style has a font and a number format of its own: there are only a few dozen.
  private void writeStyles() throws IOException {
    StringBuilder formats = new StringBuilder(),
        fonts = new StringBuilder("<font><sz val=\"11\"/><name val=\"Calibri\"/></font>");
    StringBuilder cells =
        new StringBuilder(
            "<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\"/>");
    List<String> known = styles.keySet().stream().map(CellStyle::format).distinct().toList();
    known.forEach(
        format ->
            formats.append(
                "<numFmt numFmtId=\"%s\" formatCode=\"%s\"/>"
                    .formatted(FIRST_OWN_FORMAT + known.indexOf(format), escaped(format))));
    styles.forEach(
        (style, index) -> {
          fonts.append(
              "<font>%s<sz val=\"%s\"/><color rgb=\"FF%s\"/><name val=\"Calibri\"/></font>"
                  .formatted(
                      style.weight() == CellStyle.Weight.PLAIN ? "" : "<b/>",
                      style.weight() == CellStyle.Weight.TITLE ? 13 : 11,
                      style.colour()));
          cells.append(
              "<xf numFmtId=\"%s\" fontId=\"%s\" fillId=\"%s\" borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\" applyAlignment=\"1\"><alignment horizontal=\"%s\" vertical=\"top\" indent=\"%s\" wrapText=\"%s\"/></xf>"
                  .formatted(
                      FIRST_OWN_FORMAT + known.indexOf(style.format()),
                      index,
                      style.weight() == CellStyle.Weight.HEADING ? 2 : 0,
                      style.right() ? "right" : "left",
                      style.indent(),
                      style.wraps() ? 1 : 0));
        });
    begin("xl/styles.xml");
    xml.write(
        "<styleSheet xmlns=\""
            + MAIN
            + "\"><numFmts>"
            + formats
            + "</numFmts><fonts>"
            + fonts
            + "</fonts>");
    xml.write(
        "<fills><fill><patternFill patternType=\"none\"/></fill><fill><patternFill patternType=\"gray125\"/></fill><fill><patternFill patternType=\"solid\"><fgColor rgb=\"FFE4ECF3\"/></patternFill></fill></fills>");
    xml.write(
        "<borders><border><left/><right/><top/><bottom/><diagonal/></border></borders><cellStyleXfs><xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/></cellStyleXfs>");
    xml.write("<cellXfs>" + cells + "</cellXfs></styleSheet>");
  }

  private static String relation(String id, String type, String target) {
    return "<Relationship Id=\""
        + id
        + "\" Type=\""
        + RELATION
        + "/"
        + type
        + "\" Target=\""
        + target
        + "\"/>";
  }

  private static String type(String part, String type) {
    return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + type + "+xml\"/>";
  }

  private void begin(String name) throws IOException {
    xml.flush();
    ZipEntry entry = new ZipEntry(name);
    // In place of the clock, so that a run always gives the same file.
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    xml.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
  }
}
