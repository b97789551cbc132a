package org.massinertia.importer.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.massinertia.importer.Samples.sum;
import static org.massinertia.importer.table.Worksheets.workbook;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.massinertia.importer.Samples;
import org.massinertia.model.space.Vec3;

/** Worksheets with something beside the table. */
class PanelTest {
  private static final String HALVES =
      """
      ,Mass (kg),X (m),,,Mass (kg),X (m)
      Wing,2,1,,Radio,1,3
      Body,4,5,,Seat,3,7
      """;

  private Samples samples;

  @BeforeEach
  void open(@TempDir Path folder) {
    samples = new Samples(folder);
  }

  @Test
  void twoHalvesAreOneTableIfATotalCoversBoth() throws IOException {
    var total = sum(samples.read("w.xlsx", workbook(HALVES + ",,,,Total,10,")).root());
    assertEquals(10, total.mass(), 1e-12);
    assertEquals(4.6, total.cg().x(), 1e-12);
  }

  @Test
  void withoutSuchATotalTheUserChooses() throws IOException {
    samples.refused(
        "w.xlsx", workbook(HALVES + "Total,6,,,Total,4,"), "ambiguous-column", "side by side");
    String right = "aggregates: [{file: w.xlsx, table: {columns: {name: E, mass: F, x: G}}}]";
    assertEquals(4, sum(samples.read("p.yaml", right).root()).mass(), 1e-12);
  }

  @Test
  void namedValuesBesideTheHeadingsAreNoColumns() throws IOException {
    String rows =
        """
        Part,Mass (kg),X (m),,Arm of the pilot,2.1
        Wing,2,1,,Weight of the pilot,77
        Body,4,5,,Arm of the fuel,2.4
        Tail,2,9
        """;
    assertEquals(5, sum(samples.read("w.xlsx", workbook(rows)).root()).cg().x(), 1e-12);
  }

  @Test
  void aGapDoesNotCutOffAColumnThatHasNumbers() throws IOException {
    String rows =
        """
        Part,Mass (kg),X (m),,Z (m),,9.81
        Wing,2,1,,2
        Body,4,5,,2
        Tail,2,9,,2
        """;
    assertEquals(
        0,
        sum(samples.read("w.xlsx", workbook(rows)).root()).cg().distanceTo(new Vec3(5, 0, 2)),
        1e-12);
  }

  @Test
  void inputsToTheLeftLendNoMassesToTheTable() throws IOException {
    String rows =
        """
        Inputs,Mass (kg),,Parts,,Arm (m)
        Limit,30,,Part,Mass (kg),X
        Crew,77,,Wing,2,1
        Fuel,20,,Body,4,5
        Oil,1,,Tail,2,9
        """;
    var total = sum(samples.read("w.xlsx", workbook(rows)).root());
    assertEquals(8, total.mass(), 1e-12);
    assertEquals(5, total.cg().x(), 1e-12);
  }
}
