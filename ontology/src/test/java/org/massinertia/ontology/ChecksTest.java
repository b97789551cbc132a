package org.massinertia.ontology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.massinertia.model.finding.Fault;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.graph.ProjectGraph;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Vec3;
import org.massinertia.model.tree.Measured;
import org.massinertia.model.tree.Specification;

class ChecksTest {
  private final Sketch sketch = new Sketch();
  private final GraphNode plane = sketch.assembly("Plane");
  private final GraphNode wing = sketch.assembly("Wing");
  private final GraphNode document = sketch.node("Document", "Rib.CATPart");
  private final GraphNode rib = sketch.held(document, "Product", "Rib");
  private final GraphNode model = sketch.held(document, "Part", "Rib");
  private final GraphNode instance = sketch.place(wing, "Rib.1", rib, 0);

  ChecksTest() {
    rib.specify(
        Specification.builder()
            .measured(new Measured(MassProperties.lumped(2, Vec3.ZERO, Inertia.ZERO), false))
            .build());
    sketch.place(plane, "Wing.1", wing, 0);
  }

  private void assertContradiction(String... words) {
    Fault fault = sketch.refusal(plane);
    assertEquals("contradiction", fault.code());
    assertTrue(fault.where().endsWith("Wing.1/Rib.1"), fault.where());
    Stream.of(words).forEach(word -> assertTrue(fault.cause().contains(word), fault.cause()));
  }

  private List<String> findings(String... extensions) {
    return sketch.tree(plane, extensions).findings().stream()
        .map(finding -> finding.code() + " at " + finding.path())
        .toList();
  }

  @Test
  void aDocumentOfTwoKinds() {
    sketch.held(document, "DrawingRoot", "Sheets");
    assertContradiction(
        "It holds a drawing.", "It holds a part model.", "drawing document", "part document");
  }

  @Test
  void twoMaterialsForOneBody() {
    GraphNode body = sketch.held(model, "Body", "PartBody");
    sketch.held(body, "Material", "Steel");
    sketch.held(body, "Material", "Alloy");
    assertContradiction("Steel", "Alloy", "A body has only one material.");
  }

  @Test
  void anInstanceWithTwoDefinitions() {
    instance.link(ProjectGraph.REFERENCE, sketch.part("Other rib", 3));
    assertContradiction("Other rib", "An instance has only one definition.");
  }

  @Test
  void aContradictionOutsideTheMainProductIsOnlyAFinding() {
    GraphNode other = sketch.node("Document", "Other");
    sketch.held(other, "Catalog", "Bolts");
    sketch.held(other, "Families", "Metals");
    assertEquals(List.of("contradiction at " + other.source().describe()), findings());
  }

  @Test
  void aPartInTwoDisjointClassesOfTheUserIsAFinding() {
    assertEquals(
        List.of("contradiction at Wing.1/Rib.1"),
        findings(
            "mip:Part rdfs:subClassOf :Made . :Made owl:disjointWith :Bought . [ owl:onProperty mip:name; owl:hasValue 'Rib' ] rdfs:subClassOf :Bought ."));
  }

  @Test
  void eachPartWithNeitherGeometryNorMassAndEachMissingDocument() {
    sketch.place(wing, "Clip.1", sketch.assembly("Clip"), 0);
    sketch.place(wing, "Spar.1", sketch.part("Spar", 1), 0);
    sketch.place(wing, "Tag.1", sketch.assembly("Tag"), 0);
    sketch.held(wing, "Instance", "Lost.1");
    assertEquals(
        List.of(
            "missing-document at Wing.1/Lost.1",
            "no-mass at Wing.1/Clip.1",
            "no-mass at Wing.1/Tag.1"),
        findings());
  }

  @Test
  void aMassParameterAtOddsWithTheModel() {
    sketch.parameter(model, "Rib\\Mass", "2030g");
    assertEquals(List.of(), findings());
    sketch.parameter(wing, "Wing\\Масса", "2,1kg");
    assertEquals(List.of("mass-parameter at Wing.1"), findings());
    assertTrue(
        sketch
            .tree(plane)
            .findings()
            .get(0)
            .message()
            .contains("as 2.1 kg, but its model weighs 2 kg"));
  }
}
