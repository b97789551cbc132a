package org.massinertia.ontology.facts;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.massinertia.model.graph.GraphNode;

/**
 * The links of one role, by the numbers of their nodes. The analysis goes over all nodes some
 * twenty times, and two flat arrays spare it a million scattered lists each time.
 */
final class Links {
  private final List<GraphNode> nodes;
  private final int[] ends;
  private int[] targets = new int[16];
  private int count;

  Links(List<GraphNode> nodes) {
    this.nodes = nodes;
    ends = new int[nodes.size()];
  }

  /** Adds a link of the node that is to be ended next. */
  void add(int target) {
    if (count == targets.length) {
      targets = Arrays.copyOf(targets, 2 * count);
    }
    targets[count++] = target;
  }

  /** Every node is ended, in their order. */
  void endNode(int node) {
    ends[node] = count;
  }

  /** The number of a node's first link. */
  int first(int node) {
    return node == 0 ? 0 : ends[node - 1];
  }

  /** The number after that of its last. */
  int end(int node) {
    return ends[node];
  }

  int target(int link) {
    return targets[link];
  }

  List<GraphNode> of(GraphNode node) {
    int first = first(node.id()), size = end(node.id()) - first;
    if (size < 2) {
      return size == 0 ? List.of() : List.of(nodes.get(targets[first]));
    }
    GraphNode[] found = new GraphNode[size];
    for (int i = 0; i < size; i++) {
      found[i] = nodes.get(targets[first + i]);
    }
    return Collections.unmodifiableList(Arrays.asList(found));
  }
}
