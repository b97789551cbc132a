package org.massinertia.importer.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.massinertia.importer.Samples.codes;
import static org.massinertia.importer.Samples.sum;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.massinertia.importer.Samples;
import org.massinertia.model.project.Project;

/**
 * Each workbook holds a wing of 300 g with two parts of 100 g and 200 g, which only its layout or
 * its formula tells from three items, and the unit only in the number format.
 */
class WorkbookFormatsTest {
  private static final List<String> NAMES = List.of("Wing", "Rib", "Spar");
  private static final List<Integer> GRAMS = List.of(300, 100, 200);

  private Samples samples;

  @BeforeEach
  void open(@TempDir Path folder) {
    samples = new Samples(folder);
  }

  private void assertIsTheWing(String name, byte[] bytes) {
    Project project = samples.read(name, bytes);
    assertEquals(0.3, sum(project.root()).mass(), 1e-12);
    assertEquals(List.of(), codes(project));
  }

  @ParameterizedTest
  @ValueSource(strings = {"indent", "group"})
  void xlsx(String cue) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Budget");
      sheet.value(0, 0, "Name");
      sheet.value(0, 1, "Mass");
      for (int i = 0; i < 3; i++) {
        sheet.value(i + 1, 0, NAMES.get(i));
        sheet.value(i + 1, 1, GRAMS.get(i));
        sheet.style(i + 1, 1).format("0\\ \\g").set();
        if (i > 0 && cue.equals("indent")) {
          sheet.style(i + 1, 0).horizontalAlignment("left").indent(1).set();
        }
      }
      if (cue.equals("group")) {
        sheet.groupRows(2, 3);
      }
    }
    assertIsTheWing("w.xlsx", bytes.toByteArray());
    samples.refused(
        "p.yaml", "aggregates: [{file: w.xlsx, table: {sheet: Flown}}]", "unknown-sheet", "Budget");
  }

  @ParameterizedTest
  @ValueSource(strings = {"indent", "group", "formula"})
  void xls(String cue) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      org.apache.poi.ss.usermodel.Sheet sheet = book.createSheet("Budget");
      sheet.createRow(0).createCell(0).setCellValue("Name");
      sheet.getRow(0).createCell(1).setCellValue("Mass");
      CellStyle grams = book.createCellStyle();
      grams.setDataFormat(book.createDataFormat().getFormat("0 \"g\""));
      CellStyle indented = book.createCellStyle();
      indented.setIndention((short) 1);
      for (int i = 0; i < 3; i++) {
        Row row = sheet.createRow(i + 1);
        row.createCell(0).setCellValue(NAMES.get(i));
        row.createCell(1).setCellValue(GRAMS.get(i));
        row.getCell(1).setCellStyle(grams);
        if (i > 0 && cue.equals("indent")) {
          row.getCell(0).setCellStyle(indented);
        }
      }
      if (cue.equals("group")) {
        sheet.groupRow(2, 3);
      }
      if (cue.equals("formula")) {
        sheet.getRow(1).getCell(1).setCellFormula("SUM(B3:B4)");
      }
      book.write(bytes);
    }
    assertIsTheWing("w.xls", bytes.toByteArray());
    samples.refused("w.xls", Arrays.copyOf(bytes.toByteArray(), 700), "bad-workbook");
  }

  private static String row(int i, String formula) {
    return "<table:table-row>"
        + text(NAMES.get(i))
        + "<table:table-cell "
        + formula
        + " office:value-type='float' office:value='"
        + GRAMS.get(i)
        + "'><text:p>"
        + GRAMS.get(i)
        + " g</text:p></table:table-cell></table:table-row>";
  }

  private static String text(String value) {
    return "<table:table-cell office:value-type='string'><text:p>"
        + value
        + "</text:p></table:table-cell>";
  }

  private static byte[] ods(String rows) throws IOException {
    StringBuilder content = new StringBuilder("<office:document-content");
    for (String space : List.of("office", "table", "text")) {
      content
          .append(" xmlns:")
          .append(space)
          .append("='urn:oasis:names:tc:opendocument:xmlns:")
          .append(space)
          .append(":1.0'");
    }
    content
        .append(
            "><office:automatic-styles><style name='h'><table-properties table:display='false'/></style></office:automatic-styles><office:body><office:spreadsheet><table:table table:name='Old' table:style-name='h'/><table:table table:name='Budget'><table:table-column table:number-columns-repeated='2'/><table:table-row>")
        .append(text("Name"))
        .append(text("Mass"))
        .append("</table:table-row>")
        .append(rows)
        .append("</table:table></office:spreadsheet></office:body></office:document-content>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("mimetype"));
      zip.write("application/vnd.oasis.opendocument.spreadsheet".getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("content.xml"));
      zip.write(content.toString().getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  @Test
  void ods() throws IOException {
    String padding =
        "<table:table-row table:number-rows-repeated='1048000'><table:table-cell table:number-columns-repeated='1024'/></table:table-row>";
    assertIsTheWing(
        "w.ods",
        ods(row(0, "table:formula='of:=SUM([.B3:.B4])'") + row(1, "") + row(2, "") + padding));
    assertIsTheWing(
        "w.ods",
        ods(
            row(0, "")
                + "<table:table-row-group>"
                + row(1, "")
                + row(2, "")
                + "</table:table-row-group>"));
  }

  @Test
  void spacesIndentAndCommentsAndHiddenSheetsAreNotRead() throws IOException {
    String parts =
        (row(1, "") + row(2, ""))
            .replace(
                "'string'><text:p>",
                "'string'><office:annotation><text:p>Total</text:p></office:annotation><text:p><text:s text:c='2'/>");
    assertIsTheWing("w.ods", ods(row(0, "") + parts));
    samples.refused(
        "p.yaml", "aggregates: [{file: w.ods, table: {sheet: Old}}]", "unknown-sheet", "Budget");
  }

  @Test
  void aDateIsNoMass() throws IOException {
    String dated =
        row(1, "").replace("'float' office:value='100'", "'date' office:date-value='2024-05-01'");
    samples.refused("w.ods", ods(row(0, "") + dated + row(2, "")), "not-a-number", "date");
  }

  @Test
  void anExponentCountsHoweverItIsWritten() throws IOException {
    String rows =
        row(1, "").replace("'100'", "'1.0E+02'") + row(2, "").replace("'200'", "'2000e-1'");
    assertIsTheWing("w.ods", ods(rows));
  }

  @Test
  void aRepeatedRowCountsEachTimeUpToTheLimit() throws IOException {
    String repeated =
        row(1, "")
            .replace("<table:table-row>", "<table:table-row table:number-rows-repeated='COUNT'>");
    assertEquals(
        0.7,
        sum(samples.read("w.ods", ods(repeated.replace("COUNT", "4") + row(0, ""))).root()).mass(),
        1e-12);
    samples.refused("w.ods", ods(repeated.replace("COUNT", "9000000")), "too-large", "cells");
  }

  /** Its first sheet has 2.3 million cells, with the empty ones, and its second is hidden. */
  @Test
  void aTableIsFoundBehindALargeSheetAndAHiddenOne() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      org.apache.poi.ss.usermodel.Sheet log = book.createSheet("Log");
      for (int line = 0; line < 9000; line++) {
        log.createRow(line).createCell(255).setCellValue(line);
      }
      for (String name : List.of("Old", "Budget")) {
        org.apache.poi.ss.usermodel.Sheet sheet = book.createSheet(name);
        sheet.createRow(0).createCell(0).setCellValue("Name");
        sheet.getRow(0).createCell(1).setCellValue("Mass (g)");
        sheet.createRow(1).createCell(0).setCellValue("Крило");
        sheet.getRow(1).createCell(1).setCellValue(name.equals("Old") ? 900 : 300);
      }
      book.setSheetHidden(1, true);
      book.write(bytes);
    }
    assertEquals(0.3, sum(samples.read("w.xls", bytes.toByteArray()).root()).mass(), 1e-12);
  }
}
