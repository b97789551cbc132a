package org.massinertia.ontology.outline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.ontology.facts.Facts;
import org.massinertia.ontology.facts.Layout;
import org.massinertia.ontology.facts.Relation;
import org.massinertia.ontology.facts.Vocabulary;
import org.massinertia.ontology.rdf.Terms;
import org.massinertia.ontology.reasoner.Classification;
import org.massinertia.ontology.reasoner.Verdict;
import org.massinertia.ontology.structure.Fate;
import org.massinertia.ontology.structure.Reach;

/** Every node that was read, under the node that holds it, with its class and what became of it. */
public final class GraphOutline {
  private static final List<String> TELLING =
      Stream.of(
              "AnalysisDocument",
              "CatalogDocument",
              "DrawingDocument",
              "FunctionalDocument",
              "ManufacturingDocument",
              "MaterialDocument",
              "PartDocument",
              "ProductDocument",
              "Part",
              "Assembly")
          .map(name -> Vocabulary.MIP + name)
          .toList();

  private record Line(GraphNode node, int level) {}

  private final Facts facts;
  private final Classification classes;
  private final Reach reach;

  public GraphOutline(Facts facts, Classification classes, Reach reach) {
    this.facts = facts;
    this.classes = classes;
    this.reach = reach;
  }

  public void write(int depth, Consumer<String> lines) {
    Layout layout = facts.layout();
    Deque<Line> open = new ArrayDeque<>();
    layout.nodes().stream()
        .filter(node -> layout.holder(node) == null)
        .forEach(node -> open.add(new Line(node, 0)));
    while (!open.isEmpty()) {
      Line line = open.pop();
      lines.accept("  ".repeat(line.level()) + Terms.printable(describe(line.node())));
      List<GraphNode> held = line.level() < depth ? layout.held(line.node()) : List.of();
      for (int i = held.size() - 1; i >= 0; i--) {
        if (line.node().equals(layout.holder(held.get(i)))) {
          open.push(new Line(held.get(i), line.level() + 1));
        }
      }
    }
  }

  private String describe(GraphNode node) {
    StringBuilder text = new StringBuilder(node.type());
    if (!node.name().equals(node.type()) && !node.name().isEmpty()) {
      text.append(' ').append(node.name());
    }
    if (node.values().containsKey("value")) {
      text.append(" = ").append(node.values().get("value"));
    }
    append(text, " -> ", facts.targets(node, Relation.REFERENCE));
    append(text, " -> ", facts.targets(node, Relation.REFERS_TO));
    append(text, ", of ", facts.targets(node, Relation.DESCRIBES));
    Verdict verdict = classes.of(node);
    Fate fate = reach.fate(node);
    List<String> labels =
        Stream.concat(
                TELLING.stream()
                    .filter(verdict.classes()::contains)
                    .map(iri -> iri.substring(Vocabulary.MIP.length())),
                verdict.userClasses().stream())
            .toList();
    if (!labels.isEmpty()) {
      text.append("  ").append(labels);
    }
    if (verdict.contradiction() != null) {
      text.append("  (contradiction)");
    }
    return fate == Fate.KEPT ? text.toString() : text + "  (dropped: " + fate.words() + ")";
  }

  private static void append(StringBuilder text, String lead, List<GraphNode> targets) {
    if (!targets.isEmpty()) {
      text.append(
          targets.stream().map(GraphNode::name).collect(Collectors.joining(", ", lead, "")));
    }
  }
}
