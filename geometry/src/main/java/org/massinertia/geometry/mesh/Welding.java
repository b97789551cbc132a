package org.massinertia.geometry.mesh;

import java.util.Arrays;
import java.util.BitSet;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

/**
 * Joins vertices that lie within 1e-7 of the mesh's diagonal of each other, in whatever order they
 * come.
 */
final class Welding {
  static final double TOLERANCE = 1e-7;

  /** Cells are this many tolerances wide, so that most vertices need look into their own only. */
  private static final int CELL = 16;

  private Welding() {}

  static TriangleMesh weld(TriangleMesh mesh) {
    Box box = mesh.bounds();
    double reach = TOLERANCE * box.diagonal(), cell = CELL * reach;
    Vec3 origin = box.min().minus(new Vec3(cell, cell, cell).times(0.37));
    int count = mesh.vertexCount();
    int[] first = new int[4 * Integer.highestOneBit(count)];
    int[] next = new int[count];
    Groups groups = new Groups(count);
    BitSet seen = new BitSet(count);
    for (int v : mesh.corners) {
      seen.set(v);
    }
    for (int v = seen.nextSetBit(0); v >= 0; v = seen.nextSetBit(v + 1)) {
      Vec3 point = mesh.vertex(v), p = point.minus(origin).times(1 / cell);
      double near = 1.0 / CELL;
      for (long i = (long) (p.x() - near); i <= (long) (p.x() + near); i++) {
        for (long j = (long) (p.y() - near); j <= (long) (p.y() + near); j++) {
          for (long k = (long) (p.z() - near); k <= (long) (p.z() + near); k++) {
            int looked = 0;
            // The limit keeps a cloud of points in one cell from costing its square.
            for (int w = first[hash(i, j, k) & (first.length - 1)];
                w != 0 && looked++ < 1000;
                w = next[w - 1]) {
              if (mesh.vertex(w - 1).distanceTo(point) <= reach) {
                groups.join(v, w - 1);
              }
            }
          }
        }
      }
      int slot = hash((long) p.x(), (long) p.y(), (long) p.z()) & (first.length - 1);
      next[v] = first[slot];
      first[slot] = v + 1;
    }
    int[] corners = new int[mesh.corners.length];
    int used = 0;
    for (int at = 0; at < corners.length; at += 3) {
      int a = groups.of(mesh.corners[at]),
          b = groups.of(mesh.corners[at + 1]),
          c = groups.of(mesh.corners[at + 2]);
      if (a != b && b != c && c != a) {
        corners[used++] = a;
        corners[used++] = b;
        corners[used++] = c;
      }
    }
    return new TriangleMesh(mesh.points, Arrays.copyOf(corners, used));
  }

  static int hash(long x, long y, long z) {
    return (int) mix(mix(mix(x) + y) + z);
  }

  private static long mix(long value) {
    long spread = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
    return spread ^ (spread >>> 29);
  }
}
