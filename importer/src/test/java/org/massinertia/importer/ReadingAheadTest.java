package org.massinertia.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.massinertia.importer.Samples.codes;

import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.massinertia.model.project.Project;

class ReadingAheadTest {
  /** The warning about a number comes while the rows are read, and that of the revisions after. */
  @Test
  void tablesThatNameFilesLoseNoFindingAndShareTheFiles(@TempDir Path folder) {
    Samples samples = new Samples(folder);
    samples.write("rib.obj", Samples.tetrahedron(100));
    for (String name : new String[] {"left.csv", "right.csv"}) {
      samples.write(
          name,
          """
          Name;Part number;Revision;File;Origin X;Origin Y;Origin Z
          Rib;R1;A;rib.obj;0,5;0;0
          Rib;R1;B;rib.obj;1.200;0;0
          """);
    }
    Project project = samples.read("p.yaml", "aggregates: [{file: left.csv}, {file: right.csv}]");
    assertEquals(2, Collections.frequency(codes(project), "number-format"));
    assertEquals(2, Collections.frequency(codes(project), "two-revisions"));
    assertEquals(2, project.passport().readings().size());
    assertEquals(1, Samples.all(project, "Product", "rib").size());
  }
}
