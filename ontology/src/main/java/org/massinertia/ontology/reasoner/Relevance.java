package org.massinertia.ontology.reasoner;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import openllet.aterm.ATermAppl;
import openllet.aterm.ATermList;
import openllet.core.utils.ATermUtils;

/**
 * The classes that a node might be in, and the axioms that can bear on it. Expressions hold no
 * negation, so an axiom whose left side the node cannot meet says nothing of it. Openllet is spared
 * those: with a few hundred classes of the user's it would take minutes.
 */
final class Relevance {
  private final Axioms axioms;
  private final Set<ATermAppl> possible = new HashSet<>(Set.of(ATermUtils.TOP));

  /** From the node's asserted classes and the restrictions that it meets. */
  Relevance(Axioms axioms, Collection<ATermAppl> stated) {
    this.axioms = axioms;
    possible.addAll(stated);
    for (int known = 0; known < possible.size(); ) {
      known = possible.size();
      for (Axiom axiom : axioms.list) {
        if (axiom.kind() != Axiom.Kind.DISJOINT && bearsOn(axiom)) {
          admit(axiom.right());
          if (axiom.kind() == Axiom.Kind.EQUIVALENT) {
            admit(axiom.left());
          }
        }
      }
    }
  }

  boolean bearsOn(Axiom axiom) {
    return switch (axiom.kind()) {
      case SUBCLASS -> isPossible(axiom.left());
      case EQUIVALENT -> isPossible(axiom.left()) || isPossible(axiom.right());
      case DISJOINT -> isPossible(axiom.left()) && isPossible(axiom.right());
    };
  }

  boolean isPossible(ATermAppl type) {
    if (ATermUtils.isAnd(type)) {
      return members(type).stream().allMatch(this::isPossible);
    }
    return ATermUtils.isOr(type)
        ? members(type).stream().anyMatch(this::isPossible)
        : possible.contains(type);
  }

  private void admit(ATermAppl type) {
    if (ATermUtils.isAnd(type) || ATermUtils.isOr(type)) {
      members(type).forEach(this::admit);
    } else if (possible.add(type) && ATermUtils.isSomeValues(type)) {
      // A link or a value that is only known to exist may meet any restriction of its property.
      axioms.conditions.keySet().stream()
          .filter(
              other ->
                  ATermUtils.isSomeValues(other)
                      && other.getArgument(0).equals(type.getArgument(0)))
          .forEach(possible::add);
      if (axioms.conditions.get(type) instanceof Condition.Linked linked) {
        admit(linked.filler());
      }
    }
  }

  private static List<ATermAppl> members(ATermAppl junction) {
    List<ATermAppl> members = new ArrayList<>();
    for (ATermList rest = (ATermList) junction.getArgument(0);
        !rest.isEmpty();
        rest = rest.getNext()) {
      members.add((ATermAppl) rest.getFirst());
    }
    return members;
  }
}
