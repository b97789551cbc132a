package org.massinertia.importer.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.reading.ModelFile;

/** A visible sheet of an XLSX workbook. A formula counts by the value that was saved with it. */
final class XlsxSheet implements Sheet {
  private final ModelFile file;
  private final int index;
  private final String name;
  private final String relation;
  private final boolean styled;
  private @Nullable XlsxLayout layout;

  private XlsxSheet(ModelFile file, org.dhatim.fastexcel.reader.Sheet sheet, boolean styled) {
    this.file = file;
    this.styled = styled;
    index = sheet.getIndex();
    name = String.valueOf(sheet.getName());
    relation = String.valueOf(sheet.getId());
  }

  static List<Sheet> all(ModelFile file, List<String> entries) {
    // The library fails if it is asked for the formats of a workbook that has none.
    boolean styled = entries.stream().anyMatch(entry -> entry.contains("styles"));
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.path().toFile())) {
      return workbook
          .getSheets()
          .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
          .limit(WorkbookLimits.MOST_SHEETS)
          .<Sheet>map(sheet -> new XlsxSheet(file, sheet, styled))
          .toList();
    } catch (IOException | RuntimeException e) {
      throw WorkbookLimits.damaged(file);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void visit(Predicate<Cells> visitor) {
    XlsxLayout known =
        layout != null
            ? layout
            : WorkbookLimits.guarded(file, () -> new XlsxLayout(file, relation));
    layout = known;
    try (ReadableWorkbook workbook =
            WorkbookLimits.guarded(
                file,
                () ->
                    new ReadableWorkbook(file.path().toFile(), new ReadingOptions(styled, true)));
        Stream<Row> stream =
            WorkbookLimits.guarded(
                file, () -> workbook.getSheet(index).orElseThrow().openStream())) {
      Iterator<Row> rows = stream.iterator();
      Map<String, CellFormat> formats = new HashMap<>();
      while (WorkbookLimits.guarded(file, rows::hasNext)) {
        Cells cells = WorkbookLimits.guarded(file, () -> cells(rows.next(), formats, known));
        if (cells.hasContent() && !visitor.test(cells)) {
          return;
        }
      }
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  private static Cells cells(Row row, Map<String, CellFormat> formats, XlsxLayout layout) {
    RowBuilder built = new RowBuilder(row.getRowNum());
    for (int column = 0; column < row.getCellCount(); column++) {
      Cell cell = row.getCell(column);
      if (cell == null) {
        continue;
      }
      Object value = cell.getValue();
      if (value instanceof BigDecimal number) {
        built.number(
            column,
            number,
            formats.computeIfAbsent(
                Objects.toString(cell.getDataFormatString(), ""), CellFormat::of));
      } else if (value != null) {
        built.text(column, value.toString());
      } else if (cell.getRawValue() != null) {
        built.text(column, cell.getRawValue());
      }
      if (cell.getFormula() != null) {

        built.formula(
            column,
            cell.getFormula(),
            value != null
                || !Objects.toString(cell.getRawValue(), "").isEmpty()
                || layout.isEmptyText(row.getRowNum(), column));
      }
    }
    layout.indents(row.getRowNum()).forEach(built::indent);
    return built.build(layout.group(row.getRowNum()));
  }
}
