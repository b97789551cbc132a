package org.massinertia.geometry.brep.surface;

import java.util.Arrays;
import java.util.List;
import org.massinertia.model.space.Vec3;

/**
 * A surface moved along its unit normal, whose derivatives are taken by differences of second
 * order.
 */
public record OffsetSurface(Surface basis, double distance) implements Surface {
  @Override
  public Probe probe() {
    Probe base = basis.probe();
    double[] scratch = new double[9];
    double[][] breaks = {basis.breaks(0), basis.breaks(1)};
    return (u, v, moving, out) -> {
      double du = step(breaks[0], u), dv = step(breaks[1], v);
      Vec3 normal = normal(base, u, v, du, dv, out);
      for (int direction = 0; direction < 2; direction++) {
        double a = direction == 0 ? du : 0, b = direction == 0 ? 0 : dv;
        Vec3 rate =
            normal(base, u + a, v + b, du, dv, scratch)
                .times(4)
                .minus(normal(base, u + 2 * a, v + 2 * b, du, dv, scratch))
                .minus(normal.times(3));
        for (int i = 0; i < 3; i++) {
          out[3 + 3 * direction + i] += distance * rate.get(i) / (2 * (a + b));
        }
      }
      for (int i = 0; i < 3; i++) {
        out[i] += distance * normal.get(i);
      }
    };
  }

  /** A small step towards the middle of the span, so that no difference crosses a knot. */
  private static double step(double[] breaks, double t) {
    int found = Arrays.binarySearch(breaks, t);
    int span = Math.max(0, Math.min(breaks.length - 2, found >= 0 ? found : -found - 2));
    double width = breaks[span + 1] - breaks[span];
    return Double.isInfinite(width) ? 1e-6 : (t - breaks[span] < width / 2 ? 4e-6 : -4e-6) * width;
  }

  private static Vec3 normal(Probe base, double u, double v, double du, double dv, double[] s) {
    base.at(u, v, 0, s);
    Vec3 su = new Vec3(s[3], s[4], s[5]), sv = new Vec3(s[6], s[7], s[8]), normal = su.cross(sv);
    if (normal.length() <= 1e-12 * (su.dot(su) + sv.dot(sv))) {
      // At a pole the normal is that of the points beside it.
      double[] beside = new double[9];
      base.at(u + du / 16, v + dv / 16, 0, beside);
      normal =
          new Vec3(beside[3], beside[4], beside[5])
              .cross(new Vec3(beside[6], beside[7], beside[8]));
    }
    return normal.length() > 0 ? normal.unit() : normal;
  }

  @Override
  public double[] breaks(int direction) {
    return basis.breaks(direction);
  }

  @Override
  public List<double[]> seeds(Vec3 point, boolean thorough) {
    return basis.seeds(point, thorough);
  }

  @Override
  public boolean isAngle(int direction) {
    return basis.isAngle(direction);
  }
}
