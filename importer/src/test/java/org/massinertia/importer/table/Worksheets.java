package org.massinertia.importer.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

final class Worksheets {
  private Worksheets() {}

  /** A workbook of lines with commas. A cell that begins with "=" is a formula without a value. */
  static byte[] workbook(String rows) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Sheet");
      String[] lines = rows.split("\n", -1);
      for (int row = 0; row < lines.length; row++) {
        String[] cells = lines[row].split(",", -1);
        for (int column = 0; column < cells.length; column++) {
          if (cells[column].startsWith("=")) {
            sheet.formula(row, column, cells[column].substring(1));
          } else {
            sheet.value(row, column, cells[column]);
          }
        }
      }
    }
    return bytes.toByteArray();
  }
}
