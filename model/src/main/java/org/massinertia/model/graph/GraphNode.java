package org.massinertia.model.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.massinertia.model.finding.Source;
import org.massinertia.model.tree.Placing;
import org.massinertia.model.tree.Specification;

/**
 * A node of the project graph. Readers fill it; nothing changes it afterwards. Two nodes are equal
 * only if they are one.
 */
public final class GraphNode {
  /** An arrow to another node; the role is the name of the property that holds it. */
  public record Link(String role, GraphNode target) {}

  private final int id;
  private final String type;
  private final String name;
  private final Source source;
  private List<Link> links = List.of();
  private Map<String, String> values = Map.of();
  private Specification specification = Specification.EMPTY;
  private Placing placing = Placing.IN_PLACE;

  GraphNode(int id, String type, String name, Source source) {
    this.id = id;
    this.type = type;
    this.name = name;
    this.source = source;
  }

  /** Its index in {@link ProjectGraph#nodes}. */
  public int id() {
    return id;
  }

  /** What its file calls it; its class is for the ontology to infer. */
  public String type() {
    return type;
  }

  public String name() {
    return name;
  }

  public Source source() {
    return source;
  }

  public List<Link> links() {
    return links.size() < 2 ? links : Collections.unmodifiableList(links);
  }

  public Map<String, String> values() {
    return values.isEmpty() ? values : Collections.unmodifiableMap(values);
  }

  /** Geometry and numbers, which stay out of RDF. */
  public Specification specification() {
    return specification;
  }

  /** Where an instance stands in its parent. */
  public Placing placing() {
    return placing;
  }

  public void link(String role, GraphNode target) {
    // Most nodes have no link or one, and there are millions of them.
    if (links.isEmpty()) {
      links = List.of(new Link(role, target));
      return;
    }
    if (links.size() == 1) {
      links = new ArrayList<>(links);
    }
    links.add(new Link(role, target));
  }

  public void put(String key, String value) {
    if (values.isEmpty()) {
      values = new LinkedHashMap<>(4);
    }
    values.put(key, value);
  }

  public void specify(Specification value) {
    specification = value;
  }

  public void place(Placing value) {
    placing = value;
  }
}
