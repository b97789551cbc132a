package org.massinertia.model.tree;

import java.util.List;
import org.massinertia.model.finding.Source;

/**
 * A part or an assembly, shared by all its occurrences. Two definitions are equal only if they are
 * one.
 */
public final class Definition {
  private final String name;
  private final Source source;
  private final Specification specification;
  private final List<String> classes;
  private final List<Occurrence> children;

  public Definition(
      String name,
      Source source,
      Specification specification,
      List<String> classes,
      List<Occurrence> children) {
    this.name = name;
    this.source = source;
    this.specification = specification;
    this.classes = List.copyOf(classes);
    this.children = List.copyOf(children);
  }

  public String name() {
    return name;
  }

  public Source source() {
    return source;
  }

  public Specification specification() {
    return specification;
  }

  /** The user's own ontology classes that it was inferred to belong to, by label. */
  public List<String> classes() {
    return classes;
  }

  public List<Occurrence> children() {
    return children;
  }
}
