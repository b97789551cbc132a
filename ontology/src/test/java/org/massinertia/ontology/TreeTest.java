package org.massinertia.ontology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.massinertia.model.finding.Fault;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.graph.ProjectGraph;
import org.massinertia.model.tree.Definition;
import org.massinertia.model.tree.NodeCounts;
import org.massinertia.model.tree.Occurrence;
import org.massinertia.model.tree.ProductTree;

class TreeTest {
  private final Sketch sketch = new Sketch();
  private final GraphNode plane = sketch.assembly("Plane");
  private final GraphNode wing = sketch.assembly("Wing");
  private final GraphNode rib = sketch.part("Rib", 2);

  TreeTest() {
    sketch.place(plane, "Wing.1", wing, 10);
    sketch.place(wing, "Rib.1", rib, 1);
    sketch.place(wing, "Rib.2", rib, 2);
  }

  @Test
  void aSecondInstanceStaysAndSharesItsDefinition() {
    Analysis.warmUp();
    ProductTree tree = sketch.tree(plane);
    assertEquals(List.of("Wing.1/Rib.1@11.0", "Wing.1/Rib.2@12.0"), Sketch.leaves(tree.root()));
    List<Occurrence> ribs = tree.root().children().get(0).definition().children();
    assertSame(ribs.get(0).definition(), ribs.get(1).definition());
    assertEquals(new NodeCounts(6, 0, 6, 0, 0), tree.counts());
    assertEquals(List.of(), tree.findings());
  }

  @Test
  void crossReferencesEmptyNodesAndWhatIsNotReachedAreDropped() {
    GraphNode collection = sketch.held(wing, "Collection", "Relations");
    sketch.link(collection, wing);
    sketch.held(collection, "Parameter", "Blank");
    sketch.part("Spare", 5);
    assertEquals(new NodeCounts(10, 4, 6, 1, 2), sketch.tree(plane).counts());
  }

  @Test
  void aCopyOfTheParentDoesNotWeighAgain() {
    GraphNode collection = sketch.held(wing, "Collection", "Products");
    GraphNode copy = sketch.held(collection, ProjectGraph.PRODUCT, "Wing");
    wing.links().forEach(link -> sketch.link(copy, link.target()));
    ProductTree tree = sketch.tree(plane);
    assertEquals(2, Sketch.leaves(tree.root()).size());
    assertEquals(4, tree.counts().crossReferences());
  }

  @Test
  void aProductThatContainsItselfIsRefusedWithTheLoop() {
    sketch.place(rib, "Plane.1", plane, 0);
    Fault fault = sketch.refusal(plane);
    assertEquals("loop", fault.code());
    assertTrue(fault.cause().contains("Plane > Wing > Rib > Plane"), fault.cause());
  }

  @Test
  void anIncludingProductTakesThePlaceOfTheFilesRoot() {
    Definition root = sketch.tree(sketch.include("Aircraft", plane, null)).root();
    assertEquals("Aircraft", root.name());
    assertEquals(List.of("Wing.1/Rib.1@11.0", "Wing.1/Rib.2@12.0"), Sketch.leaves(root));
  }

  @Test
  void selectedSubtreesStayWhereTheyStood() {
    assertEquals(
        List.of("Rib.1@11.0", "Rib.2@12.0"),
        Sketch.leaves(sketch.tree(sketch.include("Ribs", plane, "Rib")).root()));
    assertEquals(
        List.of("Rib.2@12.0"),
        Sketch.leaves(sketch.tree(sketch.include("One", plane, "Plane/Wing/Rib.2")).root()));
  }

  @Test
  void aSelectionThatMatchesNothingIsRefusedWithTheNearestName() {
    Fault fault = sketch.refusal(sketch.include("Ribs", plane, "Wnig"));
    assertEquals("no-selection", fault.code());
    assertTrue(fault.remedy().contains("\"Wing\""), fault.remedy());
  }

  @Test
  void nestingPastTheLimitIsRefused() {
    GraphNode inner = plane;
    for (int level = 0; level < 20_000; level++) {
      GraphNode outer = sketch.assembly("Level " + level);
      sketch.place(outer, "Inner", inner, 0);
      inner = outer;
    }
    assertEquals("too-deep", sketch.refusal(inner).code());
  }
}
