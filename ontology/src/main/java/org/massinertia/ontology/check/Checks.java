package org.massinertia.ontology.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.engine.Target;
import org.apache.jena.shacl.engine.TargetType;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.validation.Severity;
import org.apache.jena.shacl.validation.ValidationProc;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.ontology.rdf.Terms;
import org.massinertia.ontology.reasoner.Classification;
import org.massinertia.ontology.reasoner.RdfFiles;
import org.massinertia.ontology.structure.Reach;

/** Holds the kept nodes against the SHACL shapes of checks.ttl. */
public final class Checks {
  private static final int MOST_PER_RULE = 1000;
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
  private static final Shapes SHAPES = Shapes.parse(RdfFiles.resource("checks.ttl"));

  private final Graph graph;
  private final Classification classes;
  private final Reach reach;
  private final MassParameters masses;

  public Checks(Graph graph, Classification classes, Reach reach, MassParameters masses) {
    this.graph = graph;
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
    Target target = shape.getTargets().iterator().next();
    Finding.Severity severity =
        shape.getSeverity().equals(Severity.Violation)
            ? Finding.Severity.ERROR
            : Finding.Severity.WARNING;
    ValidationContext context = ValidationContext.create(SHAPES, graph);
    int broken = 0;
    for (GraphNode node : nodes) {
      if (isTarget(node, target)) {
        Node focus = Terms.of(node);
        ValidationProc.execValidateShape(context, graph, shape, focus);
        if (context.hasViolation()) {
          context = ValidationContext.create(SHAPES, graph);
          if (++broken <= MOST_PER_RULE) {
            findings.add(
                new Finding(severity, code(shape), reach.path(node), message(shape, focus)));
          }
        }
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

  // Jena would find the targets by reading every triple.
  private boolean isTarget(GraphNode node, Target target) {
    String iri = target.getObject().getURI();
    return target.getTargetType() == TargetType.targetClass
        ? classes.of(node).classes().contains(iri)
        : masses.of(node).containsKey(iri);
  }

  private static String code(Shape shape) {
    return text(SHAPES.getGraph(), shape.getShapeNode(), SHACL.name);
  }

  private String message(Shape shape, Node focus) {
    return PLACEHOLDER
        .matcher(text(SHAPES.getGraph(), shape.getShapeNode(), SHACL.message))
        .replaceAll(
            match -> Matcher.quoteReplacement(text(graph, focus, Terms.mip(match.group(1)))));
  }

  private static String text(Graph graph, Node subject, Node property) {
    return graph.stream(subject, property, Node.ANY)
        .map(triple -> triple.getObject().getLiteralLexicalForm())
        .findFirst()
        .orElse("(unnamed)");
  }
}
