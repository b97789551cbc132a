package org.massinertia.reports.shape;

import java.util.Arrays;
import org.massinertia.model.body.DisplayMesh;
import org.massinertia.model.space.Vec3;

/** Normals that are smooth over curved faces and break at edges. */
final class Shading {
  private static final double CREASE = Math.cos(Math.toRadians(25));
  private static final int MOST_NEIGHBOURS = 200;
  private final DisplayMesh mesh;
  private final int[] first;
  private final int[] next;

  Shading(DisplayMesh mesh) {
    this.mesh = mesh;
    int[] corners = mesh.triangles();
    first = new int[mesh.positions().length / 3];
    next = new int[corners.length];
    Arrays.fill(first, -1);
    for (int corner = 0; corner < corners.length; corner++) {
      next[corner] = first[corners[corner]];
      first[corners[corner]] = corner;
    }
  }

  static Vec3 vertex(DisplayMesh mesh, int number) {
    float[] p = mesh.positions();
    return new Vec3(p[3 * number], p[3 * number + 1], p[3 * number + 2]);
  }

  /** The unit normal of a triangle, or zero if it has no area. */
  static Vec3 normal(Vec3 a, Vec3 b, Vec3 c) {
    return unitOrZero(b.minus(a).cross(c.minus(a)));
  }

  static Vec3 unitOrZero(Vec3 vector) {
    return vector.length() > 0 ? vector.unit() : Vec3.ZERO;
  }

  Vec3 point(int corner) {
    return vertex(mesh, mesh.triangles()[corner]);
  }

  /** The mean, by area, of the faces at a corner that continue its own. */
  Vec3 normalAt(int corner) {
    Vec3 own = unitOrZero(areaNormal(corner)), sum = Vec3.ZERO;
    int looked = 0;
    for (int other = first[mesh.triangles()[corner]];
        other >= 0 && looked++ < MOST_NEIGHBOURS;
        other = next[other]) {
      Vec3 normal = areaNormal(other);
      if (normal.dot(own) > CREASE * normal.length()) sum = sum.plus(normal);
    }
    return sum.length() > 0 ? sum.unit() : own;
  }

  private Vec3 areaNormal(int corner) {
    int start = corner - corner % 3;
    return point(start + 1).minus(point(start)).cross(point(start + 2).minus(point(start)));
  }
}
