package org.massinertia.ontology.reasoner;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.massinertia.ontology.facts.Vocabulary;

/**
 * What was inferred of all nodes of one shape.
 *
 * @param classes by IRI
 * @param userClasses by label
 * @param fillers the conditions that such a node lets its neighbours meet
 */
public record Verdict(
    Set<String> classes,
    List<String> userClasses,
    BitSet fillers,
    @Nullable Contradiction contradiction) {
  private static final String CROSS_REFERENCE = Vocabulary.MIP + "CrossReference";
  private static final String EMPTY_NODE = Vocabulary.MIP + "EmptyNode";

  public boolean isCrossReference() {
    return classes.contains(CROSS_REFERENCE);
  }

  boolean isDropped() {
    return isCrossReference() || isEmptyNode();
  }

  public boolean isEmptyNode() {
    return classes.contains(EMPTY_NODE);
  }
}
