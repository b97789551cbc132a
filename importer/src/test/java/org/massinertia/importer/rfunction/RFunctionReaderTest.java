package org.massinertia.importer.rfunction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.massinertia.importer.ImportOptions;
import org.massinertia.importer.Importer;
import org.massinertia.importer.Samples;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.project.Project;
import org.massinertia.model.space.Region;

class RFunctionReaderTest {
  private static final String CUBE = "cube(a) = rfAND(x*(a - x), y*(a - y), z*(a - z));";

  @TempDir Path folder;

  private Samples samples() {
    return new Samples(folder);
  }

  private static double volume(Project project) {
    return project.graph().nodes().stream()
        .flatMap(node -> node.specification().solids().stream())
        .mapToDouble(solid -> solid.body().moments(Region.ALL, 1e-6).volume())
        .sum();
  }

  @Test
  void aProgramIsInMillimetresAndIncludesRelativeToEachFile() {
    samples().write("shapes/cube.rf", CUBE);
    samples().write("shapes/all.rf", "include \"cube.rf\"; side = 100;");
    assertEquals(
        1e-3,
        volume(
            samples()
                .read(
                    "part.rf",
                    "include \"shapes\\all.rf\"; include \"shapes/cube.rf\"; res = cube(side);")),
        1e-15);
  }

  @Test
  void anInlineBodyTakesTheProjectsUnitAndItsParametersUnconverted() {
    samples().write("cube.rf", CUBE);
    assertEquals(
        27,
        volume(
            samples()
                .read(
                    "p.yaml",
                    """
        units: {length: m}
        aggregates:
          - name: Block
            density: 1
            parameters: {side: 3}
            body: |
              include "cube.rf";
              side = 2; res = cube(side);
        """)),
        1e-12);
  }

  @Test
  void aFaultNamesTheFileThatHoldsIt() {
    samples().write("wrong.rf", "a = 1;\nb = a + c;");
    samples().refused("part.rf", "include \"wrong.rf\"; res = b;", "unknown-name", "wrong.rf:2:9");
  }

  @Test
  void aCycleOfIncludesIsRefused() {
    samples().write("other.rf", "include \"part.rf\";");
    samples().refused("part.rf", "include \"other.rf\"; res = 1;", "include-cycle", "other.rf:1:1");
  }

  @Test
  void anIncludeCannotLeaveTheFolderThatTheImportIsConfinedTo() {
    samples().write("outside.rf", CUBE);
    Path part = samples().write("upload/part.rf", "include \"../outside.rf\"; res = cube(1);");
    Refusal refusal =
        assertThrows(
            Refusal.class,
            () ->
                Importer.read(
                    part, new ImportOptions(null, null, Map.of(), part.getParent(), List.of())));
    assertTrue(
        refusal.getMessage().contains("part.rf:1") && refusal.getMessage().contains("outside.rf"),
        refusal.getMessage());
  }
}
