package org.massinertia.geometry.mesh;

import java.util.stream.IntStream;

/** Numbers joined into groups, each named by its lowest member. */
final class Groups {
  private final int[] parent;

  Groups(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  int of(int member) {
    while (parent[member] != member) {
      parent[member] = parent[parent[member]];
      member = parent[member];
    }
    return member;
  }

  void join(int one, int other) {
    int a = of(one), b = of(other);
    parent[Math.max(a, b)] = Math.min(a, b);
  }
}
