package org.massinertia.ontology.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;

/**
 * Graphs that share no triple, as one. They index only their subjects, so a property gets an index
 * of its objects when a query first asks by one; without it each join would read everything again.
 */
final class JoinedGraph extends GraphBase {
  private final List<Graph> graphs;
  private final Map<Node, Map<Node, List<Triple>>> byObject = new HashMap<>();

  JoinedGraph(List<Graph> graphs) {
    this.graphs = graphs;
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    Node property = pattern.getPredicate();
    if (pattern.getSubject().isConcrete()
        || !property.isConcrete()
        || !pattern.getObject().isConcrete()) {
      return scan(pattern);
    }
    Map<Node, List<Triple>> index = byObject.computeIfAbsent(property, this::index);
    return WrappedIterator.createNoRemove(
        index.getOrDefault(pattern.getObject(), List.of()).iterator());
  }

  private Map<Node, List<Triple>> index(Node property) {
    Map<Node, List<Triple>> index = new HashMap<>();
    scan(Triple.create(Node.ANY, property, Node.ANY))
        .forEach(
            triple ->
                index
                    .computeIfAbsent(triple.getObject(), object -> new ArrayList<>(1))
                    .add(triple));
    return index;
  }

  private ExtendedIterator<Triple> scan(Triple pattern) {
    return WrappedIterator.createNoRemove(
        Iter.flatMap(graphs.iterator(), graph -> graph.find(pattern)));
  }
}
