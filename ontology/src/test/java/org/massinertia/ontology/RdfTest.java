package org.massinertia.ontology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.tree.Specification;
import org.massinertia.ontology.query.Answer;
import org.massinertia.ontology.rdf.Terms;

class RdfTest {
  private final Analysis analysis;

  RdfTest() {
    Sketch sketch = new Sketch();
    GraphNode plane = sketch.assembly("Plane");
    GraphNode rib =
        sketch.part(
            "Rib \"<1>\" Ж\u0001",
            Specification.builder().mass(2.0).attributes(Map.of("123", "digits")));
    sketch.place(plane, "Rib.1", rib, 1);
    sketch.place(plane, "Rib.2", rib, 2);
    sketch.link(sketch.held(plane, "Collection", "Relations"), plane);
    analysis =
        Analysis.of(
            sketch.project(
                plane,
                "<urn:test> a owl:Ontology; owl:imports <urn:massinertia:ontology> . mip:Part rdfs:subClassOf :Item ."));
  }

  private Answer ask(String query) {
    return analysis.sparql().answer(query, Duration.ofMinutes(1), 100);
  }

  private Graph exported(Analysis.Stage stage, Analysis.Syntax syntax) {
    StringWriter text = new StringWriter();
    analysis.export(stage, syntax, text);
    return RDFParser.fromString(
            text.toString(), syntax == Analysis.Syntax.TURTLE ? Lang.TURTLE : Lang.RDFXML)
        .toGraph();
  }

  @Test
  void bothSyntaxesHoldTheSameGraph() {
    Graph turtle = exported(Analysis.Stage.BEFORE, Analysis.Syntax.TURTLE);
    assertTrue(turtle.isIsomorphicWith(exported(Analysis.Stage.BEFORE, Analysis.Syntax.RDFXML)));
    assertEquals(1, turtle.stream(Node.ANY, RDF.Nodes.type, Terms.mip("CrossReference")).count());
    Graph after = exported(Analysis.Stage.AFTER, Analysis.Syntax.TURTLE);
    assertEquals(0, after.stream(Node.ANY, RDF.Nodes.type, Terms.mip("CrossReference")).count());
    assertEquals(2, after.stream(Node.ANY, RDF.Nodes.type, Terms.mip("Instance")).count());
  }

  @Test
  void theOutlineSaysWhatWasDroppedAndWhy() {
    List<String> lines = new ArrayList<>();
    analysis.outline(Analysis.Stage.BEFORE, 9, lines::add);
    assertTrue(
        lines.containsAll(
            List.of(
                "  Collection Relations  (dropped: empty)",
                "    Link Parent -> Plane  (dropped: cross-reference)")),
        lines.toString());
  }

  @Test
  void aQuerySeesAssertedAndInferredFacts() {
    assertEquals(
        List.of(
            Arrays.asList("Rib.1", 2.0, "digits", null),
            Arrays.asList("Rib.2", 2.0, "digits", null)),
        ask("SELECT ?name ?mass ?a ?none { ?part a <urn:test#Item>; mip:mass ?mass; attr:_123 ?a . [] mip:reference ?part; mip:name ?name } ORDER BY ?name")
            .rows());
    assertEquals(
        List.of(List.of(true)),
        ask("ASK { [ mip:name 'Plane' ] (mip:holds/mip:reference)+ [ a mip:Part ] FILTER (xsd:integer('4') = math:pow(2, 2)) }")
            .rows());
    assertEquals(
        List.of(List.of("node:1", "rdf:type", "mip:Part")),
        ask("CONSTRUCT WHERE { ?part a mip:Part }").rows());
    assertTrue(ask("DESCRIBE node:1").rows().contains(List.of("node:1", "mip:mass", 2.0)));
    assertTrue(ask("SELECT * { ?s ?p ?o }").truncated());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SELECT * { SERVICE <urn:test:service> { ?s ?p ?o } }|query-outside",
        "ASK { FILTER EXISTS { SERVICE SILENT <urn:test:service> { ?s ?p ?o } } }|query-outside",
        "SELECT * FROM <urn:test:graph> { ?s ?p ?o }|query-outside",
        "SELECT (<java:org.apache.jena.sparql.function.library.now>() AS ?t) {}|query-function",
        "ASK { ?s ?p ?o FILTER (mip:nothing(?o)) }|query-function",
        "DELETE WHERE { ?s ?p ?o }|query-syntax",
        "SELECT ?x { ?x|query-syntax"
      })
  void aQueryStaysInside(String query, String code) {
    assertEquals(code, assertThrows(Refusal.class, () -> ask(query)).faults().get(0).code());
  }

  @Test
  void anEndlessQueryIsStopped() {
    Refusal refusal =
        assertThrows(
            Refusal.class,
            () ->
                analysis
                    .sparql()
                    .answer(
                        "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?o ?p }",
                        Duration.ofMillis(200),
                        1));
    assertEquals("query-limit", refusal.faults().get(0).code());
  }
}
