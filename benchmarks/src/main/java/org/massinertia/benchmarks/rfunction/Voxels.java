package org.massinertia.benchmarks.rfunction;

import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Vec3;

/**
 * The baseline: tests the centre of each cube of a grid. The body is compiled in, to its advantage.
 */
final class Voxels {
  private Voxels() {}

  static MassProperties crossedCylinders(int perSide) {
    double step = 2 * CrossedCylinders.REACH / perSide, start = step / 2 - CrossedCylinders.REACH;
    Vec3 a = CrossedCylinders.FRAME.x(),
        b = CrossedCylinders.FRAME.y(),
        c = CrossedCylinders.FRAME.z();
    double[] sums = new double[10];
    for (int i = 0; i < perSide; i++) {
      for (int j = 0; j < perSide; j++) {
        double x = start + i * step, y = start + j * step, count = 0, first = 0, second = 0;
        double u0 = a.x() * x + a.y() * y, v0 = b.x() * x + b.y() * y, w0 = c.x() * x + c.y() * y;
        for (int k = 0; k < perSide; k++) {
          double z = start + k * step, u = u0 + a.z() * z, v = v0 + b.z() * z, w = w0 + c.z() * z;
          if (u * u + w * w <= 1 && v * v + w * w <= 1) {
            count++;
            first += z;
            second += z * z;
          }
        }
        double[] line = {
          count,
          x * count,
          y * count,
          first,
          x * x * count,
          y * y * count,
          second,
          x * y * count,
          x * first,
          y * first
        };
        for (int moment = 0; moment < 10; moment++)
          sums[moment] += line[moment] * step * step * step;
      }
    }
    return MassProperties.ofIntegrals(Vec3.ZERO, sums, 0);
  }
}
