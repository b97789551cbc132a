package org.massinertia.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.massinertia.engine.Trees.at;
import static org.massinertia.engine.Trees.bar;
import static org.massinertia.engine.Trees.block;
import static org.massinertia.engine.Trees.calculate;
import static org.massinertia.engine.Trees.codes;
import static org.massinertia.engine.Trees.mirrored;
import static org.massinertia.engine.Trees.node;
import static org.massinertia.engine.Trees.placed;
import static org.massinertia.engine.Trees.point;
import static org.massinertia.engine.Trees.spec;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.massinertia.model.body.Overlap;
import org.massinertia.model.body.OverlapSearch;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.results.Results;
import org.massinertia.model.space.CoordinatePlane;
import org.massinertia.model.space.Frame;
import org.massinertia.model.tree.Occurrence;
import org.massinertia.model.tree.Solid;

class OverlapsTest {

  private static Results watched(
      OverlapSearch extent, UnaryOperator<Overlap> watch, Occurrence... aggregates) {
    return Watched.run(extent, 0, (effort, found) -> watch.apply(found), aggregates);
  }

  private static Finding only(Results results, String code) {
    assertEquals(List.of(code), codes(results));
    return results.findings().get(0);
  }

  private static void assertSays(Finding finding, String... parts) {
    for (String part : parts) {
      assertTrue(finding.message().contains(part), finding.message());
    }
  }

  @Test
  void anOverlapAcrossAggregatesIsWeighedAtTheLesserDensity() {
    Occurrence lug = node("Lug", block(0.8, 0, 0, 1.3, 0.1, 0.1).density(8000.0));
    Results results = calculate(node("Wing", spec(), bar("Spar", 0, 1)), node("Body", spec(), lug));
    assertSays(
        only(results, "overlap"), "Wing/Spar and Body/Lug", "40 % of the second", "about 2 kg");
  }

  @Test
  void theBodiesOfOnePartAreHeldAgainstEachOther() {
    List<Solid> bodies =
        List.of(
            Solid.of(Block.of(0, 0, 0, 1, 0.1, 0.1)), Solid.of(Block.of(0.7, 0, 0, 1.2, 0.1, 0.1)));
    assertSays(
        only(calculate(node("Beam", spec().solids(bodies).density(1000.0))), "overlap"),
        "Beam (Body 2) and Beam (Body 1)",
        "about 3 kg");
  }

  @Test
  void partsThatTouchGiveNoFindingHoweverTheyAreTurned() {
    Occurrence both = node("Both", spec(), bar("One", 0, 1), bar("Two", 1, 2.5));
    assertEquals(
        List.of(), codes(calculate(placed(both, Frame.fromRotation(at(1, 2, 3), at(10, 20, 30))))));
  }

  @Test
  void shallowOverlapsAreSummedInOneLineBesideTheRealOne() {
    // Each joint is a layer of 1 mm, which is 10 g.
    Occurrence[] chain =
        IntStream.range(0, 21)
            .mapToObj(i -> bar("Link " + i, 0.05 * i, 0.05 * i + 0.051))
            .toArray(Occurrence[]::new);
    Results results =
        calculate(node("Chain", spec(), chain), bar("Spar", 2, 3), bar("Copy", 2.1, 2.9));
    assertEquals(List.of("overlap", "small-overlaps"), codes(results));
    assertSays(results.findings().get(1), "About 0.2 kg", "20 small");
  }

  @Test
  void aPairThatRecursIsExaminedOnceAndCountedEverywhere() {
    Occurrence spar = bar("Spar", 0, 1),
        lug = bar("Lug", 0.8, 1.2),
        joint = node("Joint", spec(), spar, lug);
    Frame aside = Frame.fromRotation(at(0, -5, 0), at(0, 30, 0));
    Occurrence[] joints =
        IntStream.range(0, 40)
            .mapToObj(i -> placed(joint, Frame.at(at(0, i, 0))))
            .toArray(Occurrence[]::new);
    AtomicInteger asked = new AtomicInteger();
    Results results =
        watched(
            OverlapSearch.QUICK,
            overlap -> {
              asked.incrementAndGet();
              return overlap;
            },
            node("Wing", spec(), joints),
            node("Loose", spec(), placed(spar, aside), placed(lug, aside)));
    assertSays(only(results, "overlap"), "about 82 kg", "41 such places");
    assertEquals(1, asked.get());
  }

