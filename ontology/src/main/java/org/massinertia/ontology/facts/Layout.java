package org.massinertia.ontology.facts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.graph.ProjectGraph;

/** Who holds whom, and which classes are asserted of each node. */
public final class Layout {
  /** The role that leads from a link to the node that it stands for. */
  private static final String REFERS_TO = "refersTo";

  private final List<GraphNode> nodes;
  final Links holds;
  final Links reference;
  private final Links refersTo;
  private final int[] asserted;
  private final @Nullable GraphNode[] holders;

  Layout(ProjectGraph graph) {
    nodes = graph.nodes();
    asserted = new int[nodes.size()];
    holders = new GraphNode[nodes.size()];
    holds = new Links(nodes);
    reference = new Links(nodes);
    refersTo = new Links(nodes);
    nodes.forEach(this::add);
  }

  private void add(GraphNode node) {
    mark(node, Asserted.ofType(node.type()));
    for (GraphNode.Link link : node.links()) {
      int target = link.target().id();
      switch (link.role()) {
        case ProjectGraph.REFERENCE -> reference.add(target);
        case REFERS_TO -> refersTo.add(target);
        case ProjectGraph.HOLDS -> {
          holds.add(target);
          // Only the first holder counts, and only an earlier one, so holders never form a loop.
          if (holders[target] == null && node.id() < target) {
            holders[target] = node;
          }
        }
        default -> {}
      }
    }
    holds.endNode(node.id());
    reference.endNode(node.id());
    refersTo.endNode(node.id());
  }

  public List<GraphNode> nodes() {
    return nodes;
  }

  public boolean is(GraphNode node, Asserted kind) {
    return is(node.id(), kind);
  }

  boolean is(int node, Asserted kind) {
    return (asserted[node] & kind.bit()) != 0;
  }

  /** The node's asserted classes, as a set of {@link Asserted#bit}. */
  public int asserted(GraphNode node) {
    return asserted[node.id()];
  }

  void mark(GraphNode node, Asserted fact) {
    asserted[node.id()] |= fact.bit();
  }

  public @Nullable GraphNode holder(GraphNode node) {
    return holders[node.id()];
  }

  public List<GraphNode> held(GraphNode node) {
    return holds.of(node);
  }

  public List<GraphNode> held(GraphNode node, Asserted kind) {
    List<GraphNode> found = new ArrayList<>(0);
    for (int link = holds.first(node.id()); link < holds.end(node.id()); link++) {
      if (is(holds.target(link), kind)) {
        found.add(nodes.get(holds.target(link)));
      }
    }
    return found;
  }

  /** The products that an instance or an inclusion stands for: one, unless something is wrong. */
  public List<GraphNode> references(GraphNode node) {
    return reference.of(node);
  }

  /** The nodes that a link stands for. */
  List<GraphNode> referredTo(GraphNode node) {
    return refersTo.of(node);
  }

  /** The nearest node of a kind that holds this one, at any depth. */
  public @Nullable GraphNode above(GraphNode node, Asserted kind) {
    GraphNode above = holder(node);
    while (above != null && !is(above, kind)) {
      above = holder(above);
    }
    return above;
  }

  /**
   * The product that a node is, or is a piece of; a part model belongs to its document's product.
   */
  public @Nullable GraphNode productOf(GraphNode node) {
    for (GraphNode at = node; at != null; at = holder(at)) {
      if (is(at, Asserted.PRODUCT) && !is(at, Asserted.COPY_OF_PARENT)) {
        return at;
      }
      if (is(at, Asserted.OPEN_DOCUMENT)) {
        return held(at, Asserted.PRODUCT).stream().findFirst().orElse(null);
      }
    }
    return null;
  }

  /** The instances, inclusions and products in a product, in order, through any collections. */
  public List<GraphNode> placedIn(GraphNode product, Predicate<GraphNode> dropped) {
    if (holds.first(product.id()) == holds.end(product.id())) {
      return List.of();
    }
    List<GraphNode> placed = new ArrayList<>();
    Deque<Iterator<GraphNode>> open = new ArrayDeque<>();
    open.push(held(product).iterator());
    while (!open.isEmpty()) {
      if (!open.element().hasNext()) {
        open.pop();
        continue;
      }
      GraphNode node = open.element().next();
      if (dropped.test(node)) {
        continue;
      }
      if (is(node, Asserted.INSTANCE)
          || is(node, Asserted.INCLUSION)
          || is(node, Asserted.PRODUCT)) {
        placed.add(node);
      } else if (!node.links().isEmpty()) {
        open.push(held(node).stream().filter(child -> node.equals(holder(child))).iterator());
      }
    }
    return placed;
  }
}
