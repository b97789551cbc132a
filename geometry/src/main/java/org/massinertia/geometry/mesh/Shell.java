package org.massinertia.geometry.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

/**
 * One closed, connected surface of a mesh.
 *
 * @param volume negative where its faces look inwards
 */
@SuppressWarnings("ArrayRecordComponent") // Shells are never compared.
record Shell(int[] triangles, Box box, double volume, double area) {
  /** The shells of a closed mesh, the largest first. */
  static List<Shell> allOf(TriangleMesh mesh, Edges edges) {
    int[] left = new int[mesh.triangleCount()];
    for (int t = 0; t < left.length; t++) {
      left[edges.shellOf(t)]++;
    }
    int[][] members = new int[left.length][];
    List<Shell> shells = new ArrayList<>();
    for (int t = 0; t < left.length; t++) {
      int shell = edges.shellOf(t);
      if (shell == t) {
        members[t] = new int[left[t]];
      }
      members[shell][members[shell].length - left[shell]] = t;
      if (--left[shell] == 0) {
        shells.add(of(mesh, members[shell]));
      }
    }
    shells.sort(Comparator.comparingDouble(shell -> -Math.abs(shell.volume)));
    return shells;
  }

  private static Shell of(TriangleMesh mesh, int[] triangles) {
    Vec3 apex = mesh.corner(triangles[0], 0);
    int[] corners = new int[3 * triangles.length];
    double volume = 0, area = 0;
    for (int i = 0; i < triangles.length; i++) {
      Vec3 normal = mesh.areaNormal(triangles[i]);
      volume += mesh.corner(triangles[i], 0).minus(apex).dot(normal) / 6;
      area += normal.length() / 2;
      System.arraycopy(mesh.corners, 3 * triangles[i], corners, 3 * i, 3);
    }
    return new Shell(triangles, new TriangleMesh(mesh.points, corners).bounds(), volume, area);
  }

  /** Whether it is a sheet with two sides and nothing between them. */
  boolean isFlat() {
    return Math.abs(volume) <= 1e-12 * area * box.diagonal();
  }

  /** Whether another's box lies in this one's, give or take a margin. */
  boolean boxHolds(Shell other, double margin) {
    for (int axis = 0; axis < 3; axis++) {
      if (other.box.min().get(axis) < box.min().get(axis) - margin
          || other.box.max().get(axis) > box.max().get(axis) + margin) {
        return false;
      }
    }
    return true;
  }
}
