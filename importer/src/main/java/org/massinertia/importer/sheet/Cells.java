package org.massinertia.importer.sheet;

import java.util.BitSet;
import java.util.List;
import org.massinertia.importer.text.TextFile;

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

  /** Whether the row holds more than spaces, the dashes of a ruled line or a code fence. */
  boolean hasContent() {
    if (texts.size() == 1 && TextFile.isFence(texts.get(0))) return false;
    for (String text : texts)
      for (int i = 0; i < text.length(); i++)
        if ("-=_+:| \u001A\0".indexOf(text.charAt(i)) < 0) return true;
    return false;
  }
}
