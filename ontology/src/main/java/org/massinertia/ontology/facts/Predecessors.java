package org.massinertia.ontology.facts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.graph.ProjectGraph;

/** The links that lead downwards, turned round and kept in two flat arrays. */
final class Predecessors {
  private final List<GraphNode> nodes;
  private final int[] starts;
  private final int[] sources;

  Predecessors(Layout layout) {
    nodes = layout.nodes();
    starts = new int[nodes.size() + 1];
    forEachLink(layout, (from, to) -> starts[to.id()]++);
    Arrays.parallelPrefix(starts, Integer::sum);
    sources = new int[starts[nodes.size()]];
    forEachLink(layout, (from, to) -> sources[--starts[to.id()]] = from.id());
  }

  private static void forEachLink(Layout layout, BiConsumer<GraphNode, GraphNode> action) {
    for (GraphNode node : layout.nodes()) {
      if (!layout.is(node, Asserted.COPY_OF_PARENT)) {
        for (GraphNode.Link link : node.links()) {
          if (link.role().equals(ProjectGraph.HOLDS)
              || link.role().equals(ProjectGraph.REFERENCE)) {
            action.accept(node, link.target());
          }
        }
      }
    }
  }

  /** The nodes from which one of the goals is reached in a step or more, over passable nodes. */
  BitSet leadingTo(BitSet goals, Predicate<GraphNode> passable) {
    BitSet found = new BitSet(nodes.size());
    int[] queue = Arrays.copyOf(goals.stream().toArray(), nodes.size());
    int size = goals.cardinality();
    for (int next = 0; next < size; next++) {
      for (int i = starts[queue[next]]; i < starts[queue[next] + 1]; i++) {
        int source = sources[i];
        if (!found.get(source) && passable.test(nodes.get(source))) {
          found.set(source);
          if (!goals.get(source)) {
            queue[size++] = source;
          }
        }
      }
    }
    return found;
  }

  /** The nodes that are left when those without successors are taken away again and again. */
  BitSet leadingToLoop() {
    int[] successors = new int[nodes.size()];
    for (int source : sources) {
      successors[source]++;
    }
    BitSet left = new BitSet(nodes.size());
    int[] queue = new int[nodes.size()];
    int size = 0;
    for (int id = 0; id < successors.length; id++) {
      if (successors[id] == 0) {
        queue[size++] = id;
      }
    }
    left.set(0, nodes.size());
    for (int next = 0; next < size; next++) {
      left.flip(queue[next]);
      for (int i = starts[queue[next]]; i < starts[queue[next] + 1]; i++) {
        if (--successors[sources[i]] == 0) {
          queue[size++] = sources[i];
        }
      }
    }
    return left;
  }
}
