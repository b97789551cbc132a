package org.massinertia.importer.table;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.reading.ModelReader;
import org.massinertia.importer.reading.Reading;
import org.massinertia.importer.text.TextFile;
import org.massinertia.model.graph.GraphNode;

/** Reads a weight table or a PDM structure table. Its root is the file. */
public final class TableReader implements ModelReader {
  private static final Pattern ENDING =
      Pattern.compile("\\.(csv|tsv|tab|txt|text|dat|prn|xls[xmb]?|ods)$");
  private static final Set<Column> STRUCTURE =
      EnumSet.of(Column.MASS, Column.TOTAL_MASS, Column.FILE, Column.PARENT, Column.LEVEL);

  @Override
  public boolean recognises(String fileName, byte[] head) {
    return ENDING.matcher(fileName).find() || !TextFile.isBinary(head);
  }

  @Override
  public GraphNode read(ModelFile file, Reading reading) {
    SourceTable table = open(file, reading);
    Structure structure = Structure.read(table, reading.passport());
    if (!table.has(Column.FILE)) {
      return TableGraph.build(structure, reading);
    }
    return reading.finishWithOthers(
        whole -> {
          table.reportTo(whole);
          return TableGraph.build(structure, whole);
        });
  }

  static SourceTable open(ModelFile file, Reading reading) {
    return new SourceTable(
        file,
        reading,
        new Purpose(
            columns -> columns.size() >= 2 && !Collections.disjoint(columns, STRUCTURE),
            "A weight table needs headings such as Name, Mass (kg), X (mm), Y (mm), Z (mm). Other formats that are read: STEP, 3DXML, STL, OBJ, Nastran decks, CATIA tree exports and R-function programs (.rf). Other headings can be given their meaning in a project file, with table: {columns: {name: A, mass: B, x: C}}.",
            true));
  }
}
