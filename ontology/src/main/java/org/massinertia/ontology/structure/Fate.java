package org.massinertia.ontology.structure;

/** What became of a node. */
public enum Fate {
  KEPT("kept"),
  CROSS_REFERENCE("cross-reference"),
  EMPTY("empty"),
  UNREACHED("not reached by the main product");

  private final String words;

  Fate(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }
}
