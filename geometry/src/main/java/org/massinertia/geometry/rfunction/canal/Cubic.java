package org.massinertia.geometry.rfunction.canal;

import java.util.List;
import java.util.stream.IntStream;

/** The polynomial a + b t + c t² + d t³. */
record Cubic(double a, double b, double c, double d) {
  double value(double t) {
    return a + t * (b + t * (c + t * d));
  }

  double slope(double t) {
    return b + t * (2 * c + 3 * t * d);
  }

  double bend(double t) {
    return 2 * c + 6 * t * d;
  }

  /**
   * The natural spline through values at knots that lie the given steps apart; each piece starts at
   * t = 0.
   */
  static List<Cubic> spline(double[] values, double[] steps) {
    int n = steps.length;
    double[] factor = new double[n + 1], half = new double[n + 1];
    for (int i = 1; i < n; i++) {
      double pivot = 2 * (steps[i - 1] + steps[i]) - steps[i - 1] * factor[i - 1];
      double kink =
          (values[i + 1] - values[i]) / steps[i] - (values[i] - values[i - 1]) / steps[i - 1];
      factor[i] = steps[i] / pivot;
      half[i] = (3 * kink - steps[i - 1] * half[i - 1]) / pivot;
    }
    for (int i = n - 1; i > 0; i--) half[i] -= factor[i] * half[i + 1];
    return IntStream.range(0, n)
        .mapToObj(
            i ->
                new Cubic(
                    values[i],
                    (values[i + 1] - values[i]) / steps[i]
                        - steps[i] * (2 * half[i] + half[i + 1]) / 3,
                    half[i],
                    (half[i + 1] - half[i]) / (3 * steps[i])))
        .toList();
  }
}
