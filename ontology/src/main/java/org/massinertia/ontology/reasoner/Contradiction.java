package org.massinertia.ontology.reasoner;

import org.jspecify.annotations.Nullable;
import org.massinertia.ontology.facts.Relation;

/**
 * Why a node cannot be what its file says: the axioms that Openllet found to clash, in words.
 *
 * @param repeated the link of which the node has two where one is allowed, if that is the cause
 * @param byExtension one of the axioms is the user's
 */
public record Contradiction(String explanation, @Nullable Relation repeated, boolean byExtension) {}
