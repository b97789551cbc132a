package org.massinertia.geometry.mesh;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.passport.Unit;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

/** Says where a mesh is not closed. */
final class Holes {
  private static final int LISTED = 5;

  private record Rim(Box box, int edges, Vec3 vertex) {}

  private Holes() {}

  static Refusal refusal(TriangleMesh mesh, Edges edges, Unit unit) {
    int[] sides = edges.unpaired();
    Groups rims = new Groups(mesh.vertexCount());
    int doubled = 0;
    for (int i = 0; i < sides.length; i++) {
      rims.join(edges.from(sides[i]), edges.to(sides[i]));
      if (i > 0
          && edges.from(sides[i]) == edges.from(sides[i - 1])
          && edges.to(sides[i]) == edges.to(sides[i - 1])) {
        doubled++;
      }
    }
    Map<Integer, Rim> found = new LinkedHashMap<>();
    for (int side : sides) {
      Vec3 vertex = mesh.vertex(edges.from(side));
      found.merge(
          rims.of(edges.from(side)),
          new Rim(Box.of(vertex), 1, vertex),
          (a, b) -> new Rim(a.box.union(b.box), a.edges + 1, a.vertex));
    }
    boolean flipped = 2 * doubled == sides.length;
    String places =
        found.values().stream()
            .sorted(Comparator.comparingDouble(rim -> -rim.box.diagonal()))
            .limit(LISTED)
            .map(
                rim ->
                    Places.length(rim.box.diagonal(), unit)
                        + " across, around "
                        + Places.point(rim.box.centre(), unit)
                        + ", with "
                        + Places.count(flipped ? rim.edges / 2 : rim.edges, "edge")
                        + " and a vertex at "
                        + Places.point(rim.vertex, unit))
            .collect(Collectors.joining("; "));
    String listed = (found.size() > LISTED ? ". The largest: " : ": ") + places + ".";
    return flipped
        ? new Refusal(
            "open-mesh",
            "",
            "The mesh is not closed: faces are turned against their neighbours in "
                + Places.count(found.size(), "place")
                + listed,
            "Make its normals consistent in a mesh editor, or export the part as STEP.")
        : new Refusal(
            "open-mesh",
            "",
            "The mesh is open, so it encloses no volume. It has "
                + Places.count(found.size(), "hole")
                + listed,
            "Close it in a mesh editor or export the part as STEP; if it is a skin, give it a thickness in a project file.");
  }
}
