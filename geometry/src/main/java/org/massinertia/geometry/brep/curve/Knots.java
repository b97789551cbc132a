package org.massinertia.geometry.brep.curve;

import java.util.Arrays;

/** The B-spline basis of one direction. */
public final class Knots {
  public static final int HIGHEST_DEGREE = 30;
  private final int degree;
  private final double[] knots;
  private final double[] breaks;

  /**
   * Takes each knot as often as it counts.
   *
   * @throws IllegalArgumentException if these make no basis
   */
  public Knots(int degree, double[] knots) {
    if (degree < 1 || degree > HIGHEST_DEGREE || knots.length < 2 * degree + 2) {
      throw new IllegalArgumentException(
          "has a degree outside 1 to " + HIGHEST_DEGREE + ", or too few knots for it");
    }
    this.degree = degree;
    this.knots = knots;
    double[] distinct = new double[knots.length];
    int found = 0;
    for (int i = 0; i < knots.length; i++) {
      if (i > 0 && !(knots[i] >= knots[i - 1])) {
        throw new IllegalArgumentException("has knots that do not ascend");
      }
      if (i == degree || (i > degree && i < knots.length - degree && knots[i] > knots[i - 1])) {
        distinct[found++] = knots[i];
      }
    }
    if (found < 2) {
      throw new IllegalArgumentException("has knots that span nothing");
    }
    breaks = Arrays.copyOf(distinct, found);
  }

  public int degree() {
    return degree;
  }

  /** The number of control points. */
  public int count() {
    return knots.length - degree - 1;
  }

  /** The distinct knots from the start to the end. */
  public double[] breaks() {
    return breaks;
  }

  /**
   * Writes the degree + 1 functions that do not vanish at t, then their derivatives, and returns
   * the index of the first. Outside the range the end spans are continued.
   */
  public int basis(double t, double[] out) {
    double[] k = knots;
    int p = degree, span = span(t);
    out[0] = 1;
    for (int j = 1; j <= p; j++) {
      double saved = 0, before = 0;
      for (int r = 0; r < j; r++) {
        double right = k[span + r + 1], left = k[span + r + 1 - j], share = out[r] / (right - left);
        out[r] = saved + (right - t) * share;
        saved = (t - left) * share;
        out[p + 1 + r] = p * (before - share);
        before = share;
      }
      out[j] = saved;
      out[p + 1 + j] = p * before;
    }
    return span - p;
  }

  private int span(double t) {
    double[] k = knots;
    double inside = t > breaks[0] ? t : breaks[0], end = breaks[breaks.length - 1];
    int low = degree, high = k.length - degree - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (inside < k[middle] || k[middle] == end) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }
}
