package org.massinertia.ontology.facts;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.graph.GraphNode;

/**
 * Finds the element that each parameter and constraint describes: by its links if it has any, else
 * by the path in its name, else it is its owner's.
 */
final class Bindings {
  private record Named(String file, String name) {}

  private final Layout layout;
  private final Map<GraphNode, List<GraphNode>> described = new HashMap<>();
  private final Map<GraphNode, Map<String, String>> parameters = new HashMap<>();
  private final Map<GraphNode, Map<String, GraphNode>> members = new HashMap<>();
  private final Map<Named, GraphNode> products = new HashMap<>();

  Bindings(Layout layout) {
    this.layout = layout;
    for (GraphNode node : layout.nodes()) {
      if (layout.is(node, Asserted.PARAMETER) || layout.is(node, Asserted.CONSTRAINT)) {
        bind(node);
      }
    }
    members.clear();
    products.clear();
  }

  List<GraphNode> describedBy(GraphNode node) {
    return described.getOrDefault(node, List.of());
  }

  /**
   * The values of the parameters that describe a product itself, by the last piece of their names.
   */
  Map<String, String> parametersOf(GraphNode product) {
    return parameters.getOrDefault(product, Map.of());
  }

  private void bind(GraphNode node) {
    GraphNode owner = layout.holder(node);
    while (owner != null && layout.is(owner, Asserted.COLLECTION)) {
      owner = layout.holder(owner);
    }
    if (owner == null) {
      return;
    }
    Set<GraphNode> elements = new LinkedHashSet<>();
    for (GraphNode link : layout.held(node, Asserted.LINK)) {
      if (layout.is(link, Asserted.POINTING_ABOVE)) {
        continue;
      }
      elements.addAll(layout.referredTo(link));
      if (link.links().isEmpty() && !link.name().isEmpty()) {
        elements.add(follow(owner, List.of(link.name().split("[/\\\\]", -1))).element());
      }
    }
    List<String> path = List.of(node.name().split("\\\\", -1));
    boolean exact = true;
    if (elements.isEmpty()) {
      Reached reached = follow(owner, path.subList(0, path.size() - 1));
      elements.add(reached.element());
      exact = reached.exact();
    }
    List<GraphNode> bound = elements.stream().map(this::whole).distinct().toList();
    described.put(node, bound);
    String value = node.values().getOrDefault("value", "");
    if (exact && layout.is(node, Asserted.PARAMETER) && !value.isBlank()) {
      bound.stream()
          .filter(element -> layout.is(element, Asserted.PRODUCT))
          .forEach(
              product ->
                  parameters
                      .computeIfAbsent(product, key -> new LinkedHashMap<>())
                      .putIfAbsent(path.get(path.size() - 1), value));
    }
  }

  /** How far a path led; it is not exact if it goes on into features that were not exported. */
  private record Reached(GraphNode element, boolean exact) {}

  private Reached follow(GraphNode owner, List<String> path) {
    GraphNode at = whole(owner);
    for (int i = 0; i < path.size(); i++) {
      String name = path.get(i);
      boolean own =
          name.equals(at.name())
              || name.equals(owner.name())
              || name.equals(at.specification().partNumber());
      // CATIA puts user properties under a piece "Properties", which is no element.
      if ((i == 0 && own) || (i == path.size() - 1 && name.equals("Properties"))) {
        continue;
      }
      GraphNode next = membersOf(at).get(name);
      if (next == null && i == 0) {
        next = product(owner.source().file(), name);
      }
      if (next == null) {
        return new Reached(at, false);
      }
      at = whole(next);
    }
    return new Reached(at, true);
  }

  /** A part model and its product are one element to the engineer. */
  private GraphNode whole(GraphNode element) {
    return layout.is(element, Asserted.PART_ELEMENT)
        ? Objects.requireNonNullElse(layout.productOf(element), element)
        : element;
  }

  private Map<String, GraphNode> membersOf(GraphNode element) {
    GraphNode scope = layout.references(element).stream().findFirst().orElse(element);
    return members.computeIfAbsent(scope, this::collectMembers);
  }

  private Map<String, GraphNode> collectMembers(GraphNode scope) {
    Deque<GraphNode> open = new ArrayDeque<>(List.of(scope));
    GraphNode holder = layout.holder(scope);
    if (holder != null && layout.is(scope, Asserted.PRODUCT)) {
      open.addAll(layout.held(holder, Asserted.PART_ELEMENT));
    }
    Map<String, GraphNode> named = new HashMap<>();
    while (!open.isEmpty()) {
      GraphNode at = open.remove();
      for (GraphNode member : layout.held(at)) {
        if (layout.is(member, Asserted.COLLECTION) && at.equals(layout.holder(member))) {
          open.add(member);
        } else if (!layout.is(member, Asserted.LINK)
            && !layout.is(member, Asserted.PARAMETER)
            && !layout.is(member, Asserted.COPY_OF_PARENT)) {
          named.putIfAbsent(member.name(), member);
        }
      }
    }
    return named;
  }

  private @Nullable GraphNode product(String file, String name) {
    if (products.isEmpty()) {
      for (GraphNode node : layout.nodes()) {
        if (layout.is(node, Asserted.PRODUCT)
            && layout.holder(node) != null
            && !layout.is(node, Asserted.COPY_OF_PARENT)) {
          products.putIfAbsent(new Named(node.source().file(), node.name()), node);
          products.putIfAbsent(
              new Named(
                  node.source().file(),
                  Objects.requireNonNullElse(node.specification().partNumber(), node.name())),
              node);
        }
      }
    }
    return products.get(new Named(file, name));
  }
}
