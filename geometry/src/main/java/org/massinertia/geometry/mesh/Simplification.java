package org.massinertia.geometry.mesh;

import java.util.Arrays;
import java.util.BitSet;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

/**
 * Removes the vertices that a closed mesh does not need, by moving each onto a neighbour. Every
 * vertex keeps the planes of the faces that it stands for (Garland and Heckbert's quadric), so flat
 * faces empty out while edges and corners stay. No vertex gets a new place, the topology is kept,
 * and no triangle is turned over.
 */
public final class Simplification {
  private static final double LEAST_COSINE = 0.96;
  private static final int MOST_TRIANGLES_AT_VERTEX = 40;
  private static final double[] STAGES = {0.001, 0.03, 0.15, 0.4, 1};
  private final TriangleMesh mesh;
  private final double[] p;
  private final int[] corners;
  private final double[] quadrics;
  // The corners at each vertex form a linked list, from which those of dead triangles are dropped
  // in passing.
  private final int[] firstCorner;
  private final int[] nextCorner;
  private final BitSet dead = new BitSet();
  private final BitSet unsettled = new BitSet();
  private final int[] visited;
  private final double tolerance;
  private final double speck;
  private int visit;
  private int[] ring = new int[64];

  private Simplification(TriangleMesh mesh, double tolerance) {
    this.mesh = mesh;
    this.tolerance = tolerance;
    Box box = mesh.bounds();
    p = mesh.measuredFrom(box.centre(), 1).points;
    speck = Math.min(tolerance, 1e-6 * box.diagonal());
    corners = mesh.corners.clone();
    quadrics = new double[10 * mesh.vertexCount()];
    firstCorner = new int[mesh.vertexCount()];
    nextCorner = new int[corners.length];
    visited = new int[mesh.vertexCount()];
    Arrays.fill(firstCorner, -1);
    for (int corner = 0; corner < corners.length; corner++) attach(corner, corners[corner]);
    for (int t = 0; t < mesh.triangleCount(); t++) addPlane(t);
  }

  /** A mesh that stays within about a tolerance of the given one. */
  public static TriangleMesh of(TriangleMesh mesh, double tolerance) {
    return mesh.triangleCount() == 0 ? mesh : new Simplification(mesh, tolerance).run();
  }

  private TriangleMesh run() {
    // Cheap moves go first, which a rising limit arranges without a queue.
    for (double share : STAGES) {
      double limit = share * share * tolerance * tolerance;
      unsettled.set(0, firstCorner.length);
      for (int sweep = 0; sweep < 30 && !unsettled.isEmpty(); sweep++) {
        BitSet due = (BitSet) unsettled.clone();
        unsettled.clear();
        for (int v = due.nextSetBit(0); v >= 0; v = due.nextSetBit(v + 1))
          if (!unsettled.get(v)) tryToRemove(v, limit);
      }
    }
    TriangleMesh.Builder result = new TriangleMesh.Builder();
    for (int t = dead.nextClearBit(0); 3 * t < corners.length; t = dead.nextClearBit(t + 1)) {
      result.triangle(
          mesh.vertex(corners[3 * t]),
          mesh.vertex(corners[3 * t + 1]),
          mesh.vertex(corners[3 * t + 2]));
    }
    return result.build();
  }

  private void attach(int corner, int vertex) {
    corners[corner] = vertex;
    nextCorner[corner] = firstCorner[vertex];
    firstCorner[vertex] = corner;
  }

  private void addPlane(int t) {
    Vec3 normal = mesh.areaNormal(t);
    double twiceArea = normal.length();
    if (twiceArea == 0) return;
    // A sliver's normal is noise, so it counts for less.
    double weight = Math.min(1, twiceArea / (4 * tolerance * tolerance));
    Vec3 n = normal.times(1 / twiceArea);
    double[] plane = {n.x(), n.y(), n.z(), -n.dot(point(corners[3 * t]))};
    for (int corner = 3 * t; corner < 3 * t + 3; corner++) {
      int at = 10 * corners[corner];
      for (int i = 0; i < 4; i++)
        for (int j = i; j < 4; j++) quadrics[at++] += weight * plane[i] * plane[j];
    }
  }

  /**
   * The mean squared distance of one vertex from the planes of another, each direction counted
   * about once.
   */
  private double cost(int from, int to) {
    double[] q = quadrics;
    int at = 10 * from;
    double x = p[3 * to], y = p[3 * to + 1], z = p[3 * to + 2];
    double sum =
        x * (q[at] * x + 2 * (q[at + 1] * y + q[at + 2] * z + q[at + 3]))
            + y * (q[at + 4] * y + 2 * (q[at + 5] * z + q[at + 6]))
            + z * (q[at + 7] * z + 2 * q[at + 8])
            + q[at + 9];
    return sum / Math.sqrt(1 + q[at] + q[at + 4] + q[at + 7]);
  }

