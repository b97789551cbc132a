package org.massinertia.ontology.reasoner;

import openllet.aterm.ATermAppl;
import openllet.core.KnowledgeBase;

/** What the ontology says of two class expressions. */
record Axiom(Kind kind, ATermAppl left, ATermAppl right) {
  enum Kind {
    SUBCLASS,
    EQUIVALENT,
    DISJOINT
  }

  void addTo(KnowledgeBase base) {
    switch (kind) {
      case SUBCLASS -> base.addSubClass(left, right);
      case EQUIVALENT -> base.addEquivalentClass(left, right);
      case DISJOINT -> base.addDisjointClass(left, right);
    }
  }
}
