package org.massinertia.importer.sheet;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.reading.ModelFile;

/** Makes {@link PackedSheet}s of a workbook's visible sheets, within the limits of a workbook. */
final class SheetPacker {
  private final ModelFile file;
  private final List<Sheet> sheets = new ArrayList<>();
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
  private @Nullable DataOutputStream open;
  private String name = "";
  private long cells;
  private long letters;

  SheetPacker(ModelFile file) {
    this.file = file;
  }

  /** Ends the sheet before. */
  void begin(String name, boolean hidden) throws IOException {
    end();
    if (!hidden && sheets.size() < WorkbookLimits.MOST_SHEETS) {
      this.name = name;
      open =
          new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater)));
    }
  }

  /** False in a sheet that is passed over. */
  boolean takesRows() {
    return open != null;
  }

  /** Adds the next row, which stands so many times from its own line on. */
  void add(Cells row, int times) throws IOException {
    cells += (long) times * row.size();
    // A file holds a text once, however many cells show it.
    for (String text : row.texts()) {
      letters += text.length();
    }
    for (String formula : row.marks().formulas().values()) {
      letters += formula.length();
    }
    WorkbookLimits.checkContent(file, cells, letters);
    if (row.hasContent()) {
      PackedSheet.write(row, times, Objects.requireNonNull(open));
    }
  }

  List<Sheet> sheets() throws IOException {
    end();
    deflater.end();
    return sheets;
  }

  private void end() throws IOException {
    if (open != null) {
      PackedSheet.close(open);
      sheets.add(new PackedSheet(name, bytes.toByteArray()));
      bytes.reset();
      deflater.reset();
      open = null;
    }
  }
}
