package org.massinertia.ontology.facts;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.massinertia.model.graph.GraphNode;

/** The links that lead downwards, turned round and kept in two flat arrays. */
final class Predecessors {
  private final List<GraphNode> nodes;
  private final int[] starts;
  private final int[] sources;

  Predecessors(Layout layout) {
    nodes = layout.nodes();
    starts = new int[nodes.size() + 1];
    forEachLink(layout, (from, to) -> starts[to]++);
    for (int node = 1; node < starts.length; node++) {
      starts[node] += starts[node - 1];
    }
    sources = new int[starts[nodes.size()]];
    forEachLink(layout, (from, to) -> sources[--starts[to]] = from);
  }

  private interface LinkAction {
    void accept(int from, int to);
  }

  private static void forEachLink(Layout layout, LinkAction action) {
    for (Links links : List.of(layout.holds, layout.reference)) {
      for (int node = 0, link = 0, all = layout.nodes().size(); node < all; node++) {
        for (; link < links.end(node); link++) {
          if (!layout.is(node, Asserted.COPY_OF_PARENT)) {
            action.accept(node, links.target(link));
          }
        }
      }
    }
  }

  /** The nodes from which one of the goals is reached in a step or more, over passable nodes. */
  BitSet leadingTo(BitSet goals, Predicate<GraphNode> passable) {
    BitSet found = new BitSet(nodes.size());
    int[] queue = new int[nodes.size()];
    int size = 0;
    for (int goal = goals.nextSetBit(0); goal >= 0; goal = goals.nextSetBit(goal + 1)) {
      queue[size++] = goal;
    }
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
