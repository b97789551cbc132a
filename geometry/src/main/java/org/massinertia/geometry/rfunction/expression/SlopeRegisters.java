package org.massinertia.geometry.rfunction.expression;

import java.util.Arrays;

/**
 * Bounds on the three partial derivatives of each step of a tape, by the chain rule. They are bare
 * numbers, since an {@link Interval} for each would be most of the cost.
 */
final class SlopeRegisters {
  /** The low and the high bound along each axis. */
  private static final int STRIDE = 6;

  private final double[] bounds;

  SlopeRegisters(int steps) {
    bounds = new double[STRIDE * steps];
    for (int axis = 0; axis < 3; axis++) {
      Arrays.fill(bounds, STRIDE * axis + 2 * axis, STRIDE * axis + 2 * axis + 2, 1);
    }
  }

  int steps() {
    return bounds.length / STRIDE;
  }

  Interval of(int step, int axis) {
    return new Interval(bounds[STRIDE * step + 2 * axis], bounds[STRIDE * step + 2 * axis + 1]);
  }

  void clear(int step) {
    Arrays.fill(bounds, STRIDE * step, STRIDE * (step + 1), 0);
  }

  /** Adds the slopes of an operand, times a number. */
  void add(int step, int operand, double weight) {
    if (weight == 0) {
      return;
    }
    int to = STRIDE * step, from = STRIDE * operand, flip = weight > 0 ? 0 : 1;
    for (int at = 0; at < STRIDE; at += 2) {
      widen(to + at, weight * bounds[from + at + flip], weight * bounds[from + at + 1 - flip]);
    }
  }

  /** Adds the slopes of an operand, times bounds on the derivative by it. */
  void add(int step, int operand, Interval factor) {
    if (factor.isZero()) {
      return;
    }
    double least = factor.low(), most = factor.high();
    int to = STRIDE * step, from = STRIDE * operand;
    for (int at = 0; at < STRIDE; at += 2) {
      double low = bounds[from + at], high = bounds[from + at + 1];
      if (low != 0 || high != 0) {
        double a = Interval.product(least, low), b = Interval.product(least, high);
        double c = Interval.product(most, low), d = Interval.product(most, high);
        widen(
            to + at,
            Interval.lesser(Interval.lesser(a, b), Interval.lesser(c, d)),
            Interval.greater(Interval.greater(a, b), Interval.greater(c, d)));
      }
    }
  }

  // As in an interval, a bound that is no number is no bound.
  private void widen(int at, double low, double high) {
    double below = bounds[at] + low, above = bounds[at + 1] + high;
    bounds[at] = Double.isNaN(below) ? Double.NEGATIVE_INFINITY : below;
    bounds[at + 1] = Double.isNaN(above) ? Double.POSITIVE_INFINITY : above;
  }
}
