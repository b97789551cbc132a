package org.massinertia.geometry.mesh;

import java.util.Arrays;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

/**
 * Makes a mesh small enough to look at, by drawing together the vertices in each cell of a grid.
 */
public final class Decimation {
  /** The most triangles in a picture of one body. */
  public static final int MAX_TRIANGLES = 20_000;

  private static final double THINNEST = 0.125;

  private Decimation() {}

  public static TriangleMesh of(TriangleMesh mesh) {
    TriangleMesh result = mesh;
    for (double cells = 256; result.triangleCount() > MAX_TRIANGLES; ) {
      result = clustered(mesh, cells);
      cells *= Math.min(0.9, Math.sqrt(0.9 * MAX_TRIANGLES / Math.max(1, result.triangleCount())));
    }
    return result;
  }

  private static TriangleMesh clustered(TriangleMesh mesh, double cells) {
    Box box = mesh.bounds();
    // Cells are flatter across a thin body, so that a wing keeps its section.
    double[] width = new double[3];
    Arrays.setAll(width, axis -> Math.max(box.size().get(axis), THINNEST * box.diagonal()) / cells);
    TriangleMesh.Builder grid = new TriangleMesh.Builder();
    int[] cell = new int[mesh.vertexCount()];
    Arrays.fill(cell, -1);
    double[] sums = new double[3 * cell.length];
    int[] counts = new int[cell.length];
    for (int v : mesh.corners) {
      if (cell[v] < 0) {
        Vec3 p = mesh.vertex(v).minus(box.min());
        cell[v] =
            grid.vertex(
                Math.rint(p.x() / width[0]),
                Math.rint(p.y() / width[1]),
                Math.rint(p.z() / width[2]));
        counts[cell[v]]++;
        for (int axis = 0; axis < 3; axis++) {
          sums[3 * cell[v] + axis] += mesh.points[3 * v + axis];
        }
      }
    }
    for (int at = 0; at < mesh.corners.length; at += 3) {
      grid.triangle(cell[mesh.corners[at]], cell[mesh.corners[at + 1]], cell[mesh.corners[at + 2]]);
    }
    TriangleMesh coarse = grid.build();
    Arrays.setAll(coarse.points, i -> sums[i] / counts[i / 3]);
    return coarse;
  }
}
