package org.massinertia.geometry.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.massinertia.model.passport.Unit;
import org.massinertia.model.space.Vec3;

/** Meshes of boxes for tests. */
final class Boxes {
  private static final int[][] FACES = {
    {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
  };
  private final List<List<Vec3>> triangles = new ArrayList<>();

  Boxes add(Vec3 min, Vec3 max, boolean outwards) {
    for (int[] face : FACES) {
      List<Vec3> p =
          Arrays.stream(face)
              .mapToObj(
                  c ->
                      new Vec3(
                          ((c & 1) == 0 ? min : max).x(),
                          ((c & 2) == 0 ? min : max).y(),
                          ((c & 4) == 0 ? min : max).z()))
              .toList();
      for (int i = 1; i < 3; i++)
        triangles.add(List.of(p.get(0), p.get(outwards ? i : i + 1), p.get(outwards ? i + 1 : i)));
    }
    return this;
  }

  Boxes cube(double from, double to, boolean outwards) {
    return add(new Vec3(from, from, from), new Vec3(to, to, to), outwards);
  }

  List<List<Vec3>> triangles() {
    return triangles;
  }

  TriangleMesh mesh(UnaryOperator<Vec3> move) {
    TriangleMesh.Builder mesh = new TriangleMesh.Builder();
    triangles.forEach(
        t -> mesh.triangle(move.apply(t.get(0)), move.apply(t.get(1)), move.apply(t.get(2))));
    return mesh.build();
  }

  MeshBody solid() {
    return MeshBody.of(mesh(p -> p), "boxes.stl", Unit.METRE, null);
  }
}
