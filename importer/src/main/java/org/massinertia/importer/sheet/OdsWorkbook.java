package org.massinertia.importer.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.text.DecimalMark;
import org.massinertia.importer.text.Dimension;
import org.massinertia.importer.text.Numbers;
import org.massinertia.importer.text.Quantity;
import org.massinertia.importer.text.UnitNames;
import org.massinertia.importer.xml.SafeXml;
import org.massinertia.model.passport.Unit;

/**
 * Reads the workbooks of LibreOffice and OpenOffice. A few bytes can repeat a cell a billion times,
 * so repeats count towards the unpacked size, before they are written out.
 */
final class OdsWorkbook {
  /** A cell with content, which may stand for several side by side. */
  private record Run(int column, int count, ObjIntConsumer<RowBuilder> content) {}

  private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
  private static final int MOST_REPEATS = 1 << 24;
  private static final int MOST_SPACES = 100;

  /** LibreOffice indents by ten points a step. */
  private static final double STEP_METRES = 0.00353;

  /** Fewer than any cell takes where it is written out. */
  private static final int BYTES_OF_A_REPEAT = 8;

  private final ModelFile file;
  private final SheetPacker packer;
  private final Map<String, Integer> indentOfStyle = new HashMap<>();
  private final Set<String> hiddenStyles = new HashSet<>();
  private long repeatsLeft;

  private OdsWorkbook(ModelFile file) throws IOException {
    this.file = file;
    packer = new SheetPacker(file);
    repeatsLeft = WorkbookLimits.mostUnpacked(file) / BYTES_OF_A_REPEAT;
  }

