package org.massinertia.ontology;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.massinertia.model.results.Results;
import org.massinertia.ontology.query.Answer;
import org.massinertia.ontology.query.ConfinedQuery;
import org.massinertia.ontology.rdf.OccurrenceGraph;
import org.massinertia.ontology.rdf.RunFacts;

/**
 * Answers SPARQL 1.1 queries. They reach no network and no file, and change nothing. It is used
 * from one thread.
 */
public final class Sparql {
  private final List<Graph> graphs;

  Sparql(List<Graph> graphs) {
    this.graphs = List.copyOf(graphs);
  }

  /** Over the results of a run, such as a stored one. */
  public static Sparql over(Results results) {
    return new Sparql(
        List.of(RunFacts.of(results), new OccurrenceGraph(results.tree(), null, Map.of())));
  }

  /** Refuses a query that cannot be read, before anything is calculated for it. */
  public static void check(String query) {
    var unused = new ConfinedQuery(query);
  }

  /**
   * Answers a SELECT, ASK, CONSTRUCT or DESCRIBE.
   *
   * @throws Refusal if it is no such query, asks for anything outside, or takes longer than the
   *     limit
   */
  public Answer answer(String query, Duration limit, int mostRows) {
    return new ConfinedQuery(query).run(graphs, limit, mostRows);
  }
}
