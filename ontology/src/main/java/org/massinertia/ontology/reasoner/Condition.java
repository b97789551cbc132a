package org.massinertia.ontology.reasoner;

import java.util.function.Predicate;
import openllet.aterm.ATermAppl;
import org.massinertia.ontology.facts.Relation;

/**
 * Something that the ontology asks of a node. Nodes that meet the same conditions have one shape.
 */
sealed interface Condition {
  /** The node has a link, or with {@code inverse} is the target of one, to a node of a class. */
  record Linked(Relation relation, boolean inverse, ATermAppl filler, ATermAppl restriction)
      implements Condition {}

  /** The node has a value in a range. */
  record Valued(String property, Predicate<Object> range) implements Condition {}

  /** The node has two targets of a link that allows one. */
  record Twice(Relation relation) implements Condition {}
}
