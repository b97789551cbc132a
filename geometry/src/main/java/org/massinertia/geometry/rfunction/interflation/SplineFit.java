package org.massinertia.geometry.rfunction.interflation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.massinertia.geometry.rfunction.expression.Evaluator;
import org.massinertia.geometry.rfunction.expression.Expression;
import org.massinertia.geometry.rfunction.expression.Tape;
import org.massinertia.model.space.Vec3;

/**
 * Finds the spline S with the least integral of (target − factor · S)², among those whose
 * coefficients keep above a small positive floor. Without the floor S could change its sign, and
 * add a surface of its own.
 */
final class SplineFit {
  private static final double FLOOR = 0.02;
  private static final int MOST_ROUNDS = 40;

  /** Gauss and Legendre's five points on [0, 1], and their weights. */
  private static final double[] NODES = {
    0.046910077030668, 0.230765344947158, 0.5, 0.769234655052842, 0.953089922969332
  };

  private static final double[] WEIGHTS = {
    0.118463442528095, 0.239314335249683, 0.284444444444444, 0.239314335249683, 0.118463442528095
  };

  /** The lower triangle of the normal equations. */
  private final double[][] matrix;

  private final double[] right;
  private final int band;

  private SplineFit(SplineGrid grid) {
    matrix =
        IntStream.range(0, grid.count())
            .mapToObj(row -> new double[row + 1])
            .toArray(double[][]::new);
    right = new double[grid.count()];
    band = grid.degree() * (1 + grid.side() + grid.side() * grid.side());
  }

  static SplineField of(SplineGrid grid, Expression target, Expression factor) {
    SplineFit fit = new SplineFit(grid);
    Tape wanted = new Tape(target), given = new Tape(factor);
    Evaluator evaluator = new Evaluator();
    // Large cells are integrated in parts, since the target has kinks.
    int n = grid.cells(),
        parts = Math.max(1, Interflation.MOST_CELLS / n),
        g = parts * NODES.length;
    double[] nodes =
        IntStream.range(0, g)
            .mapToDouble(k -> (NODES[k % NODES.length] + Math.floorDiv(k, NODES.length)) / parts)
            .toArray();
    double[] weights = IntStream.range(0, g).mapToDouble(k -> WEIGHTS[k % NODES.length]).toArray();
    double across = 0, square = 0;
    for (int node = 0; node < g * g * g; node++) {
      Vec3 share = new Vec3(nodes[node % g], nodes[node / g % g], nodes[node / g / g]);
      double weight = weights[node % g] * weights[node / g % g] * weights[node / g / g];
      double[] products = grid.products(share, -1);
      for (int cell = 0; cell < n * n * n; cell++) {
        int x = cell % n, y = cell / n % n, z = cell / n / n;
        Vec3 point =
            grid.box()
                .min()
                .plus(
                    new Vec3(
                        (x + share.x()) * grid.width(0),
                        (y + share.y()) * grid.width(1),
                        (z + share.z()) * grid.width(2)));
        double omega = evaluator.value(wanted, point), zeroing = evaluator.value(given, point);
        if (!Double.isFinite(omega * zeroing)) continue;
        across += weight * omega * zeroing;
        square += weight * zeroing * zeroing;
        fit.add(
            grid.members(x, y, z), products, weight * zeroing * zeroing, weight * zeroing * omega);
      }
    }
    return new SplineField(grid, fit.solveAbove(FLOOR * across / square));
  }

  private void add(int[] members, double[] products, double square, double across) {
    for (int i = 0; i < members.length; i++) {
      double[] row = matrix[members[i]];
      right[members[i]] += across * products[i];
      for (int j = 0; j <= i; j++) row[members[j]] += square * products[i] * products[j];
    }
  }

  private double entry(int i, int j) {
    return matrix[Math.max(i, j)][Math.min(i, j)];
  }

  private double times(int row, double[] vector) {
    double sum = 0;
    for (int j = Math.max(0, row - band); j < Math.min(vector.length, row + band + 1); j++)
      sum += entry(row, j) * vector[j];
    return sum;
  }

  /**
   * Holds at the floor each coefficient that sinks below it, and lets go each that pulls upwards,
   * until none changes.
   */
  private double[] solveAbove(double floor) {
    double[] floors = new double[right.length], wanted = new double[right.length], excess = floors;
    Arrays.fill(floors, floor);
    Arrays.setAll(wanted, i -> right[i] - times(i, floors));
    BitSet held = new BitSet();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      excess = solve(wanted, held);
      BitSet next = new BitSet();
      for (int i = 0; i < wanted.length; i++)
        next.set(i, held.get(i) ? times(i, excess) >= wanted[i] : excess[i] < 0);
      if (next.equals(held)) break;
      held = next;
    }
    return Arrays.stream(excess).map(value -> floor + Math.max(0, value)).toArray();
  }

  /** By Cholesky's method within the band; held unknowns are 0. */
  private double[] solve(double[] wanted, BitSet held) {
    int n = wanted.length;
    double[][] root = new double[n][];
    double[] solution = new double[n];
    for (int i = 0; i < n; i++) {
      double[] row = new double[i + 1];
      root[i] = row;
      row[i] = 1;
      if (held.get(i)) continue;
      int first = Math.max(0, i - band);
      double rest = wanted[i];
      for (int j = first; j <= i; j++) {
        if (held.get(j)) continue;
        double sum = matrix[i][j];
        double[] other = root[j];
        for (int k = first; k < j; k++) sum -= row[k] * other[k];
        row[j] =
            j < i
                ? sum / other[j]
                : Math.sqrt(Math.max(sum, 1e-12 * matrix[i][i] + Double.MIN_NORMAL));
        if (j < i) rest -= row[j] * solution[j];
      }
      solution[i] = rest / row[i];
    }
    for (int i = n - 1; i >= 0; i--) {
      solution[i] /= root[i][i];
      for (int j = Math.max(0, i - band); j < i; j++) solution[j] -= root[i][j] * solution[i];
    }
    return solution;
  }
}
