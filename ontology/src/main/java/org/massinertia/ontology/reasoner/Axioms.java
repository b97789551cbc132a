package org.massinertia.ontology.reasoner;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import openllet.aterm.ATermAppl;
import openllet.core.KnowledgeBase;
import openllet.core.KnowledgeBaseImpl;
import openllet.core.OpenlletOptions;

/** The ontology as Openllet holds it, with what the bridge noted while it carried it over. */
final class Axioms {
  static {
    OpenlletOptions.USE_UNIQUE_NAME_ASSUMPTION = true;
    OpenlletOptions.USE_CLASSIFICATION_MONITOR = OpenlletOptions.MonitorType.NONE;
    OpenlletOptions.USE_TRACING = true;
  }

  final KnowledgeBase base = new KnowledgeBaseImpl();

  /** The named classes, by IRI. */
  final Map<String, ATermAppl> classes = new TreeMap<>();

  /** The labels of the user's own classes, by IRI. */
  final Map<String, String> userClasses = new TreeMap<>();

  /** By the restriction or the axiom that asks for them. */
  final Map<ATermAppl, Condition> conditions = new LinkedHashMap<>();

  /** Classes and properties in the engineer's words. */
  final Map<ATermAppl, String> words = new HashMap<>();

  /** Axioms as whole sentences. */
  final Map<ATermAppl, String> sentences = new HashMap<>();

  /** The axioms that came from a user's file. */
  final Set<ATermAppl> userAxioms = new HashSet<>();
}
