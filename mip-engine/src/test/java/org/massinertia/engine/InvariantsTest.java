package org.massinertia.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.massinertia.engine.Trees.assertNear;
import static org.massinertia.engine.Trees.at;
import static org.massinertia.engine.Trees.axis;
import static org.massinertia.engine.Trees.block;
import static org.massinertia.engine.Trees.calculate;
import static org.massinertia.engine.Trees.codes;
import static org.massinertia.engine.Trees.find;
import static org.massinertia.engine.Trees.mirrored;
import static org.massinertia.engine.Trees.node;
import static org.massinertia.engine.Trees.placed;
import static org.massinertia.engine.Trees.spec;
import static org.massinertia.engine.Trees.total;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.results.Aggregate;
import org.massinertia.model.results.Breakdown;
import org.massinertia.model.results.Comparison;
import org.massinertia.model.results.Results;
import org.massinertia.model.results.TreeNode;
import org.massinertia.model.space.CoordinatePlane;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;
import org.massinertia.model.tree.Occurrence;
import org.massinertia.model.tree.Placing;
import org.massinertia.model.tree.StiffnessAxis;

class InvariantsTest {
  private static Vec3 vector(Random random, double size) {
    return at(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(size);
  }

  private static Frame frame(Random random) {
    return Frame.fromRotation(vector(random, 1), vector(random, 100));
  }

  private static Occurrence part(Random random, int depth) {
    Occurrence node =
        switch (random.nextInt(depth == 0 ? 3 : 5)) {
          case 0 ->
              node(
                  "Block",
                  block(
                          0,
                          0,
                          0,
                          random.nextDouble(0.1, 2),
                          random.nextDouble(0.1, 2),
                          random.nextDouble(0.1, 2))
                      .density(random.nextDouble(100, 8000)));
          case 1 ->
              node(
                  "Item",
                  spec()
                      .mass(random.nextDouble(1, 900))
                      .cg(vector(random, 1))
                      .inertia(new Inertia(3, 4, 5, 0.1, 0.2, 0.3)));
          case 2 ->
              node(
                  "Cable",
                  spec()
                      .mass(random.nextDouble(1, 900))
                      .along(List.of(vector(random, 1), vector(random, 1), vector(random, 1))));
          default ->
              node(
                  "Assembly",
                  spec()
                      .mass(random.nextBoolean() ? 500.0 : null)
                      .factor(random.nextDouble(0.5, 2))
                      .symmetric(random.nextBoolean() ? CoordinatePlane.YZ : null),
                  part(random, depth - 1),
                  part(random, depth - 1));
        };
    return new Occurrence(
        node.name(),
        node.definition(),
        new Placing(
            frame(random), random.nextInt(1, 3), random.nextBoolean() ? CoordinatePlane.XY : null));
  }

  private static Occurrence aggregate(Random random) {
    StiffnessAxis axis =
        axis(random.nextInt(1, 4), vector(random, 2), vector(random, 2), vector(random, 2));
    return placed(
        node(
            "Wing",
            spec().axis(axis).symmetric(random.nextBoolean() ? CoordinatePlane.XZ : null),
            part(random, 2),
            part(random, 1)),
        frame(random));
  }

  @Property(tries = 60, seed = "1")
  void compartmentsAddUpForAnyAxis(@ForAll long seed) {
    Results results = calculate(mirrored(aggregate(new Random(seed))));
    for (Aggregate aggregate : results.aggregates()) {
      assertNear(
          aggregate.estimate().properties(),
          aggregate.compartments().stream()
              .map(each -> each.local().toParent(each.frame()))
              .reduce(MassProperties.ZERO, MassProperties::plus));
      assertTrue(aggregate.compartments().stream().allMatch(each -> each.frame().isRightHanded()));
    }
    assertFalse(codes(results).contains("pieces-differ"));
  }

  @Property(tries = 40, seed = "2")
  void movingLeavesPrincipalMomentsAndLocalCompartmentsAlone(@ForAll long seed) {
    Random random = new Random(seed);
    Occurrence wing = aggregate(random);
    Results here = calculate(wing), there = calculate(placed(wing, frame(random)));
    assertNear(total(here).principal().moments(), total(there).principal().moments());
    assertEquals(
        here.aggregates().get(0).compartments().get(0).local().mass(),
        there.aggregates().get(0).compartments().get(0).local().mass(),
        1e-9 * total(here).mass());
  }

  @Property(tries = 40, seed = "3")
  void mirroringTwiceChangesNothing(@ForAll long seed) {
    Occurrence wing = aggregate(new Random(seed));
    Results twice = calculate(mirrored(node("Pair", spec(), mirrored(wing))));
    assertNear(
        total(calculate(wing)),
        find(twice, "Pair (mirrored)/Wing (mirrored)").estimate().properties());
  }

  @Property(tries = 40, seed = "4")
  void everyAssemblyIsTheSumOfItsChildrenAndBreakdownsOfTheirRows(@ForAll long seed) {
    Random random = new Random(seed);
    Results results =
        calculate(
            node("Wing", spec().group("Lift"), part(random, 3)),
            node("Tail", spec(), part(random, 2)));
    assertSums(results.tree().root());
    assertNear(
        total(results),
        results.breakdowns().get(0).rows().stream()
            .map(Breakdown.Row::properties)
            .reduce(MassProperties.ZERO, MassProperties::plus));
  }

  private static void assertSums(TreeNode node) {
    if (node.childCount() > 0) {
      assertNear(
          node.estimate().properties(),
          node.children().stream()
              .map(child -> child.estimate().properties())
              .reduce(MassProperties.ZERO, MassProperties::plus));
      node.children().forEach(InvariantsTest::assertSums);
    }
  }

  @Property(tries = 15, seed = "5")
  void everyRunHasTheSameDigits(@ForAll long seed) {
    assertEquals(calculate(aggregate(new Random(seed))), calculate(aggregate(new Random(seed))));
  }

  @Property(tries = 60, seed = "6")
  void theChangesBetweenAnyTwoRunsAddUp(@ForAll long seed) {
    Random random = new Random(seed);
    Occurrence kept = part(random, 1);
    Results before = calculate(node("Wing", spec(), kept, part(random, 2))),
        after = calculate(node("Wing", spec(), part(random, 2), kept, part(random, 1)));
    List<Comparison.Change> changes = RunComparison.between(before, after).changes();
    double scale = total(before).mass() + total(after).mass();
    assertEquals(
        total(after).mass() - total(before).mass(),
        changes.stream().mapToDouble(Comparison.Change::mass).sum(),
        1e-10 * scale);
    Vec3 moment =
        total(after)
            .cg()
            .times(total(after).mass())
            .minus(total(before).cg().times(total(before).mass()));
    assertEquals(
        0,
        changes.stream()
            .map(Comparison.Change::moment)
            .reduce(Vec3.ZERO, Vec3::plus)
            .distanceTo(moment),
        1e-10 * scale);
  }
}
