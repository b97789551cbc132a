package org.massinertia.ontology.facts;

/** The names under which a project appears in RDF. */
public final class Vocabulary {
  public static final String MIP = "urn:massinertia:ontology#";
  public static final String ATTRIBUTE = "urn:massinertia:attribute#";
  public static final String NODE = "urn:massinertia:node:";
  public static final String RESULT = "urn:massinertia:result:";

  private Vocabulary() {}

  /**
   * The property of an attribute: each character that is no letter, digit or hyphen becomes _, and
   * _ goes before a name that begins with no letter.
   */
  public static String attribute(String name) {
    StringBuilder iri = new StringBuilder(ATTRIBUTE);
    if (name.isBlank() || !Character.isLetter(name.strip().codePointAt(0))) {
      iri.append('_');
    }
    name.strip()
        .codePoints()
        .forEach(c -> iri.appendCodePoint(Character.isLetterOrDigit(c) || c == '-' ? c : '_'));
    return iri.toString();
  }
}
