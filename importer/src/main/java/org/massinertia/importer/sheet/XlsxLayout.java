package org.massinertia.importer.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.xml.SafeXml;

/**
 * The indented cells, grouped rows and empty results of an XLSX sheet, which the library does not
 * tell.
 */
final class XlsxLayout {
  private interface Visitor {
    void element(XMLStreamReader xml) throws XMLStreamException;
  }

  private final Map<Integer, Map<Integer, Integer>> indents = new HashMap<>();
  private final Map<Integer, Integer> groups = new HashMap<>();
  private final List<Integer> indentOfStyle = new ArrayList<>();
  private final Set<Long> emptyTexts = new HashSet<>();
  private int line;
  private int column;
  private boolean holdsText;

  XlsxLayout(ModelFile file, String relation) throws IOException, XMLStreamException {
    try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
      List<String> parts = new ArrayList<>();
      scan(
          zip,
          "xl/_rels/workbook.xml.rels",
          xml -> {
            if (relation.equals(xml.getAttributeValue(null, "Id"))) {
              parts.add(String.valueOf(xml.getAttributeValue(null, "Target")));
            }
          });
      scan(zip, "xl/styles.xml", this::style);
      for (String part : parts) {
        scan(zip, part.startsWith("/") ? part.substring(1) : "xl/" + part, this::cell);
      }
    }
  }

  /** The steps of indentation, by column. */
  Map<Integer, Integer> indents(int ofLine) {
    return indents.getOrDefault(ofLine, Map.of());
  }

  int group(int ofLine) {
    return groups.getOrDefault(ofLine, 0);
  }

  /** Whether a cell's formula gave an empty text, which is a value, unlike an empty number. */
  boolean isEmptyText(int ofLine, int ofColumn) {
    return emptyTexts.contains(address(ofLine, ofColumn));
  }

  private static long address(int line, int column) {
    return (long) line * WorkbookLimits.LAST_COLUMN + column;
  }

  private void style(XMLStreamReader xml) throws XMLStreamException {
    if (!xml.getLocalName().equals("cellXfs")) {
      return;
    }
    while (SafeXml.nextChild(xml)) {
      int indent = 0;
      while (SafeXml.nextChild(xml)) {
        indent = Math.max(indent, whole(xml, "indent", 0));
        SafeXml.skipElement(xml);
      }
      indentOfStyle.add(indent);
    }
  }

  private void cell(XMLStreamReader xml) throws XMLStreamException {
    if (xml.getLocalName().equals("row")) {
      line = whole(xml, "r", line + 1);
      column = -1;
      int group = whole(xml, "outlineLevel", 0);
      if (group > 0) {
        groups.put(line, group);
      }
    } else if (holdsText && xml.getLocalName().equals("v")) {
      if (xml.getElementText().isEmpty()) {
        emptyTexts.add(address(line, column));
      }
    } else if (xml.getLocalName().equals("c")) {
      holdsText = "str".equals(xml.getAttributeValue(null, "t"));
      String address = xml.getAttributeValue(null, "r");
      column = address == null ? column + 1 : Cells.column(address);
      int style = whole(xml, "s", 0);
      if (style < indentOfStyle.size() && indentOfStyle.get(style) > 0 && column < 26) {
        indents
            .computeIfAbsent(line, key -> new HashMap<>(2))
            .put(column, indentOfStyle.get(style));
      }
    }
  }

  private static int whole(XMLStreamReader xml, String attribute, int otherwise) {
    String text = xml.getAttributeValue(null, attribute);
    return text == null || text.isEmpty() ? otherwise : Integer.parseInt(text);
  }

  private static void scan(ZipFile zip, String name, Visitor visitor)
      throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null || entry.getSize() == 0) {
      return;
    }
    try (InputStream in = zip.getInputStream(entry)) {
      for (XMLStreamReader xml = SafeXml.open(in); xml.hasNext(); ) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.element(xml);
        }
      }
    }
  }
}
