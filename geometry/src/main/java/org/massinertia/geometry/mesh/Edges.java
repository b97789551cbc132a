package org.massinertia.geometry.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Pairs each side of a triangle with one that runs the other way. A side is numbered as the corner
 * at which it starts. Where more than two meet they are paired in the order of the file, which
 * keeps apart shells that touch; any pairing leaves every shell closed.
 */
final class Edges {
  private final int[] corners;
  private final Groups shells;
  private final int[] unpaired;

  Edges(TriangleMesh mesh) {
    corners = mesh.corners;
    shells = new Groups(mesh.triangleCount());
    int[] end = new int[mesh.vertexCount() + 1];
    for (int side = 0; side < corners.length; side++) {
      end[Math.min(from(side), to(side)) + 1]++;
    }
    for (int v = 1; v < end.length; v++) {
      end[v] += end[v - 1];
    }
    long[] sides = new long[corners.length];
    for (int side = 0; side < corners.length; side++) {
      int a = from(side), b = to(side);
      sides[end[Math.min(a, b)]++] = (long) Math.max(a, b) << 32 | side;
    }
    IntStream.Builder left = IntStream.builder();
    for (int v = 0, start = 0; v < mesh.vertexCount(); start = end[v++]) {
      Arrays.sort(sides, start, end[v]);
      for (int at = start; at < end[v]; ) {
        int stop = at + 1;
        while (stop < end[v] && sides[stop] >> 32 == sides[at] >> 32) {
          stop++;
        }
        pair(sides, at, stop, left);
        at = stop;
      }
    }
    unpaired = left.build().toArray();
  }

  /** Pairs the sides along one edge, using their own stretch of the array as a stack. */
  private void pair(long[] sides, int start, int stop, IntStream.Builder left) {
    int top = start;
    for (int at = start; at < stop; at++) {
      int side = (int) sides[at];
      if (top > start && from((int) sides[top - 1]) != from(side)) {
        shells.join(side / 3, (int) sides[--top] / 3);
      } else {
        sides[top++] = sides[at];
      }
    }
    for (int at = start; at < top; at++) {
      left.add((int) sides[at]);
    }
  }

  int from(int side) {
    return corners[side];
  }

  int to(int side) {
    return corners[side % 3 == 2 ? side - 2 : side + 1];
  }

  /** The sides without a partner; those along one edge follow each other. */
  int[] unpaired() {
    return unpaired;
  }

  /** The first triangle of the shell that a triangle belongs to. */
  int shellOf(int triangle) {
    return shells.of(triangle);
  }
}
