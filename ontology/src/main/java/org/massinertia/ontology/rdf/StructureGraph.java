package org.massinertia.ontology.rdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.apache.jena.vocabulary.RDF;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.ontology.facts.Asserted;
import org.massinertia.ontology.facts.Facts;
import org.massinertia.ontology.facts.Relation;
import org.massinertia.ontology.facts.Vocabulary;
import org.massinertia.ontology.reasoner.Classification;
import org.massinertia.ontology.structure.Reach;

/**
 * The project graph with its inferred classes, as a Jena graph. Its triples are made when they are
 * asked for, so a million nodes take no more room than they already do. Only subjects are indexed.
 */
public final class StructureGraph extends GraphBase {
  private static final String FATE = Vocabulary.MIP + "fate";
  private static final String PATH = Vocabulary.MIP + "path";
  private static final String QUANTITY = Vocabulary.MIP + "quantity";

  private final Facts facts;
  private final Classification classes;
  private final Reach reach;
  private final Predicate<GraphNode> shown;
  private final Function<GraphNode, Map<String, ?>> derived;

  /**
   * Shows some of the nodes.
   *
   * @param derived more values of a node, by property
   */
  public StructureGraph(
      Facts facts,
      Classification classes,
      Reach reach,
      Predicate<GraphNode> shown,
      Function<GraphNode, Map<String, ?>> derived) {
    this.facts = facts;
    this.classes = classes;
    this.reach = reach;
    this.shown = shown;
    this.derived = derived;
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    List<GraphNode> nodes = facts.layout().nodes();
    Iterator<Triple> found;
    if (pattern.getSubject().isConcrete()) {
      int id = idOf(pattern.getSubject());
      found =
          id >= 0 && id < nodes.size()
              ? about(nodes.get(id), pattern.getSubject(), pattern).iterator()
              : Collections.emptyIterator();
    } else {
      found =
          Iter.flatMap(nodes.iterator(), node -> about(node, Terms.of(node), pattern).iterator());
    }
    return WrappedIterator.createNoRemove(found);
  }

  private static int idOf(Node subject) {
    if (!subject.isURI() || !subject.getURI().startsWith(Vocabulary.NODE)) {
      return -1;
    }
    try {
      return Integer.parseInt(
          subject.getURI(), Vocabulary.NODE.length(), subject.getURI().length(), 10);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  private List<Triple> about(GraphNode node, Node subject, Triple pattern) {
    List<Triple> triples = new ArrayList<>();
    if (shown.test(node)) {
      for (Node predicate :
          pattern.getPredicate().isURI() ? List.of(pattern.getPredicate()) : predicates(node)) {
        for (Node object : objects(node, predicate.getURI())) {
          if (!pattern.getObject().isConcrete() || pattern.getObject().equals(object)) {
            triples.add(Triple.create(subject, predicate, object));
          }
        }
      }
    }
    return triples;
  }

  private List<Node> predicates(GraphNode node) {
    return Stream.of(
            Stream.of(RDF.uri + "type", FATE, PATH, QUANTITY),
            facts.properties(node).stream(),
            derived.apply(node).keySet().stream(),
            Stream.of(Relation.values()).map(Relation::iri))
        .flatMap(Function.identity())
        .map(NodeFactory::createURI)
        .toList();
  }

  private List<Node> objects(GraphNode node, String property) {
    List<Node> objects = new ArrayList<>(1);
    Relation relation = Relation.named(property);
    if (relation != null) {
      for (GraphNode target : facts.targets(node, relation)) {
        if (shown.test(target)) {
          objects.add(Terms.of(target));
        }
      }
    } else if (property.equals(RDF.uri + "type")) {
      classes.of(node).classes().forEach(iri -> objects.add(NodeFactory.createURI(iri)));
    } else {
      values(node, property).forEach(value -> objects.add(Terms.literal(value)));
    }
    return objects;
  }

  private List<?> values(GraphNode node, String property) {
    return switch (property) {
      case FATE -> List.of(reach.fate(node).words());
      case PATH -> reach.keeps(node) ? List.of(reach.path(node)) : List.of();
      case QUANTITY ->
          facts.layout().is(node, Asserted.INSTANCE)
              ? List.of(node.placing().quantity())
              : List.of();
      default -> {
        Object value = derived.apply(node).get(property);
        yield value != null ? List.of(value) : facts.values(node, property);
      }
    };
  }
}
