package org.massinertia.benchmarks.rfunction;

import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/** What two unit cylinders at right angles share, turned so that no grid fits it. */
final class CrossedCylinders {
  static final double VOLUME = 16.0 / 3;

  /** The body's own coordinates u, v, w are the products of a point with these axes. */
  static final Frame FRAME = Frame.fromRotation(Vec3.ZERO, new Vec3(21, 33, 47));

  /** Half the side of a cube about the origin that holds the body. */
  static final double REACH = 1.42;

  private CrossedCylinders() {}

  static String program() {
    return "u = "
        + along(FRAME.x())
        + "v = "
        + along(FRAME.y())
        + "w = "
        + along(FRAME.z())
        + "res = rfAND(1 - u^2 - w^2, 1 - v^2 - w^2);";
  }

  private static String along(Vec3 axis) {
    return axis.x() + "*x + " + axis.y() + "*y + " + axis.z() + "*z;\n";
  }

  /** The worst relative error of the ten quantities. */
  static double error(MassProperties got) {
    double across = 64.0 / 45, along = 16.0 / 15;
    double[]
        exact =
            new Inertia(across + along, across + along, 2 * across, 0, 0, 0)
                .toParent(FRAME)
                .toArray(),
        inertia = got.inertia().toArray();
    double largest = Math.max(exact[0], Math.max(exact[1], exact[2]));
    double worst =
        Math.max(
            Math.abs(got.volume() / VOLUME - 1), got.cg().length() / Math.sqrt(largest / VOLUME));
    for (int i = 0; i < 6; i++) worst = Math.max(worst, Math.abs(inertia[i] - exact[i]) / largest);
    return worst;
  }
}
