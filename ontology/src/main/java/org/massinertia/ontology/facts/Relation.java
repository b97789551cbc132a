package org.massinertia.ontology.facts;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The links between nodes that the ontology knows. */
public enum Relation {
  HOLDS("holds"),
  REFERENCE("reference"),
  INCLUDES("includes"),
  REFERS_TO("refersTo"),
  MADE_OF("madeOf"),
  DESCRIBES("describes"),
  DEFINED_IN("definedIn");

  private static final Map<String, Relation> BY_IRI =
      Stream.of(values()).collect(Collectors.toMap(Relation::iri, relation -> relation));

  private final String iri;

  Relation(String localName) {
    this.iri = Vocabulary.MIP + localName;
  }

  public static @Nullable Relation named(String iri) {
    return BY_IRI.get(iri);
  }

  public String iri() {
    return iri;
  }
}
