package org.massinertia.importer.sheet;

import java.util.BitSet;
import java.util.List;

/**
 * A row that is not empty.
 *
 * @param texts without spaces at their ends
 * @param stored the cells that a workbook holds as numbers; their text has a decimal point
 */
public record Cells(int line, List<String> texts, BitSet stored) {
  public String get(int column) {
    return column >= 0 && column < texts.size() ? texts.get(column) : "";
  }

  public int size() {
    return texts.size();
  }

  /** Whether the row holds more than spaces and the dashes of a ruled line. */
  boolean hasContent() {
    for (String text : texts)
      for (int i = 0; i < text.length(); i++)
        if ("-=_+:| \u001A\0".indexOf(text.charAt(i)) < 0) return true;
    return false;
  }
}
