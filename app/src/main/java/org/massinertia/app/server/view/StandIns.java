package org.massinertia.app.server.view;

import java.util.function.IntFunction;
import org.massinertia.model.body.DisplayMesh;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.mass.Principal;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/** What is drawn for a part whose own mesh is missing or would be too much. */
final class StandIns {
  /** From −1 to 1. */
  static final DisplayMesh BOX =
      new DisplayMesh(
          new float[] {
            -1, -1, -1, 1, -1, -1, -1, 1, -1, 1, 1, -1, -1, -1, 1, 1, -1, 1, -1, 1, 1, 1, 1, 1
          },
          new int[] {
            0, 2, 1, 1, 2, 3, 4, 5, 6, 5, 7, 6, 0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4,
            6, 1, 3, 5, 3, 7, 5
          });

  static final DisplayMesh DIAMOND =
      new DisplayMesh(
          new float[] {1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1},
          new int[] {0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5});

  private StandIns() {}

  /** Stretches the box to the one that has a part's centre and principal moments. */
  static Frame box(MassProperties part) {
    Principal principal = part.principal();
    Vec3 moments = principal.moments();
    double sum = moments.x() + moments.y() + moments.z();
    // A box with the half sides a, b, c has Ia = m (b² + c²) / 3.
    IntFunction<Vec3> side =
        axis ->
            principal
                .axes()
                .get(axis)
                .times(Math.sqrt(Math.max(0, 1.5 * (sum - 2 * moments.get(axis)) / part.mass())));
    return new Frame(part.cg(), side.apply(0), side.apply(1), side.apply(2));
  }

  /** Sizes the diamond so that its volume goes with the item's share of the aircraft's mass. */
  static Frame diamond(MassProperties item, MassProperties aircraft) {
    double reach = aircraft.gyration().length();
    double size =
        (reach > 0 ? reach : 1)
            * Math.max(0.003, 0.12 * Math.cbrt(Math.abs(item.mass() / aircraft.mass())));
    return new Frame(item.cg(), Vec3.X.times(size), Vec3.Y.times(size), Vec3.Z.times(size));
  }
}
