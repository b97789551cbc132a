package org.massinertia.importer.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.massinertia.importer.xml.SafeXml;

/**
 * Checks what the library trusts: it fills the memory looking for a shared string that is not
 * there, or making room for a column that no sheet has.
 */
final class CellReferences {

  private long strings;
  private long highestString = -1;
  private long cells;

  private CellReferences() {}

  static boolean areSound(ZipFile zip) throws IOException {
    CellReferences references = new CellReferences();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (!entry.getName().endsWith(".xml") || entry.getSize() == 0) continue;
      try (InputStream in = zip.getInputStream(entry)) {
        if (!references.scan(SafeXml.open(in))) return false;
      } catch (XMLStreamException | NumberFormatException e) {
        return false;
      }
    }
    return references.highestString < references.strings
        && references.cells <= WorkbookLimits.MOST_CELLS;
  }

  private boolean scan(XMLStreamReader xml) throws XMLStreamException {
    while (xml.next() != XMLStreamConstants.START_ELEMENT) {
      if (!xml.hasNext()) return false;
    }
    if (!Set.of("worksheet", "sst").contains(xml.getLocalName())) return true;
    boolean shared = false;
    int width = 0;
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) continue;
      switch (xml.getLocalName()) {
        case "si" -> strings++;
        case "row" -> width = 0;
        case "c" -> {
          shared = "s".equals(xml.getAttributeValue(null, "t"));
          int column =
              Cells.column(Objects.requireNonNullElse(xml.getAttributeValue(null, "r"), "")) + 1;
          if (column > WorkbookLimits.LAST_COLUMN) return false;
          cells += Math.max(0, column - width);
          width = Math.max(width, column);
        }
        case "v" -> {
          String index = shared ? xml.getElementText().strip() : "";
          if (!index.isEmpty()) highestString = Math.max(highestString, Long.parseLong(index));
        }
        default -> {}
      }
    }
    return true;
  }
}
