package org.massinertia.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.massinertia.engine.Trees.assertNear;
import static org.massinertia.engine.Trees.assertTells;
import static org.massinertia.engine.Trees.at;
import static org.massinertia.engine.Trees.axis;
import static org.massinertia.engine.Trees.bar;
import static org.massinertia.engine.Trees.block;
import static org.massinertia.engine.Trees.bodies;
import static org.massinertia.engine.Trees.calculate;
import static org.massinertia.engine.Trees.codes;
import static org.massinertia.engine.Trees.masses;
import static org.massinertia.engine.Trees.mirrored;
import static org.massinertia.engine.Trees.node;
import static org.massinertia.engine.Trees.partial;
import static org.massinertia.engine.Trees.placed;
import static org.massinertia.engine.Trees.point;
import static org.massinertia.engine.Trees.refused;
import static org.massinertia.engine.Trees.spec;
import static org.massinertia.engine.Trees.total;
import static org.massinertia.engine.Trees.tree;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.massinertia.model.body.Body;
import org.massinertia.model.body.OverlapSearch;
import org.massinertia.model.finding.Progress;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.project.WeightRules;
import org.massinertia.model.results.Results;
import org.massinertia.model.space.CoordinatePlane;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;
import org.massinertia.model.tree.Occurrence;
import org.massinertia.model.tree.StiffnessAxis;

class CuttingTest {
  private static final StiffnessAxis ALONG_Y = axis(2, at(0, 0, 0), at(0, 2, 0));

  private static Results halved(Body body) {
    return calculate(
        node("Wing", bodies(body).density(100.0).axis(axis(2, at(0, 0.5, 0.5), at(1, 0.5, 0.5)))));
  }

  private static Results atTolerance(double tolerance, Occurrence wing) {
    return calculate(
        WeightRules.NONE,
        tree(node("Aircraft", spec(), wing), List.of()),
        EngineOptions.withTolerance(tolerance));
  }

  private static double[] cut(Occurrence... parts) {
    return masses(calculate(node("Wing", spec().axis(ALONG_Y), parts)).aggregates().get(0));
  }

  private static Occurrence cable(Vec3... points) {
    return node("Cable", spec().mass(12.0).along(List.of(points)));
  }

  @Test
  void piecesThatMissTheWholeAreRescaledAndTheGapIsTheirError() {
    Results results = halved(Flawed.cube(1 / 1.004, 0, 0));
    assertArrayEquals(new double[] {50, 50}, masses(results.aggregates().get(0)), 1e-9);
    assertEquals(0.004, results.aggregates().get(0).compartments().get(0).local().error(), 1e-12);
    assertTells(results, "pieces-differ", "Wing", "0.004");
  }

  @ParameterizedTest
  @CsvSource({
    "1.0009, 5e-5, 5e-5, false, false",
    "1.0011, 5e-5, 5e-5, true, false",
    "1, 1e-4, 1.9e-4, false, false",
    "1, 1e-4, 2.1e-4, false, true"
  })
  void aGapOrAnErrorIsToldOnlyWellBeyondWhatTheBodyAdmits(
      double share, double wholeError, double pieceError, boolean differ, boolean rough) {
    List<String> codes = codes(halved(Flawed.cube(share, wholeError, pieceError)));
    assertEquals(differ, codes.contains("pieces-differ"));
    assertEquals(rough, codes.contains("tolerance-not-reached"));
  }

