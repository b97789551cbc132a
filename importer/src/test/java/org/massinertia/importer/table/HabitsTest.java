package org.massinertia.importer.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.massinertia.importer.Samples.assertNear;
import static org.massinertia.importer.Samples.codes;
import static org.massinertia.importer.Samples.product;
import static org.massinertia.importer.Samples.sum;
import static org.massinertia.importer.table.Worksheets.workbook;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.massinertia.importer.Samples;
import org.massinertia.model.project.Project;
import org.massinertia.model.space.Vec3;

/** Habits of people who lay out a weight sheet by hand. A slash parts the rows. */
class HabitsTest {
  private Samples samples;

  @BeforeEach
  void open(@TempDir Path folder) {
    samples = new Samples(folder);
  }

  private static String lines(String rows) {
    return rows.replace(" / ", "\n");
  }

  private Project read(String rows) {
    return samples.read("w.csv", lines(rows));
  }

  private static double mass(Project project) {
    return sum(project.root()).mass();
  }

  @ParameterizedTest
  @CsvSource({
    "Distance from centreline (m), 0, 4, 0",
    "Distance from keel (m), 0, 0, 4",
    "Height above ground (m), 0, 0, 4",
    "Distance along Y axis (m), 0, 4, 0",
    "X distance from Y axis (m), 4, 0, 0",
    "Arm (in aft of datum), 0.1016, 0, 0",
    "Fore-aft y (in from front), 0, 0.1016, 0"
  })
  void aHeadingTellsTheAxisByWhatItMeasuresFrom(String heading, double x, double y, double z) {
    assertNear(
        new Vec3(x, y, z), sum(read("Part,Mass (kg)," + heading + " / A,2,1 / B,6,5").root()).cg());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Distance from Y axis (m)",
        "To Z-axis distance (m)",
        "Moment about Y axis (kg m)"
      })
  void aDistanceFromAnAxisIsNoCoordinateAlongIt(String heading) {
    assertTrue(product(read("Part,Mass (kg)," + heading + " / A,2,1 / B,6,5"), "A").unlocated());
  }

  @Test
  void aUnitOfOneLetterMayStandWithinAName() {
    var total =
        sum(
            read("part,qty,mass_g_each,mass_g_total,x_m_from_nose / A,2,1000,2000,1 / B,1,6000,6000,5")
                .root());
    assertEquals(8, total.mass(), 1e-12);
    assertEquals(4, total.cg().x(), 1e-12);
  }

  @Test
  void aTotalShowsACountUnderAnyHeading() {
    assertEquals(17, mass(read("Part,Mass (kg),Kpl / A,2,4 / B,3,1 / C,3,2 / Total,17,")), 1e-12);
  }

  @Test
  void whatMayBeACountIsNamedUnlessATotalShowsThatItIsNone() {
    String rows = "Part,Mass (kg),Kpl / A,2,4 / B,3,1 / C,4,2";
    assertEquals(9, mass(read(rows)), 1e-12);
    assertTrue(codes(read(rows)).contains("rival-column"));
    assertFalse(codes(read(rows + " / Total,9,")).contains("rival-column"));
    assertFalse(codes(read(rows.replace("Kpl", "Zone"))).contains("rival-column"));
    assertEquals(19, mass(read(rows.replace("Kpl", "Stück"))), 1e-12);
  }

  @Test
  void ofTwoMassesThatCountsWhichTheFormulasAddUp() throws IOException {
    String rows = "Part,Low (kg),High (kg),Check / A,2,3,=SUM(C2:C3) / B,6,8";
    Project project = samples.read("w.xlsx", workbook(lines(rows)));
    assertEquals(11, mass(project), 1e-12);
    assertTrue(codes(project).contains("rival-column"));
    samples.refused("w.xlsx", workbook(lines(rows + ",=SUM(B2:B3)")), "duplicate-column");
    samples.refused("w.xlsx", workbook(lines(rows + " / Total,8")), "duplicate-column");
  }

  @ParameterizedTest
  @CsvSource({"B, 4", "E, 5"})
  void aChosenMassGoesWithTheArmsOfItsOwnLoading(String letter, double x) {
    samples.write(
        "w.csv",
        lines(
            ",Gear down,,,Gear up / Part,Mass (kg),Arm (m),Moment,Mass (kg),Arm (m),Moment / Gear,2,1,2,2,5,10 / Wing,2,3,6,2,3,6 / Body,4,6,24,4,6,24"));
    Project project =
        samples.read(
            "p.yaml", "aggregates: [{file: w.csv, table: {columns: {mass: " + letter + "}}}]");
    assertEquals(x, sum(project.root()).cg().x(), 1e-12);
  }

  @Test
  void theColumnsOfASummaryAreToldApartLikeAnyOthers() {
    samples.refused(
        "w.csv",
        lines("Part,Low (kg),High (kg) / Wing total,2,3 / Tail total,6,8"),
        "duplicate-column");
  }

  @Test
  void twoVehiclesInOneListAreNotAddedUnlessATotalDoesSo() {
    String rows =
        "Part,Vehicle,Mass (kg) / Nose,S1,1 / Tube,S1,2 / Nose,S2,4 / Tube,S2,8 / Radio,,16";
    samples.refused("w.csv", lines(rows), "ambiguous-rows", "{rows: \"4-6\"}");
    assertEquals(
        28,
        mass(samples.read("p.yaml", "aggregates: [{file: w.csv, table: {rows: \"4-6\"}}]")),
        1e-12);
    assertEquals(31, mass(read(rows + " / Total,,31")), 1e-12);
    assertEquals(31, mass(read(rows.replace("Vehicle", "Stage"))), 1e-12);
  }

  @Test
  void anAverageIsNoItemButMaxMayBeAPassenger() {
    assertEquals(8, mass(read("Part,Mass (kg),X (m) / A,2,1 / Max,6,5 / Average,4,3")), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"With 20% margin", "Max mass", "Weight limit"})
  void aBoundThatIsAddedIsNamed(String name) {
    assertTrue(
        codes(read("Part,Mass (kg) / A,2 / B,8 / " + name + ",12")).contains("possible-total"));
  }

  @Test
  void theRowsOfAGroupNeedNotStandTogetherToHaveASubtotal() {
    String rows =
        "Part,Group,Mass (kg) / A,Wing,2 / B,Tail,7 / C,Wing,4 / D,Tail,1 / Wing subtotal,,6 / Tail subtotal,,8";
    assertEquals(14, mass(read(rows)), 1e-12);
    assertFalse(codes(read(rows)).contains("subtotal-mismatch"));
    assertTrue(codes(read(rows.replace(",,6", ",,3"))).contains("subtotal-mismatch"));
  }

  @Test
  void aWrongGrandTotalIsHeldAgainstAllItems() {
    Project project = read("Part,Mass (kg) / A,20 / B,70 / Others, / C,1 / Total,99");
    assertTrue(
        project.findings().stream()
            .anyMatch(finding -> finding.message().contains("add up to 91 kg")));
  }

  @Test
  void oneWordInEveryCellIsARule() {
    assertEquals(8, mass(read("Part,Mass (kg),X (m) / A,2,1 / B,6,5 / END,END,END")), 1e-12);
  }

  @Test
  void aRoughNumberIsNoHeading() {
    samples.refused("w.csv", lines("Battery,~40 lb / Loaded,150 lb / Limit,190 lb"), "no-headings");
  }

  @Test
  void theErrorOfAFormulaIsCalledOne() {
    samples.refused(
        "w.csv",
        lines("Part,Mass (kg) / A,2 / B,#VALUE!"),
        "not-a-number",
        "error of a formula",
        "left-out");
  }

  @Test
  void anArmFromEachItemsOwnDatumIsDoubtedUnlessTheDatumsAreGiven() {
    assertTrue(
        codes(read("Part,Mass (kg),CG from own front (m) / A,2,1 / B,6,0.5"))
            .contains("other-axes"));
    Project placed =
        read("Part,Mass (kg),CG from own front (m),Origin X (m) / A,2,1,0 / B,6,0.5,4.5");
    assertFalse(codes(placed).contains("other-axes"));
    assertEquals(4, sum(placed.root()).cg().x(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Item,Mass,X / ,kg,m / Wing,6,5 /  / Item,Mass,X / ,g,m / Radio,2000,1",
        "Item,Mass,X / ,kg,m / Wing,6,5 /  / Avionics (masses in g) / Item,Mass,X / Radio,2000,1",
        "Item,Mass (kg),X (m) / Wing,6,5 /  /  / Avionics / Item,Mass (g),X (m) / Radio,2000,1"
      })
  void aSecondTableInAnotherUnitIsNotAddedInThatOfTheFirst(String rows) {
    samples.write("w.csv", lines(rows));
    samples.refused(
        "p.yaml",
        "aggregates: [{file: w.csv, table: {rows: '2-3, 7'}}]",
        "ambiguous-rows",
        "table: {rows: 7-, units: {mass: g}}");
    Project second =
        samples.read("p.yaml", "aggregates: [{file: w.csv, table: {rows: 7-, units: {mass: g}}}]");
    assertEquals(2, product(second, "Radio").mass(), 1e-12);
  }

  @Test
  void aSecondRowOfUnitsIsHeededWithoutAProjectFile() {
    String rows = "Item,Mass,X / ,kg,mm / Wing,6,5 /  / Item,Mass,X / ,UNIT,mm / Radio,2,1";
    samples.refused("w.csv", lines(rows.replace("UNIT", "g")), "ambiguous-rows", "in g");
    assertEquals(8, mass(read(rows.replace("UNIT", "kg"))), 1e-12);
  }

  @Test
  void inALongListARowThatEqualsItsNeighboursByChanceStillWeighs() {
    StringBuilder rows = new StringBuilder("Name,Mass (kg),X (m)");
    for (int i = 0; i < 600; i++) {
      rows.append(
          " / Rivet "
              + i
              + ",5,"
              + i % 7
              + (i == 300 ? " / Pump,3,2 / Clip,1,6 / Bracket,4,3" : ""));
    }
    assertEquals(3008, mass(read(rows.toString())), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"slug·ft²", "слаг·фут²"})
  void aUnitOfInertiaIsReadInEveryLanguageOfTheReports(String unit) {
    Project project = read("Name,Mass [унція],X (m),Ixx [" + unit + "] / A,16,1,1");
    assertEquals(0.45359237, mass(project), 1e-12);
    assertEquals(1.355818, product(project, "A").inertia().ixx(), 1e-6);
  }
}
