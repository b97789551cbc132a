package org.massinertia.geometry.brep.integral;

import org.massinertia.geometry.brep.domain.Patch;
import org.massinertia.geometry.brep.surface.Surface;
import org.massinertia.model.space.HalfSpace;
import org.massinertia.model.space.Vec3;

/** The line on a patch along which an inner integral runs. */
final class Isoline {
  /** The point, Su and Sv of the last place visited. */
  final double[] place = new double[9];

  final int direction;
  private final Surface.Probe probe;
  private double held;

  Isoline(Patch patch) {
    direction = patch.inner();
    probe = patch.chart().probe();
  }

  void hold(double value) {
    held = value;
  }

  void visit(double t) {
    if (direction == 0) probe.at(t, held, 0, place);
    else probe.at(held, t, 1, place);
  }

  /** How far the last place lies beyond a plane. */
  double distance(HalfSpace plane) {
    return along(plane.normal(), 0) - plane.offset();
  }

  /** How fast that distance grows. */
  double slope(HalfSpace plane) {
    return along(plane.normal(), 3 + 3 * direction);
  }

  private double along(Vec3 n, int i) {
    return n.x() * place[i] + n.y() * place[i + 1] + n.z() * place[i + 2];
  }
}