  @Test
  void aGapAboveOnePercentIsRefusedUnlessTheToleranceIsAsCoarse() {
    Occurrence wing =
        node(
            "Wing",
            bodies(Flawed.cube(1.015, 0, 0)).density(100.0).axis(axis(2, Vec3.ZERO, Vec3.X)));
    assertEquals(List.of("cut-failed Wing"), refused(() -> calculate(wing)));
    assertEquals(100, total(atTolerance(1e-3, wing)).mass(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"0.2, 0, 100", "0.8, 100, 0"})
  void inAPartialRunWhatCannotBeCutStaysOnTheSideOfItsCentre(
      double station, double before, double after) {
    Results results =
        partial(
            node(
                "Wing",
                bodies(Flawed.cube(0.5, 0, 0))
                    .density(100.0)
                    .axis(
                        new StiffnessAxis(
                            List.of(Vec3.ZERO, Vec3.X), List.of(), List.of(station), null))));
    assertArrayEquals(new double[] {before, after}, masses(results.aggregates().get(0)), 1e-9);
  }

  @Test
  void aLineIsCutWhicheverWayItRunsAndWhatLiesInAPlaneHasReachedIt() {
    assertArrayEquals(new double[] {3, 9}, cut(cable(at(0, 4, 0), at(0, 0, 0))), 1e-12);
    assertArrayEquals(
        new double[] {3, 9},
        cut(cable(at(0, -1, 0), at(0, 1, 0), at(3, 1, 0), at(3, 4, 0))),
        1e-12);
    assertArrayEquals(
        new double[] {4, 8}, cut(cable(at(0, 5, 0), at(0, 1, 0), at(0, -1, 0))), 1e-12);
  }

  @Test
  void eachPieceOfALineIsARod() {
    Results results =
        calculate(
            node(
                "Wing",
                spec().axis(axis(3, at(0, 0, 0), at(0, 6, 0))),
                cable(at(0, 0, 0), at(0, 6, 0))));
    assertNear(
        MassProperties.lumped(4, at(0, 3, 0), new Inertia(4 / 3.0, 0, 4 / 3.0, 0, 0, 0)),
        results.aggregates().get(0).compartments().get(1).estimate().properties());
  }

  @Test
  void aSymmetricPartIsCompletedBeforeItIsCut() {
    Occurrence rib =
        placed(
            node("Rib", block(0, 0, 0, 1, 1, 1).density(40.0).symmetric(CoordinatePlane.XZ)),
            Frame.at(at(0, 1.5, 0)));
    assertArrayEquals(new double[] {20, 60}, cut(rib), 1e-12);
  }

  @Test
  void aPointOnAPlaneInATurnedAssemblyHasReachedIt() {
    assertArrayEquals(
        new double[] {0, 7},
        cut(
            placed(
                node("Pump", point(7, 1, 0, 0)), Frame.fromRotation(at(0, 2, 0), at(0, 0, -90)))),
        1e-12);
  }

  @Test
  void everyStageOfARunIsReportedAndEqualCutsAreMadeOnce() {
    Set<String> steps = Collections.synchronizedSet(new TreeSet<>());
    Occurrence rib = node("Rib", block(0, 0, 0, 1, 2, 1).density(50.0));
    Progress progress = (stage, done, total) -> steps.add(stage + " " + done + "/" + total);
    calculate(
        WeightRules.NONE,
        tree(
            node(
                "Aircraft",
                spec(),
                mirrored(
                    node("Wing", spec().axis(ALONG_Y), rib, placed(rib, Frame.at(at(2, 0, 0)))))),
            List.of()),
        new EngineOptions(1e-9, progress, UnaryOperator.identity(), OverlapSearch.NONE, false));
    assertTrue(
        steps.containsAll(
            List.of(
                "Integrating 0/1",
                "Integrating 1/1",
                "Cutting 0/1",
                "Cutting 1/1",
                "Centering 0/0")),
        steps::toString);
  }

  @Test
  void piecesThatAreNoNumbersAreRefusedOrTheBodyStaysWhole() {
    Occurrence wing =
        node(
            "Wing",
            bodies(Flawed.cube(Double.NaN, 0, 0)).density(100.0).axis(axis(2, Vec3.ZERO, Vec3.X)));
    assertEquals(List.of("cut-failed Wing"), refused(() -> calculate(wing)));
    assertEquals(100, Arrays.stream(masses(partial(wing).aggregates().get(0))).sum(), 1e-9);
  }

  private static Occurrence cutAt(double station, Flawed body) {
    return node(
        "Wing",
        bodies(body)
            .density(100.0)
            .axis(
                new StiffnessAxis(List.of(Vec3.ZERO, Vec3.X), List.of(), List.of(station), null)));
  }

  @Test
  void aPieceWithAnErrorAboveOnePerCentIsNotWeighedUnlessItIsASliver() {
    Occurrence rough = cutAt(0.5, Flawed.cube(1, 0, 0.011));
    assertEquals(List.of("too-inexact Wing"), refused(() -> calculate(rough)));
    assertFalse(partial(rough).complete());
    assertTrue(calculate(cutAt(0.5, Flawed.cube(1, 0, 0.009))).complete());
    assertTrue(calculate(cutAt(1e-4, Flawed.cube(1, 0, 0.9))).complete());
    assertEquals(
        List.of("too-inexact Wing"), refused(() -> calculate(cutAt(1e-3, Flawed.cube(1, 0, 0.9)))));
  }

  @Test
  void aToleranceCoarserThanOnePerCentLetsSuchErrorsPass() {
    assertTrue(atTolerance(0.05, cutAt(0.5, Flawed.cube(1, 0.04, 0.04))).complete());
    assertTrue(atTolerance(0.05, cutAt(0.5, Flawed.cube(1, 0, 0.04))).complete());
    for (Flawed worse : List.of(Flawed.cube(1, 0.06, 0), Flawed.cube(1, 0, 0.06))) {
      assertEquals(
          List.of("too-inexact Wing"), refused(() -> atTolerance(0.05, cutAt(0.5, worse))));
    }
  }

  @Test
  void aBodysOwnRefusalToBeCutGetsItsPathInAnAggregateAndInALoad() {
    assertEquals(List.of("too-fine Wing"), refused(() -> halved(Flawed.cube(-1, 0, 0))));
    Plan plan =
        new Plan().load(node("Fuel", bodies(Flawed.cube(-1, 0, 0)).density(800.0)), true, null);
    assertEquals(List.of("too-fine Fuel"), refused(() -> plan.run(Map.of())));
  }

  /** So many that the first aggregate is cut before the second is looked at. */
  @Test
  void thousandsOfStraddlingPartsAreEachHalved() {
    Occurrence spar = bar("Spar", 0, 1);
    Occurrence[] spars =
        IntStream.range(0, 6000)
            .mapToObj(
                i -> placed(spar, Frame.at(at(0, 0.2 * (i % 80), 0.2 * Math.floorDiv(i, 80)))))
            .toArray(Occurrence[]::new);
    Occurrence wing = node("Wing", spec().axis(axis(2, at(0, 0, 0), at(1, 0, 0))), spars);
    Results results = calculate(wing, placed(wing, Frame.at(at(2, 0, 0))));
    results
        .aggregates()
        .forEach(each -> assertArrayEquals(new double[] {30_000, 30_000}, masses(each), 1e-6));
  }
}
