package org.massinertia.ontology.structure;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.project.Project;
import org.massinertia.model.tree.NodeCounts;
import org.massinertia.ontology.facts.Asserted;
import org.massinertia.ontology.facts.Facts;
import org.massinertia.ontology.facts.Layout;
import org.massinertia.ontology.facts.Relation;
import org.massinertia.ontology.reasoner.Classification;
import org.massinertia.ontology.reasoner.Verdict;

/** What the main product reaches, breadth first, and by which way it came to each node. */
public final class Reach {
  private static final int UNREACHED = -1;
  private static final int LONGEST_PATH = 5 * TreeBuilder.MOST_LEVELS;

  private final Layout layout;
  private final Classification classes;
  private final int[] via;

  public Reach(Project project, Facts facts, Classification classes, TreeBuilder builder) {
    this.layout = facts.layout();
    this.classes = classes;
    via = new int[layout.nodes().size()];
    Arrays.fill(via, UNREACHED);
    Deque<GraphNode> queue = new ArrayDeque<>();
    for (GraphNode root :
        Stream.of(project.root(), project.loads()).filter(Objects::nonNull).toList()) {
      visit(root, List.of(root), queue);
    }
    while (!queue.isEmpty()) {
      GraphNode node = queue.remove();
      List<GraphNode> selected =
          layout.is(node, Asserted.INCLUSION) ? builder.selectedBy(node) : null;
      visit(node, selected != null ? selected : layout.references(node), queue);
      if (layout.is(node, Asserted.OPEN_DOCUMENT)) {
        // The products in a document weigh only where they are placed.
        visit(
            node,
            layout.held(node).stream()
                .filter(
                    held ->
                        !layout.is(held, Asserted.PRODUCT) && !layout.is(held, Asserted.COLLECTION))
                .toList(),
            queue);
      } else {
        visit(node, layout.held(node), queue);
      }
      if (layout.is(node, Asserted.PRODUCT) && layout.holder(node) != null) {
        visit(node, facts.targets(node, Relation.DEFINED_IN), queue);
      }
    }
  }

  private void visit(GraphNode from, List<GraphNode> targets, Deque<GraphNode> queue) {
    for (GraphNode target : targets) {
      if (via[target.id()] == UNREACHED && !classes.drops(target)) {
        via[target.id()] = from.id();
        queue.add(target);
      }
    }
  }

  public boolean keeps(GraphNode node) {
    return via[node.id()] != UNREACHED;
  }

  public Fate fate(GraphNode node) {
    if (keeps(node)) {
      return Fate.KEPT;
    }
    Verdict verdict = classes.of(node);
    return verdict.isCrossReference()
        ? Fate.CROSS_REFERENCE
        : verdict.isEmptyNode() ? Fate.EMPTY : Fate.UNREACHED;
  }

  /**
   * The tree path of the node's shallowest occurrence; empty for the root and for what is dropped.
   */
  public String path(GraphNode node) {
    Deque<String> names = new ArrayDeque<>();
    int id = node.id();
    for (int steps = 0; via[id] != UNREACHED && via[id] != id && steps < LONGEST_PATH; steps++) {
      GraphNode step = layout.nodes().get(id);
      if (layout.is(step, Asserted.INSTANCE)) {
        names.push(step.name());
      }
      id = via[id];
    }
    return String.join("/", names);
  }

  public NodeCounts counts() {
    long kept = 0;
    long crossReferences = 0;
    long empty = 0;
    for (GraphNode node : layout.nodes()) {
      Fate fate = fate(node);
      kept += fate == Fate.KEPT ? 1 : 0;
      crossReferences += fate == Fate.CROSS_REFERENCE ? 1 : 0;
      empty += fate == Fate.EMPTY ? 1 : 0;
    }
    return new NodeCounts(via.length, via.length - kept, kept, crossReferences, empty);
  }
}
