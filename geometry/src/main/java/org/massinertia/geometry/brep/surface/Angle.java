package org.massinertia.geometry.brep.surface;

/**
 * The polar angle, to rounding. Math.atan2 is a native call in Java 17, and several times slower.
 */
final class Angle {
  private static final int STEPS = 32;
  private static final double[] TABLE = new double[STEPS + 1];

  static {
    for (int i = 0; i <= STEPS; i++) {
      TABLE[i] = StrictMath.atan((double) i / STEPS);
    }
  }

  private Angle() {}

  static double of(double x, double y) {
    double ax = Math.abs(x), ay = Math.abs(y);
    if (ax == 0 && ay == 0) {
      return 0;
    }
    double ratio = ay > ax ? ax / ay : ay / ax;
    int step = (int) (ratio * STEPS + 0.5);
    double near = (double) step / STEPS, d = (ratio - near) / (1 + ratio * near), s = d * d;
    double angle = TABLE[step] + d * (1 - s * (1.0 / 3 - s * (0.2 - s * (1.0 / 7 - s / 9))));
    angle = ay > ax ? Math.PI / 2 - angle : angle;
    angle = x < 0 ? Math.PI - angle : angle;
    return y < 0 ? -angle : angle;
  }
}
