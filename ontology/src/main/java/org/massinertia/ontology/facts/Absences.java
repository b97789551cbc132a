package org.massinertia.ontology.facts;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.graph.ProjectGraph;

/** Asserts what OWL cannot infer: that something is absent, or that two nodes are alike. */
final class Absences {
  private static final int ALWAYS_VALUED =
      Stream.of(
              Asserted.ANALYSIS_ELEMENT,
              Asserted.CATALOG_ELEMENT,
              Asserted.DRAWING_ELEMENT,
              Asserted.FUNCTIONAL_ELEMENT,
              Asserted.MANUFACTURING_ELEMENT,
              Asserted.MATERIAL_ELEMENT,
              Asserted.PART_ELEMENT,
              Asserted.MATERIAL,
              Asserted.CONSTRAINT,
              Asserted.INCLUSION)
          .mapToInt(Asserted::bit)
          .sum();

  private final Layout layout;
  private final List<GraphNode> nodes;

  private Absences(Layout layout) {
    this.layout = layout;
    this.nodes = layout.nodes();
  }

  static void assertIn(Layout layout, GraphNode root) {
    Absences absences = new Absences(layout);
    absences.nodes.forEach(absences::markLikeness);
    Predecessors predecessors = new Predecessors(layout);
    absences.markValues(root, predecessors);
    absences.markInstances(predecessors);
  }

  private void markLikeness(GraphNode node) {
    if (layout.is(node, Asserted.OPEN_DOCUMENT)
        && layout.held(node, Asserted.PART_ELEMENT).isEmpty()) {
      layout.mark(node, Asserted.WITHOUT_PART_ELEMENT);
    }
    GraphNode holder = layout.holder(node);
    if (holder == null) {
      return;
    }
    if (layout.is(node, Asserted.LINK) && !layout.is(holder, Asserted.COPY_OF_PARENT)) {
      List<GraphNode> targets = layout.referredTo(node);
      for (GraphNode above = holder; above != null; above = layout.holder(above)) {
        if (targets.contains(above)) {
          layout.mark(node, Asserted.POINTING_ABOVE);
        }
      }
    } else if (layout.is(holder, Asserted.COPY_OF_PARENT) || copies(node, layout.holder(holder))) {
      layout.mark(node, Asserted.COPY_OF_PARENT);
    }
  }

  // The children must be the very same nodes: a second instance of a part has children of its own.
  private boolean copies(GraphNode node, @Nullable GraphNode parent) {
    return parent != null
        && node.type().equals(parent.type())
        && node.name().equals(parent.name())
        && children(node).equals(children(parent));
  }

  private Set<GraphNode> children(GraphNode node) {
    Set<GraphNode> children = new HashSet<>();
    for (GraphNode child : layout.held(node)) {
      if (!layout.is(child, Asserted.LINK)) {
        children.add(child);
      } else {
        layout.referredTo(child).stream()
            .filter(target -> isSibling(target, node))
            .forEach(children::add);
      }
    }
    return children;
  }

  /** Whether a node is held by the one that holds the holder of another. */
  private boolean isSibling(GraphNode target, GraphNode node) {
    GraphNode holder = layout.holder(node);
    return holder != null
        && layout.holder(holder) != null
        && Objects.equals(layout.holder(target), layout.holder(holder));
  }

  private boolean isCrossReference(GraphNode node) {
    return layout.is(node, Asserted.POINTING_ABOVE) || layout.is(node, Asserted.COPY_OF_PARENT);
  }

  private void markValues(GraphNode root, Predecessors predecessors) {
    BitSet valued = new BitSet(nodes.size());
    valued.set(root.id());
    for (GraphNode node : nodes) {
      if (!isCrossReference(node) && hasValue(node)) {
        valued.set(node.id());
      }
      if (layout.is(node, Asserted.INCLUSION)) {
        layout.references(node).forEach(fileRoot -> valued.set(fileRoot.id()));
      }
    }
    BitSet above = predecessors.leadingTo(valued, node -> !isCrossReference(node));
    BitSet looped = predecessors.leadingToLoop();
    for (GraphNode node : nodes) {
      if (!valued.get(node.id())) {
        layout.mark(node, Asserted.WITHOUT_VALUE);
      }
      // A product that holds itself is to be refused, not dropped as empty.
      if (!above.get(node.id()) && !looped.get(node.id())) {
        layout.mark(node, Asserted.WITHOUT_VALUE_BELOW);
      }
    }
  }

  private boolean hasValue(GraphNode node) {
    if (layout.is(node, Asserted.PRODUCT)) {
      // A part stays even if it is bare, to be reported; only an assembly's shell can be empty.
      GraphNode holder = layout.holder(node);
      return holder == null
          || node.specification().hasSubstance()
          || (layout.is(holder, Asserted.OPEN_DOCUMENT)
              && !layout.is(holder, Asserted.WITHOUT_PART_ELEMENT));
    }
    if (layout.is(node, Asserted.INSTANCE)) {
      return layout.references(node).size() != 1;
    }
    if (layout.is(node, Asserted.LINK)) {
      return !node.links().isEmpty() || !node.name().isEmpty();
    }
    if (layout.is(node, Asserted.PARAMETER)) {
      return !node.values().getOrDefault("value", "").isBlank();
    }
    return (layout.asserted(node) & ALWAYS_VALUED) != 0
        || (!layout.is(node, Asserted.OPEN_DOCUMENT)
            && node.values().values().stream().anyMatch(value -> !value.isBlank()));
  }

  private boolean isDropped(GraphNode node) {
    return isCrossReference(node)
        || (layout.is(node, Asserted.WITHOUT_VALUE)
            && layout.is(node, Asserted.WITHOUT_VALUE_BELOW));
  }

  /** A product that includes a file has instances if the file's root has. */
  private void markInstances(Predecessors predecessors) {
    BitSet placing = new BitSet(nodes.size());
    for (GraphNode node : nodes) {
      if (layout.is(node, Asserted.PRODUCT)) {
        for (GraphNode placed : layout.placedIn(node, this::isDropped)) {
          if (!layout.is(placed, Asserted.INCLUSION)
              || placed.values().containsKey(ProjectGraph.SELECT)) {
            placing.set(node.id());
          }
        }
      }
    }
    placing.or(
        predecessors.leadingTo(
            placing,
            node -> layout.is(node, Asserted.INCLUSION) || layout.is(node, Asserted.PRODUCT)));
    for (GraphNode node : nodes) {
      if (layout.is(node, Asserted.PRODUCT)) {
        layout.mark(
            node, placing.get(node.id()) ? Asserted.WITH_INSTANCES : Asserted.WITHOUT_INSTANCES);
      }
    }
  }
}
