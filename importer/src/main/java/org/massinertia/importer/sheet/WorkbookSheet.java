package org.massinertia.importer.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.text.DecimalMark;
import org.massinertia.importer.text.Numbers;
import org.massinertia.model.finding.Refusal;

/** A visible sheet of an XLSX workbook. A formula counts by the value that was saved with it. */
record WorkbookSheet(ModelFile file, int index, String name, boolean styled) implements Sheet {

  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].");
  private static final Pattern DATE = Pattern.compile("(?i)[^0#?]*[dmy][^0#?]*");
  private static final int MOST_SHEETS = 100;

  static boolean isWorkbook(byte[] head) {
    return head.length > 4 && ReadableWorkbook.isOOXMLZipHeader(head);
  }

  static List<Sheet> all(ModelFile file) {
    // The library fails if it is asked for the formats of a workbook that has none.
    boolean styled =
        WorkbookLimits.checkedEntries(file).stream().anyMatch(entry -> entry.contains("styles"));
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.path().toFile())) {
      return workbook
          .getSheets()
          .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
          .limit(MOST_SHEETS)
          .<Sheet>map(
              sheet ->
                  new WorkbookSheet(
                      file, sheet.getIndex(), String.valueOf(sheet.getName()), styled))
          .toList();
    } catch (IOException | RuntimeException e) {
      throw damaged(file);
    }
  }

  @Override
  public DecimalMark usualMark() {
    return DecimalMark.POINT;
  }

  @Override
  public void visit(Predicate<Cells> visitor) {
    try (ReadableWorkbook workbook =
            guarded(
                () ->
                    new ReadableWorkbook(file.path().toFile(), new ReadingOptions(styled, true)));
        Stream<Row> stream = guarded(() -> workbook.getSheet(index).orElseThrow().openStream())) {
      Iterator<Row> rows = stream.iterator();
      Map<String, String> formats = new HashMap<>();
      while (guarded(rows::hasNext)) {
        Cells cells = guarded(() -> cells(rows.next(), formats));
        if (cells.hasContent() && !visitor.test(cells)) return;
      }
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  // The library reports a damaged workbook by whatever exception it runs into.
  private <T> T guarded(Callable<T> step) {
    try {
      return step.call();
    } catch (Exception e) {
      throw damaged(file);
    }
  }

  static Refusal damaged(ModelFile file) {
    return new Refusal(
        "bad-workbook",
        file.name(),
        "The file is damaged, or is a zip archive but no XLSX workbook.",
        "Save it again as XLSX or as CSV; unpack an archive first.");
  }

  private static Cells cells(Row row, Map<String, String> formats) {
    List<String> texts = new ArrayList<>(row.getCellCount());
    BitSet stored = new BitSet();
    for (Cell cell : row) {
      Object value = cell == null ? null : cell.getValue();
      String text =
          value == null ? "" : Numbers.strip(value.toString()).replaceAll("\\s*\\R\\s*", " ");
      if (cell != null && (value instanceof BigDecimal || cell.getType() == CellType.FORMULA)) {
        String format =
            formats.computeIfAbsent(
                Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                typed -> LITERAL.matcher(typed).replaceAll(""));
        if (value instanceof BigDecimal number) {
          text = shown(number, format);
          stored.set(texts.size());
        } else if (cell.getRawValue() == null && text.isEmpty()) {
          text = "=" + cell.getFormula();
        }
      }
      texts.add(text);
    }
    return new Cells(row.getRowNum(), texts, stored);
  }

  // Typed as 1.5 where the mark is a comma, a mass turns into the first of May: it must not weigh
  // 45,413 kg.
  private static String shown(BigDecimal number, String format) {
    if (Math.abs((long) number.scale()) > 40 || number.precision() > 40)
      return Double.toString(number.doubleValue());
    if (format.length() < 100 && DATE.matcher(format).matches())
      return LocalDate.of(1899, 12, 30).plusDays(number.intValue()).toString();
    if (format.contains("%"))
      return number.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    String plain = number.stripTrailingZeros().toPlainString();
    boolean padded =
        format.startsWith("00")
            && format.chars().allMatch(c -> c == '0')
            && plain.chars().allMatch(Character::isDigit);
    return padded ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain : plain;
  }
}
