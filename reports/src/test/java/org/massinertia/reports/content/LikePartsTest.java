package org.massinertia.reports.content;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.results.ResultTree;
import org.massinertia.model.results.ResultTree.Child;
import org.massinertia.model.results.Results;
import org.massinertia.model.results.TreeNode;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;
import org.massinertia.reports.SampleAircraft;
import org.massinertia.reports.table.Measures;
import org.massinertia.reports.table.PrintedTable;

class LikePartsTest {
  private static final Frame TURNED = Frame.fromRotation(new Vec3(10, 0, 0), new Vec3(0, 0, 90));

  /** Two legs, one of them turned; each has three bolts of 2 kg and a heavier one of that name. */
  private static ResultTree legs() {
    MassProperties near = point(2, 1), far = point(2, 4), heavy = point(5, 0);
    MassProperties leg = near.plus(far.repeated(2)).plus(heavy);
    return new ResultTree(
        "Gear",
        List.of(
            SampleAircraft.item(near, List.of()),
            SampleAircraft.item(far, List.of()),
            SampleAircraft.item(heavy, List.of()),
            SampleAircraft.item(
                leg,
                List.of(
                    new Child("Bolt.1", 0, Frame.IDENTITY, 1),
                    new Child("Bolt.2", 1, Frame.IDENTITY, 2),
                    new Child("Bolt.3", 2, Frame.IDENTITY, 1))),
            SampleAircraft.item(
                leg.plus(leg.toParent(TURNED)),
                List.of(
                    new Child("Leg:1", 3, Frame.IDENTITY, 1), new Child("Leg:2", 3, TURNED, 1)))));
  }

  @Test
  void likePartsAreOneRowAtTheirCommonCentre() {
    List<TreeNode> legs = LikeParts.folded(legs()).root().children();
    assertEquals(List.of("Leg"), legs.stream().map(TreeNode::name).toList());
    assertEquals(
        List.of(6.0, 2.0), legs.get(0).children().stream().map(TreeNode::quantity).toList());

    // The bolts of one leg have their centre at (3, 0), and those of the turned one at (10, 3).
    MassProperties bolts = legs.get(0).child(0).estimate().properties();
    assertEquals(12, bolts.mass(), 1e-12);
    assertEquals(0, bolts.cg().minus(new Vec3(6.5, 1.5, 0)).length(), 1e-12);
  }

  @Test
  void thePartsListCountsThroughTheWholeTree() {
    Results results = SampleAircraft.withTree(legs());

    assertEquals(
        List.of(
            List.of("Bolt", "6", "2.0000", "12.0000"),
            List.of("Bolt", "2", "5.0000", "10.0000"),
            List.of("Total", "8", "", "22.0000")),
        PrintedTable.of(new PartsList(results, Measures.of(results), 10).table(), 10)
            .lines()
            .stream()
            .map(PrintedTable.Line::cells)
            .toList());
  }

  @Test
  void aSizeOrAStationIsNoMarkOfAnInstance() {
    assertEquals(
        List.of("Nut", "Nut", "Rivet 3.2", "Rib 7", "Wing"),
        Stream.of("Nut<3>", "Nut (12)", "Rivet 3.2", "Rib 7", "Wing (mirrored)")
            .map(Likeness::stem)
            .toList());
  }

  private static MassProperties point(double mass, double x) {
    return MassProperties.lumped(mass, new Vec3(x, 0, 0), Inertia.ZERO);
  }
}
