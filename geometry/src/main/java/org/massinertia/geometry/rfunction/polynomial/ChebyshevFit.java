package org.massinertia.geometry.rfunction.polynomial;

import java.util.stream.IntStream;

/**
 * The polynomial through the values of a smooth function on a grid of Chebyshev nodes.
 *
 * @param error how far it may be from the function: the size of the last two Chebyshev terms along
 *     each variable, and of all that were dropped. Two nodes or fewer are taken to be exact
 */
public record ChebyshevFit(SquarePolynomial polynomial, double error) {
  public static final int MOST_NODES = 17;

  /** By the number of nodes: the weight of each value in each Chebyshev term. */
  private static final double[][][] WEIGHTS =
      IntStream.rangeClosed(0, MOST_NODES)
          .mapToObj(ChebyshevFit::weights)
          .toArray(double[][][]::new);

  private static final double[][] NODES =
      IntStream.rangeClosed(0, MOST_NODES)
          .mapToObj(n -> IntStream.range(0, n).mapToDouble(i -> Math.cos(angle(i, n))).toArray())
          .toArray(double[][]::new);

  /** By Chebyshev polynomial: its factor of each power. */
  private static final double[][] POWERS = powers();

  /** One of so many nodes, which rise from near −1 to near 1. */
  public static double node(int index, int count) {
    return NODES[count][index];
  }

  /**
   * Fits values that are given row by row; a row has one node of variable 0.
   *
   * @param negligible the highest terms are dropped as long as they add up to less
   * @param noise how far the values are off by rounding, which is not counted as error
   */
  public static ChebyshevFit of(
      double[] values, int rows, int columns, double negligible, double noise) {
    double[] series = transposed(transposed(values, rows, columns), columns, rows);
    double[] byRow = new double[rows], byColumn = new double[columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        double size = Math.abs(series[i * columns + j]);
        if (size > noise) {
          byRow[i] += size;
          byColumn[j] += size;
        }
      }
    }
    int keptRows = kept(byRow, negligible / 2), keptColumns = kept(byColumn, negligible / 2);
    double[] terms = new double[keptRows * keptColumns];
    for (int i = 0; i < keptRows; i++) {
      for (int j = 0; j < keptColumns; j++) {
        for (int power = j; power >= 0; power -= 2) {
          terms[i * keptColumns + power] += POWERS[j][power] * series[i * columns + j];
        }
      }
    }
    for (int power = 0; power < keptRows; power++) {
      for (int j = 0; j < keptColumns; j++) {
        double sum = 0;
        for (int i = power; i < keptRows; i += 2) {
          sum += POWERS[i][power] * terms[i * keptColumns + j];
        }
        terms[power * keptColumns + j] = sum;
      }
    }
    return new ChebyshevFit(
        new SquarePolynomial(keptRows, keptColumns, terms),
        tail(byRow, keptRows) + tail(byColumn, keptColumns));
  }

  /** The Chebyshev terms of each row, written as a column. */
  private static double[] transposed(double[] values, int rows, int columns) {
    double[] series = new double[values.length];
    // The nodes lie in pairs about the middle: even terms take their sums, and odd ones
    // differences.
    for (int i = 0; i < rows; i++) {
      int first = i * columns, last = first + columns - 1;
      for (int even = 0; even < columns; even += 2) {
        int odd = Math.min(even + 1, columns - 1);
        double[] ofEven = WEIGHTS[columns][even], ofOdd = WEIGHTS[columns][odd];
        double sum = columns % 2 == 0 ? 0 : ofEven[columns / 2] * values[first + columns / 2];
        double difference = 0;
        for (int j = 0; j < columns / 2; j++) {
          sum += ofEven[j] * (values[first + j] + values[last - j]);
          difference += ofOdd[j] * (values[first + j] - values[last - j]);
        }
        series[odd * rows + i] = difference;
        series[even * rows + i] = sum;
      }
    }
    return series;
  }

  private static int kept(double[] sizes, double negligible) {
    int kept = sizes.length;
    for (double dropped = 0; kept > 2 && dropped + sizes[kept - 1] <= negligible; kept--) {
      dropped += sizes[kept - 1];
    }
    return kept;
  }

  private static double tail(double[] sizes, int kept) {
    double tail = 0;
    for (int i = Math.max(2, Math.min(kept, sizes.length - 2)); i < sizes.length; i++) {
      tail += sizes[i];
    }
    return tail;
  }

  private static double angle(int index, int count) {
    return Math.PI * (count - index - 0.5) / count;
  }

  private static double[][] weights(int count) {
    double[][] weights = new double[count][count];
    for (int order = 0; order < count; order++) {
      for (int i = 0; i < count; i++) {
        weights[order][i] = (order == 0 ? 1 : 2) * Math.cos(order * angle(i, count)) / count;
      }
    }
    return weights;
  }

  private static double[][] powers() {
    double[][] powers = new double[MOST_NODES][MOST_NODES];
    powers[0][0] = 1;
    powers[1][1] = 1;
    for (int order = 2; order < MOST_NODES; order++) {
      for (int power = 0; power <= order; power++) {
        powers[order][power] =
            (power == 0 ? 0 : 2 * powers[order - 1][power - 1]) - powers[order - 2][power];
      }
    }
    return powers;
  }
}
