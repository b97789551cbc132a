package org.massinertia.ontology.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.engine.Target;
import org.apache.jena.shacl.engine.TargetType;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.validation.Severity;
import org.apache.jena.shacl.validation.ValidationProc;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.RDF;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Figures;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.ontology.facts.Facts;
import org.massinertia.ontology.facts.Relation;
import org.massinertia.ontology.rdf.StructureGraph;
import org.massinertia.ontology.rdf.Terms;
import org.massinertia.ontology.reasoner.Classification;
import org.massinertia.ontology.reasoner.RdfFiles;
import org.massinertia.ontology.structure.Reach;

/** Holds the kept nodes against the SHACL shapes of checks.ttl. */
public final class Checks {
  private static final int MOST_PER_RULE = 1000;
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)( in kg)?}");
  private static final int DIGITS_OF_MASS = 4;
  private static final Shapes SHAPES = Shapes.parse(RdfFiles.resource("checks.ttl"));

  private static final Set<Node> STRUCTURE =
      Set.of(
          RDF.Nodes.type,
          RDF.Nodes.first,
          RDF.Nodes.rest,
          SHACL.targetClass,
          SHACL.name,
          SHACL.severity,
          SHACL.message,
          SHACL.or,
          SHACL.property);

  private final Facts facts;
  private final Graph graph;
  private final Classification classes;
  private final Reach reach;
  private final MassParameters masses;
  private final Figures figures;

  public Checks(
      Facts facts, Classification classes, Reach reach, MassParameters masses, Figures figures) {
    this.figures = figures;
    this.facts = facts;
    this.graph = new StructureGraph(facts, classes, reach, node -> true, masses::of);
    this.classes = classes;
    this.reach = reach;
    this.masses = masses;
  }

  public List<Finding> findings(List<GraphNode> nodes) {
    List<Finding> findings = new ArrayList<>();
    SHAPES.getTargetShapes().stream()
        .sorted(Comparator.comparing(Checks::code))
        .forEach(shape -> check(shape, nodes, findings));
    return findings;
  }

  private void check(Shape shape, List<GraphNode> nodes, List<Finding> findings) {
    Predicate<GraphNode> isTarget = targets(shape.getTargets().iterator().next());
    Finding.Severity severity =
        shape.getSeverity().equals(Severity.Violation)
            ? Finding.Severity.ERROR
            : Finding.Severity.WARNING;
    List<String> counted = countedProperties(shape);
    Map<Integer, Boolean> byPresence = new HashMap<>();
    int broken = 0;
    for (GraphNode node : nodes) {
      // A part with a fault is told of by that fault.
      if (isTarget.test(node)
          && node.specification().faults().isEmpty()
          && (counted.isEmpty()
              ? breaks(node, shape)
              : byPresence.computeIfAbsent(presence(node, counted), key -> breaks(node, shape)))
          && ++broken <= MOST_PER_RULE) {
        findings.add(
            new Finding(severity, code(shape), reach.path(node), message(shape, Terms.of(node)))
                .about(node.name()));
      }
    }
    if (broken > MOST_PER_RULE) {
      findings.add(
          new Finding(
              severity,
              code(shape),
              "",
              "The same holds for " + (broken - MOST_PER_RULE) + " more, which are not listed."));
    }
  }

  private boolean breaks(GraphNode node, Shape shape) {
    ValidationContext context = ValidationContext.create(SHAPES, graph);
    ValidationProc.execValidateShape(context, graph, shape, Terms.of(node));
    return context.hasViolation();
  }

  /**
   * The properties of a shape that asks only whether they are there, so that nodes can share its
   * answer; else none.
   */
  private static List<String> countedProperties(Shape shape) {
    List<String> properties = new ArrayList<>();
    Deque<Node> open = new ArrayDeque<>(List.of(shape.getShapeNode()));
    while (!open.isEmpty()) {
      for (Triple triple : SHAPES.getGraph().find(open.pop(), Node.ANY, Node.ANY).toList()) {
        Node object = triple.getObject();
        if (triple.getPredicate().equals(SHACL.path) && object.isURI()) {
          properties.add(object.getURI());
        } else if (!STRUCTURE.contains(triple.getPredicate())
            && !(triple.getPredicate().equals(SHACL.minCount)
                && object.getLiteralLexicalForm().equals("1"))) {
          return List.of();
        } else if (object.isBlank()) {
          open.push(object);
        }
      }
    }
    return properties;
  }

  private int presence(GraphNode node, List<String> properties) {
    int present = 0;
    for (String property : properties) {
      Relation relation = Relation.named(property);
      present =
          2 * present
              + ((relation != null ? facts.targets(node, relation) : facts.values(node, property))
                      .isEmpty()
                  ? 0
                  : 1);
    }
    return present;
  }

  // Jena would find the targets by reading every triple.
  private Predicate<GraphNode> targets(Target target) {
    String iri = target.getObject().getURI();
    return target.getTargetType() == TargetType.targetClass
        ? node -> classes.of(node).classes().contains(iri)
        : node -> masses.of(node).containsKey(iri);
  }

  private static Code code(Shape shape) {
    return Code.of(text(SHAPES.getGraph(), shape.getShapeNode(), SHACL.name));
  }

  private String message(Shape shape, Node focus) {
    return PLACEHOLDER
        .matcher(text(SHAPES.getGraph(), shape.getShapeNode(), SHACL.message))
        .replaceAll(
            match -> {
              String value = text(graph, focus, Terms.mip(match.group(1)));
              return Matcher.quoteReplacement(
                  match.group(2) == null
                      ? value
                      : figures.mass(Double.parseDouble(value), DIGITS_OF_MASS));
            });
  }

  private static String text(Graph graph, Node subject, Node property) {
    return graph.stream(subject, property, Node.ANY)
        .map(triple -> triple.getObject().getLiteralLexicalForm())
        .findFirst()
        .orElse("(unnamed)");
  }
}