  @Test
  void aSearchThatRunsOutHasTakenTheLargestAndSaysWhatIsLeft() {
    Occurrence[] bars = {
      bar("A", 0, 1), bar("Small", 0.8, 1.3), bar("B", 5, 6), bar("Large", 5.4, 6.1)
    };
    UnaryOperator<Overlap> costly =
        found -> new Overlap(found.volume(), found.depth(), found.wall(), true, 1_000_000_000_000L);

    Results quick = watched(OverlapSearch.QUICK, costly, bars);
    assertEquals(List.of("overlap", "overlap-search-stopped"), codes(quick));
    assertSays(quick.findings().get(0), "Large and B", "about 6 kg");
    assertSays(quick.findings().get(1), "after 1 pair", "--overlaps complete");
    assertEquals(
        List.of("overlap", "overlap"), codes(watched(OverlapSearch.COMPLETE, costly, bars)));
    assertEquals(List.of(), codes(watched(OverlapSearch.NONE, costly, bars)));
  }

  @Test
  void aPairThatGivesNoAnswerIsNotPassedAsClear() {
    UnaryOperator<Overlap> blind = found -> new Overlap(0, 0, 0, false, 0);
    assertSays(
        only(
            watched(OverlapSearch.QUICK, blind, bar("Spar", 0, 1), bar("Lug", 0.9, 1.2)),
            "overlap-unknown"),
        "Lug and Spar");
  }

  @Test
  void aKnownMassIsNotSaidToBeWrong() {
    Results results =
        calculate(node("Wing", spec().mass(14.0), bar("Spar", 0, 1), bar("Lug", 0.8, 1.2)));
    assertSays(only(results, "overlap"), "the total stands");
  }

  @Test
  void aTwinThatReachesThroughItsPlaneIsToldButOneThatEndsThereIsNot() {
    Occurrence through = node("Wing", block(0, -0.15, 0, 0.1, 2, 0.1).density(1000.0));
    assertSays(
        only(calculate(mirrored(through)), "mirror-overlap"), "Wing reaches through", "about 3 kg");
    assertEquals(
        List.of(),
        codes(calculate(mirrored(node("Wing", block(0, 0, 0, 0.1, 2, 0.1).density(1000.0))))));
  }

  @Test
  void aWholeModelUnderSymmetricIsOneFinding() {
    Results results =
        calculate(
            node(
                "Wing",
                spec().symmetric(CoordinatePlane.XZ),
                node("Box", block(0, -1, 0, 0.1, 1, 0.1).density(1000.0)),
                node("Left", block(0, -2, 0, 0.1, -1, 0.1).density(1000.0)),
                node("Right", block(0, 1, 0, 0.1, 2, 0.1).density(1000.0))));
    assertSays(only(results, "mirror-overlap"), "Wing is declared `symmetric`", "about 40 kg");
  }

  @Test
  void itemsWithoutGeometryOnBothSidesAreAWholeModelToo() {
    Occurrence right = node("Right", point(30, 1, 2, 0)),
        stray = node("Stray", point(1, 1, -0.1, 0));
    assertEquals(
        List.of(),
        codes(calculate(node("Gear", spec().symmetric(CoordinatePlane.XZ), right, stray))));
    Results whole =
        calculate(
            node(
                "Gear",
                spec().symmetric(CoordinatePlane.XZ),
                right,
                node("Left", point(29, 1, -2, 0))));
    assertSays(only(whole, "symmetric-both-sides"), "30 kg on one and 29 kg on the other");
  }

  @Test
  void aFailureInTheSearchFailsTheRun() {
    UnaryOperator<Overlap> failing =
        found -> {
          throw new IllegalStateException("The body is broken");
        };
    assertThrows(
        IllegalStateException.class,
        () -> watched(OverlapSearch.QUICK, failing, bar("Spar", 0, 1), bar("Lug", 0.9, 1.2)));
  }

  @Test
  void oneCopyIsFoundAmongThousandsOfPlaces() {
    Occurrence rivet = node("Rivet", point(0.002, 0, 0, 0));
    Occurrence[] row =
        IntStream.rangeClosed(0, 3000)
            .mapToObj(i -> placed(rivet, Frame.at(at(0.01 * (i % 3000), 0, 0))))
            .toArray(Occurrence[]::new);
    assertSays(
        only(calculate(node("Seam", spec(), row)), "placed-twice"), "0.002 kg is counted twice");
  }
}
