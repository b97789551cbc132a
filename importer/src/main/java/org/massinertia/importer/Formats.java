package org.massinertia.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.massinertia.importer.catia.CatiaTreeReader;
import org.massinertia.importer.mesh.ObjReader;
import org.massinertia.importer.mesh.StlReader;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.reading.ModelReader;
import org.massinertia.importer.threedxml.ThreeDXmlReader;
import org.massinertia.model.finding.Refusal;

/** The formats of models, trees and tables. The first that recognises a file reads it. */
final class Formats {
  private static final List<ModelReader> READERS = new ArrayList<>();

  static {
    // Formats with a signature go before those that only a file's ending tells.
    READERS.add(new NativeCadFile());
    READERS.add(new CatiaTreeReader());
    READERS.add(new ThreeDXmlReader());

    READERS.add(new StlReader());
    READERS.add(new ObjReader());
    // Tables go last: they take any text that is left.
  }

  private Formats() {}

  static ModelReader of(ModelFile file, byte[] head) {
    String name = String.valueOf(file.path().getFileName()).toLowerCase(Locale.ROOT);
    if (head.length == 0) {
      throw new Refusal(
          "empty-file", file.name(), "The file is empty.", "Save or export it again.");
    }
    for (ModelReader reader : READERS) {
      if (reader.recognises(name, head)) return reader;
    }
    throw new Refusal(
        "unknown-format",
        file.name(),
        "The format of this file is not known.",
        "Use STEP, 3DXML, STL, OBJ, a CATIA tree export, an R-function program (.rf) or a table (CSV, TSV, XLSX).");
  }
}
