package org.massinertia.geometry.brep.curve;

import org.massinertia.model.space.Vec3;

/** Finds the point of a bounded curve that is nearest to another. */
final class NearestPoint {
  private NearestPoint() {}

  /**
   * Polishes every chord of a polygon along the curve that could hold a nearer point than the best.
   */
  static double on(Curve curve, Vec3 point) {
    double[] breaks = curve.breaks();
    int each = breaks.length > 12 ? 2 : 8, count = each * (breaks.length - 1);
    double[] t = new double[count + 1];
    Vec3[] samples = new Vec3[count + 1];
    double best = 0, least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= count; i++) {
      int span = i / each;
      t[i] =
          i == count
              ? breaks[span]
              : breaks[span] + (breaks[span + 1] - breaks[span]) * (i % each) / each;
      samples[i] = curve.point(t[i]);
      double distance = samples[i].distanceTo(point);
      if (distance < least) {
        least = distance;
        best = t[i];
      }
    }
    for (int i = 0; i < count; i++) {
      double before = samples[i].distanceTo(point), after = samples[i + 1].distanceTo(point);
      if (Math.min(before, after) - samples[i].distanceTo(samples[i + 1]) < least) {
        double found = polish(curve, point, (t[i] + t[i + 1]) / 2, t[i], t[i + 1]);
        double distance = curve.point(found).distanceTo(point);
        if (distance < least) {
          least = distance;
          best = found;
        }
      }
    }
    return best;
  }

  static double polish(Curve curve, Vec3 point, double start, double low, double high) {
    double[] c = new double[6];
    double t = start;
    for (int i = 0; i < 30; i++) {
      curve.at(t, c);
      double speed = c[3] * c[3] + c[4] * c[4] + c[5] * c[5];
      if (!(speed > 0)) {
        break;
      }
      double step =
          ((point.x() - c[0]) * c[3] + (point.y() - c[1]) * c[4] + (point.z() - c[2]) * c[5])
              / speed;
      double before = t;
      t = Math.max(low, Math.min(high, t + step));
      if (Math.abs(t - before) <= 1e-12 * (high - low)) {
        break;
      }
    }
    return t;
  }
}
