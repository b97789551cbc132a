package org.massinertia.ontology.structure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.massinertia.model.space.Frame;
import org.massinertia.model.tree.Definition;
import org.massinertia.model.tree.Placing;
import org.massinertia.model.tree.Specification;

/** Lets a product take the place of a file's root, where that changes the meaning of neither. */
final class Merger {
  private Merger() {}

  /**
   * Whether the two can be one definition.
   *
   * @param turn the file's frame in the product's
   * @param siblings the product holds more than this file
   */
  static boolean isPossible(
      Specification product, Definition fileRoot, Placing turn, boolean siblings) {
    Specification root = fileRoot.specification();
    // Geometry and numbers are in the file's frame, so only its children can be turned.
    if (!turn.equals(Placing.IN_PLACE)
        && (!root.solids().isEmpty() || root.measured() != null || hasRules(root))) {
      return false;
    }
    boolean company = siblings || !product.solids().isEmpty();
    if (root.measured() != null && (company || product.measured() != null)) {
      return false;
    }
    return !hasRules(root) || (!company && !hasRules(product) && product.measured() == null);
  }

  /** Whether it says anything that acts on all that is below it. */
  private static boolean hasRules(Specification own) {
    return !own.toBuilder()
        .partNumber(null)
        .solids(List.of())
        .measured(null)
        .faults(List.of())
        .axis(null)
        .grids(null)
        .attributes(Map.of())
        .build()
        .equals(Specification.EMPTY);
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return first.isEmpty()
        ? second
        : second.isEmpty() ? first : Stream.concat(first.stream(), second.stream()).toList();
  }

  static Specification merge(Specification product, Specification root, Frame turn) {
    Map<String, String> attributes = product.attributes();
    if (!root.attributes().isEmpty()) {
      attributes = new LinkedHashMap<>(root.attributes());
      attributes.putAll(product.attributes());
    }
    return (hasRules(root) ? root : product)
        .toBuilder()
            .partNumber(product.partNumber() != null ? product.partNumber() : root.partNumber())
            .solids(both(product.solids(), root.solids()))
            .measured(product.measured() != null ? product.measured() : root.measured())
            .faults(both(product.faults(), root.faults()))
            .axis(
                product.axis() != null || root.axis() == null
                    ? product.axis()
                    : root.axis().toParent(turn))
            .grids(product.grids())
            .attributes(attributes)
            .build();
  }
}