  private Vec3 point(int v) {
    return new Vec3(p[3 * v], p[3 * v + 1], p[3 * v + 2]);
  }

  private int after(int corner) {
    return corners[corner % 3 == 2 ? corner - 2 : corner + 1];
  }

  private int before(int corner) {
    return corners[corner % 3 == 0 ? corner + 2 : corner - 1];
  }

  /** Gathers the live corners at a vertex into the ring, and returns their number. */
  private int gather(int vertex) {
    int count = 0;
    for (int corner = firstCorner[vertex]; corner >= 0; corner = nextCorner[corner]) {
      if (dead.get(corner / 3)) continue;
      if (count == ring.length) ring = Arrays.copyOf(ring, 2 * count);
      ring[count++] = corner;
    }
    firstCorner[vertex] = -1;
    for (int i = 0; i < count; i++) attach(ring[i], vertex);
    return count;
  }

  private void tryToRemove(int vertex, double limit) {
    int count = gather(vertex), best = -1;
    // Nearest first, so that the costly checks end early. A length's bits sort as it does.
    long[] candidates = new long[count];
    for (int i = 0; i < count; i++) {
      int to = after(ring[i]);
      candidates[i] =
          (long) Float.floatToRawIntBits((float) point(vertex).distanceTo(point(to))) << 32 | to;
    }
    Arrays.sort(candidates);
    for (int i = 0; i < count && best < 0; i++) {
      int to = (int) candidates[i];
      boolean tiny = Float.intBitsToFloat((int) (candidates[i] >> 32)) <= speck;
      if (cost(vertex, to) <= (tiny ? Math.max(limit, cost(to, vertex)) : limit)
          && (tiny || keepsFaces(vertex, to, count))
          && keepsTopology(vertex, to, count, tiny)) best = to;
    }
    if (best < 0) return;
    for (int i = 0; i < count; i++) {
      int corner = ring[i];
      unsettled.set(after(corner));
      if (after(corner) == best || before(corner) == best) dead.set(corner / 3);
      else attach(corner, best);
    }
    firstCorner[vertex] = -1;
    for (int i = 0; i < 10; i++) quadrics[10 * best + i] += quadrics[10 * vertex + i];
  }

  /**
   * The two ends of the edge may share only the two neighbours beside it, and must not be half of a
   * tetrahedron.
   */
  private boolean keepsTopology(int vertex, int to, int count, boolean tiny) {
    visit++;
    for (int i = 0; i < count; i++) {
      if (visited[after(ring[i])] == visit) return false;
      visited[after(ring[i])] = visit;
    }
    int shared = 0, others = 0;
    for (int corner = firstCorner[to]; corner >= 0; corner = nextCorner[corner]) {
      if (dead.get(corner / 3)) continue;
      others++;
      if (after(corner) != vertex && visited[after(corner)] == visit) shared++;
    }
    return shared == 2
        && count + others > 6
        && (tiny || count + others - 4 <= Math.max(others, MOST_TRIANGLES_AT_VERTEX));
  }

  /**
   * Each triangle must face as it did, or as a neighbour does. One lower than the tolerance has no
   * direction to trust.
   */
  private boolean keepsFaces(int vertex, int to, int count) {
    Vec3 old = point(vertex), moved = point(to);
    for (int i = 0; i < count; i++) {
      if (after(ring[i]) == to || before(ring[i]) == to) continue;
      Vec3 a = point(after(ring[i])), side = point(before(ring[i])).minus(a);
      Vec3 was = side.cross(old.minus(a)), is = side.cross(moved.minus(a));
      double length = Math.max(side.length(), moved.distanceTo(a));
      if (is.length() <= speck * length) {
        if (was.length() > speck * length) return false;
      } else if (!isAlike(was, is)
          && !((was.dot(is) > 0 || was.length() <= tolerance * length)
              && facesLikeANeighbour(is, old, count))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isAlike(Vec3 one, Vec3 other) {
    return one.dot(other) > LEAST_COSINE * one.length() * other.length();
  }

  private boolean facesLikeANeighbour(Vec3 normal, Vec3 vertex, int count) {
    for (int i = 0; i < count; i++) {
      Vec3 a = point(after(ring[i])),
          side = point(before(ring[i])).minus(a),
          other = side.cross(vertex.minus(a));
      if (other.length() > tolerance * side.length() && isAlike(other, normal)) return true;
    }
    return false;
  }
}
