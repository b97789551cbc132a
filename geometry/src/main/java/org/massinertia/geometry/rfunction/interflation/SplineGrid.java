package org.massinertia.geometry.rfunction.interflation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

/** The uniform B-splines of a degree on a box that is cut into equal cells. */
record SplineGrid(Box box, int cells, int degree) {
  /** The number of B-splines along an axis. */
  int side() {
    return cells + degree;
  }

  int count() {
    return side() * side() * side();
  }

  double width(int axis) {
    return box.size().get(axis) / cells;
  }

  /** A coordinate in cells; beyond the box it stays at the end. */
  double place(int axis, double coordinate) {
    return Math.max(0, Math.min(cells, (coordinate - box.min().get(axis)) / width(axis)));
  }

  int cell(double place) {
    return Math.min(cells - 1, (int) place);
  }

  /** The numbers of the products that are not zero in a cell, x running fastest. */
  int[] members(int x, int y, int z) {
    int n = degree + 1;
    return IntStream.range(0, n * n * n)
        .map(k -> x + k % n + side() * (y + k / n % n + side() * (z + k / n / n)))
        .toArray();
  }

  /**
   * Those products, or their derivative along an axis (-1 for none), at the shares of a cell that a
   * point has passed.
   */
  double[] products(Vec3 shares, int derivative) {
    double[][] along = new double[3][];
    for (int axis = 0; axis < 3; axis++)
      along[axis] =
          axis == derivative
              ? slopes(shares.get(axis), width(axis))
              : basis(degree, shares.get(axis));
    int n = degree + 1;
    double[] products = new double[n * n * n];
    Arrays.setAll(products, k -> along[0][k % n] * along[1][k / n % n] * along[2][k / n / n]);
    return products;
  }

  private double[] slopes(double t, double width) {
    double[] lower = basis(degree - 1, t), slopes = new double[degree + 1];
    Arrays.setAll(slopes, i -> ((i > 0 ? lower[i - 1] : 0) - (i < degree ? lower[i] : 0)) / width);
    return slopes;
  }

  /** The recurrence of Cox and de Boor. */
  private static double[] basis(int degree, double t) {
    double[] values = new double[degree + 1];
    values[0] = 1;
    for (int d = 1; d <= degree; d++) {
      for (int i = d; i >= 0; i--)
        values[i] = ((i > 0 ? (t + d - i) * values[i - 1] : 0) + (i + 1 - t) * values[i]) / d;
    }
    return values;
  }
}
