package org.massinertia.ontology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.massinertia.model.finding.Fault;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.tree.Occurrence;
import org.massinertia.model.tree.Specification;
import org.massinertia.ontology.query.Answer;

class ClassesTest {
  private final Sketch sketch = new Sketch();
  private final GraphNode plane = sketch.assembly("Plane");

  private List<String> classesOf(GraphNode product, String extension) {
    sketch.place(plane, "One", product, 0);
    List<Occurrence> children = sketch.tree(plane, extension).root().children();
    return children.get(children.size() - 1).definition().classes();
  }

  @ParameterizedTest
  @CsvSource({
    "Analysis,Analysis",
    "Catalog,Catalog",
    "DrawingRoot,Drawing",
    "FunctionalDescription,Functional",
    "PPRDocument,Manufacturing",
    "Families,Material",
    "Part,Part",
    "Product,Product"
  })
  void aDocumentIsKnownByTheElementThatItHolds(String element, String kind) {
    sketch.held(sketch.node("Document", "Any"), element, "Element");
    Answer answer =
        Analysis.of(sketch.project(plane))
            .sparql()
            .answer(
                "SELECT ?class { [] a mip:Document, ?class FILTER (REGEX(STR(?class), '#.+Document$') && ?class != mip:OpenDocument) }",
                Duration.ofMinutes(1),
                10);
    assertEquals(List.of(List.of("mip:" + kind + "Document")), answer.rows());
  }

  @Test
  void aClassByNameIsPartOfItsSuperclass() {
    String fasteners =
"""
:Fastener a owl:Class; rdfs:label "Fasteners"; rdfs:subClassOf :Bought; owl:equivalentClass [ owl:onProperty mip:name; owl:someValuesFrom
  [ owl:onDatatype xsd:string; owl:withRestrictions ([ xsd:pattern "(?i)(bolt|nut)\\\\b.*" ]) ] ] .""";
    assertEquals(List.of("Bought", "Fasteners"), classesOf(sketch.part("BOLT M5", 1), fasteners));
    assertEquals(List.of(), classesOf(sketch.part("Nutcracker", 1), fasteners));
  }

  @Test
  void aClassByMassHasItsBounds() {
    String heavy =
        ":Heavy owl:equivalentClass [ owl:onProperty mip:mass; owl:someValuesFrom [ owl:onDatatype xsd:decimal; owl:withRestrictions ([ xsd:minExclusive 2 ]) ] ] .";
    assertEquals(List.of(), classesOf(sketch.part("Rib", 2), heavy));
    assertEquals(List.of("Heavy"), classesOf(sketch.part("Spar", 2.001), heavy));
  }

  @Test
  void aParameterBecomesAnAttributeOfTheProductThatItsNameLeadsTo() {
    GraphNode pump = sketch.part("Pump", 1);

    GraphNode held = sketch.held(sketch.node("Document", "Valve.CATPart"), "Product", "Valve");
    held.specify(Specification.builder().mass(1.0).build());
    sketch.parameter(plane, "Valve\\Properties\\Supplier name", "Acme");
    String acme =
        ":Acme owl:equivalentClass [ owl:onProperty attr:Supplier_name; owl:hasValue 'Acme' ] .";
    assertEquals(List.of("Acme"), classesOf(held, acme));
    sketch.parameter(pump, "Pump\\Pad.1\\Supplier name", "Acme");
    assertEquals(List.of(), classesOf(pump, acme));
  }

  @Test
  void aClassMayFollowFromTheAssemblyAbove() {
    String aboard =
"""
:Aboard owl:equivalentClass [ owl:onProperty [ owl:inverseOf mip:reference ]; owl:someValuesFrom
  [ owl:onProperty [ owl:inverseOf mip:holds ]; owl:someValuesFrom [ owl:onProperty mip:name; owl:hasValue "Plane" ] ] ] .""";
    assertEquals(List.of("Aboard"), classesOf(sketch.part("Rib", 1), aboard));
  }

  @Test
  void aClassFollowsFromEachBranchOfAUnionAndFromWhatMustExist() {
    assertEquals(
        List.of("Covered", "Procured"),
        classesOf(
            sketch.part("Rib", 1),
"""
mip:Part rdfs:subClassOf [ owl:unionOf (:Made :Bought) ], [ owl:onProperty mip:holds; owl:someValuesFrom :Paint ] .
:Made rdfs:subClassOf :Procured . :Bought rdfs:subClassOf :Procured . :Paint rdfs:subClassOf :Coat .
[ owl:onProperty mip:holds; owl:someValuesFrom :Coat ] rdfs:subClassOf :Covered ."""));
  }

  @Test
  void hundredsOfDisjointClassesAreToldApart() {
    String groups =
        IntStream.range(0, 200)
                .mapToObj(
                    i ->
                        ":G"
                            + i
                            + " owl:equivalentClass [ owl:onProperty mip:name; owl:hasValue 'P"
                            + i
                            + "' ] .")
                .collect(Collectors.joining("\n"))
            + IntStream.range(0, 200)
                .mapToObj(i -> ":G" + i)
                .collect(
                    Collectors.joining(" ", "[] a owl:AllDisjointClasses; owl:members (", ") ."));
    IntStream.range(0, 200).forEach(i -> sketch.place(plane, "One", sketch.part("P" + i, 1), 0));
    assertEquals(
        IntStream.range(0, 200).mapToObj(i -> List.of("G" + i)).toList(),
        sketch.tree(plane, groups).root().children().stream()
            .map(child -> child.definition().classes())
            .toList());
  }

  @Test
  void anExtensionMayBeRdfXml() {
    assertEquals(
        List.of("Item"),
        classesOf(
            sketch.part("Rib", 1),
"""
<?xml version="1.0"?><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#">
<rdf:Description rdf:about="urn:massinertia:ontology#Part"><rdfs:subClassOf rdf:resource="urn:test#Item"/></rdf:Description></rdf:RDF>"""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<urn:test> owl:imports <urn:other> .|nothing is fetched",
        ":A owl:equivalentClass [ owl:complementOf mip:Part ] .|owl:complementOf",
        ":A rdfs:subClassOf [ owl:onProperty mip:holds; owl:allValuesFrom :B ] .|owl:allValuesFrom",
        ":p a owl:TransitiveProperty .|owl:TransitiveProperty",
        ":A rdfs:subClassOf mip:Prat .|mip:Prat",
        ":A owl:equivalentClass [ owl:onProperty mip:colour; owl:hasValue 1 ] .|mip:colour",
        ":A rdfs:subClassOf|cannot be read"
      })
  void whatTheBridgeCannotCarryIsRefused(String extension, String named) {
    Fault fault = sketch.refusal(plane, extension);
    assertEquals("classes.ttl", fault.where());
    assertTrue(fault.cause().contains(named), fault.cause());
  }

  @Test
  void anExtensionCannotDropWhatWeighs() {
    sketch.place(plane, "Rib.1", sketch.part("Rib", 1), 0);
    assertEquals(
        "ontology-construct",
        sketch.refusal(plane, "mip:Instance rdfs:subClassOf mip:CrossReference .").code());
  }
}