  static List<Sheet> sheets(ModelFile file) throws IOException, XMLStreamException {
    OdsWorkbook workbook = new OdsWorkbook(file);
    try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1);
        InputStream in = zip.getInputStream(zip.getEntry("content.xml"))) {
      workbook.scan(SafeXml.open(in));
    }
    return workbook.packer.sheets();
  }

  private void scan(XMLStreamReader xml) throws IOException, XMLStreamException {
    String style = "";
    int row = 0;
    int group = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("table-row-group")) {
        group--;
      }
      if (event != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      switch (xml.getLocalName()) {
        case "text" -> throw WorkbookLimits.damaged(file);
        case "shapes", "tracked-changes", "dde-links" -> SafeXml.skipElement(xml);
        case "number-style",
            "text-style",
            "date-style",
            "time-style",
            "percentage-style",
            "currency-style",
            "boolean-style" ->
            SafeXml.skipElement(xml);
        case "style" -> style = attribute(xml, "name");
        case "paragraph-properties" ->
            indentOfStyle.put(style, steps(attribute(xml, "margin-left")));
        case "table-properties" -> {
          if (attribute(xml, "display").equals("false")) {
            hiddenStyles.add(style);
          }
        }
        case "table" -> {
          row = 0;
          packer.begin(attribute(xml, "name"), hiddenStyles.contains(attribute(xml, "style-name")));
        }
        case "table-row-group" -> group++;
        case "table-row" -> {
          int count = repeats(xml, "number-rows-repeated");
          add(runs(xml), row, count, group);
          row = Math.addExact(row, count);
        }
        default -> {}
      }
    }
  }

  private void add(List<Run> runs, int first, int count, int group) throws IOException {
    if (runs.isEmpty() || !packer.takesRows()) {
      return;
    }
    Run last = runs.get(runs.size() - 1);
    repeatsLeft -= count * runs.stream().mapToLong(Run::count).sum() - runs.size();
    if (repeatsLeft < 0) {
      throw WorkbookLimits.swollen(file, "repeats its cells");
    }
    if (last.column() + last.count() > WorkbookLimits.LAST_COLUMN) {
      throw WorkbookLimits.damaged(file);
    }
    RowBuilder row = new RowBuilder(first + 1);
    for (Run run : runs) {
      for (int i = 0; i < run.count(); i++) {
        run.content().accept(row, run.column() + i);
      }
    }
    packer.add(row.build(group), count);
  }

  private List<Run> runs(XMLStreamReader xml) throws XMLStreamException {
    List<Run> runs = new ArrayList<>();
    int column = 0;
    while (SafeXml.nextChild(xml)) {
      int count = repeats(xml, "number-columns-repeated");
      boolean covered = xml.getLocalName().startsWith("covered");
      ObjIntConsumer<RowBuilder> content = content(xml);
      if (!covered && content != null) {
        runs.add(new Run(column, count, content));
      }
      column = Math.addExact(column, count);
    }
    return runs;
  }

  /** Puts the cell into a column of a row; null if it is empty. */
  private @Nullable ObjIntConsumer<RowBuilder> content(XMLStreamReader xml)
      throws XMLStreamException {
    int indent = indentOfStyle.getOrDefault(attribute(xml, "style-name"), 0);
    String type = xml.getAttributeValue(OFFICE, "value-type");
    String value = attribute(xml, "value").strip();
    // A date or a truth value is shown in the author's language, and stored in one form.
    String stored = attribute(xml, "date-value") + attribute(xml, "boolean-value");
    String formula = excelNotation(attribute(xml, "formula"));
    String unshown = attribute(xml, "string-value");
    String shown = shownText(xml);
    if (type == null && shown == null && formula.isEmpty()) {
      return null;
    }
    String text = !stored.isEmpty() ? stored : Objects.toString(shown, unshown);
    BigDecimal number = value.isEmpty() || "string".equals(type) ? null : new BigDecimal(value);
    CellFormat format =
        new CellFormat(
            "percentage".equals(type) ? "0%" : "",
            "float".equals(type) ? Quantity.split(text).unit() : "");
    return (row, column) -> {
      if (number != null) {
        row.number(column, number, format);
      } else {
        row.text(column, text);
      }
      if (!formula.isEmpty()) {
        row.formula(column, formula, type != null || shown != null);
      }
      row.indent(column, indent);
    };
  }

  /** of:=SUM([.B2:.B4]) is SUM(B2:B4). */
  private static String excelNotation(String formula) {
    return formula.isEmpty()
        ? ""
        : formula
            .replaceFirst("^\\w*:?=", "")
            .replaceAll("\\[\\.?|]", "")
            .replace(":.", ":")
            .replace(';', ',');
  }

  /** Null if the cell shows nothing, not even an empty text. */
  private static @Nullable String shownText(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = null;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        String name = xml.getLocalName();
        // Comments and drawings hang in a cell beside its paragraphs.
        if (depth == 1 && !name.equals("p")) {
          SafeXml.skipElement(xml);
          continue;
        }
        depth++;
        text = text == null ? new StringBuilder() : text.append(spaces(xml));
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.CHARACTERS && text != null && depth > 1) {
        text.append(xml.getText());
      }
    }
    return text == null ? null : text.toString();
  }

  private static String spaces(XMLStreamReader xml) {
    String count = attribute(xml, "c");
    return switch (xml.getLocalName()) {
      case "s" -> " ".repeat(count.isEmpty() ? 1 : Math.min(Integer.parseInt(count), MOST_SPACES));
      case "p", "tab", "line-break" -> " ";
      default -> "";
    };
  }

  private static int steps(String margin) {
    Quantity length = Quantity.split(margin);
    Double number = Numbers.parse(length.number(), DecimalMark.POINT);
    Unit unit = UnitNames.find(length.unit(), Dimension.LENGTH);
    return number == null || unit == null ? 0 : (int) Math.round(number * unit.si() / STEP_METRES);
  }

  private int repeats(XMLStreamReader xml, String name) {
    String text = attribute(xml, name);
    int count = text.isEmpty() ? 1 : Integer.parseInt(text);
    if (count < 1 || count > MOST_REPEATS) {
      throw WorkbookLimits.damaged(file);
    }
    return count;
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }
}
