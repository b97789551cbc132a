package org.massinertia.reports.sweep;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.massinertia.reports.content.Wording;
import org.massinertia.reports.table.Digits;
import org.massinertia.reports.table.PrintedTable;
import org.massinertia.reports.table.Table;
import org.massinertia.reports.terminal.TextTable;

/** Writes a sweep for a console, a browser and a spreadsheet. */
public final class SweepReport {
  private SweepReport() {}

  public static void print(Sweep sweep, Appendable out) throws IOException {
    out.append(
            TextTable.plain(
                PrintedTable.oneLine(sweep.title()) + "\n" + Wording.conventions(sweep.passport())))
        .append('\n');
    for (Table table : sweep.tables()) TextTable.write(table, Integer.MAX_VALUE, out);
  }

  public static String html(Sweep sweep) {
    StringOutput page = new StringOutput();
    TemplateEngine.createPrecompiled(null, ContentType.Html, SweepReport.class.getClassLoader())
        .render("report/sweep.jte", sweep, page);
    return page.toString();
  }

  public static String csv(Sweep sweep) throws IOException {
    StringBuilder text = new StringBuilder("\uFEFF");
    CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180);
    Table table = sweep.complete();
    csv.printRecord(
        table.columns().stream()
            .map(column -> column.nameWithUnit().replace('·', '*').replace("²", "^2"))
            .toList());
    for (Table.Row row : table.rows())
      csv.printRecord(
          row.cells().stream()
              .map(
                  cell ->
                      cell instanceof Table.Figure figure
                          ? Digits.significant(figure.value(), 15)
                          : "")
              .toList());
    return text.toString();
  }
}
