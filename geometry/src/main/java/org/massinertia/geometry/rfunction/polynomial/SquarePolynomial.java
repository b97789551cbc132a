package org.massinertia.geometry.rfunction.polynomial;

import org.massinertia.geometry.rfunction.expression.Interval;

/** A polynomial of two variables, numbered 0 and 1, on the square [−1, 1]². It is immutable. */
public final class SquarePolynomial {
  private final int rows, columns;

  /** Row by row: a row has one power of variable 0. */
  private final double[] terms;

  SquarePolynomial(int rows, int columns, double[] terms) {
    this.rows = rows;
    this.columns = columns;
    this.terms = terms;
  }

  /** A constant plus a multiple of variable 0. */
  public static SquarePolynomial linear(double constant, double slope) {
    return new SquarePolynomial(2, 1, new double[] {constant, slope});
  }

  /** The number of its terms, a measure of what it costs. */
  public int size() {
    return terms.length;
  }

  public double atCentre() {
    return terms[0];
  }

  /** This times a weight, plus another times its weight. */
  public SquarePolynomial mixed(double weight, SquarePolynomial other, double otherWeight) {
    int allRows = Math.max(rows, other.rows), allColumns = Math.max(columns, other.columns);
    double[] sum = new double[allRows * allColumns];
    addTo(sum, allColumns, weight);
    other.addTo(sum, allColumns, otherWeight);
    return new SquarePolynomial(allRows, allColumns, sum);
  }

  private void addTo(double[] sum, int stride, double weight) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        sum[i * stride + j] += weight * terms[i * columns + j];
      }
    }
  }

  public SquarePolynomial times(double factor) {
    double[] scaled = new double[terms.length];
    addTo(scaled, columns, factor);
    return new SquarePolynomial(rows, columns, scaled);
  }

  /** This times variable 1. */
  public SquarePolynomial timesSecond() {
    double[] raised = new double[rows * (columns + 1)];
    for (int i = 0; i < rows; i++) {
      System.arraycopy(terms, i * columns, raised, i * (columns + 1) + 1, columns);
    }
    return new SquarePolynomial(rows, columns + 1, raised);
  }

  /** Bounds on its values. */
  public Interval range() {
    double low = terms[0], high = terms[0];
    for (int i = 0; i < rows; i++) {
      for (int j = i == 0 ? 1 : 0; j < columns; j++) {
        double term = terms[i * columns + j], size = Math.abs(term);
        boolean even = ((i | j) & 1) == 0;
        low += even ? (term - size) / 2 : -size;
        high += even ? (term + size) / 2 : size;
      }
    }
    return new Interval(low, high);
  }

  /** Bounds on its derivative by one variable. */
  public Interval slope(int variable) {
    double middle = 0, reach = 0;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        double term = (variable == 0 ? i : j) * terms[i * columns + j];
        if (i + j == 1) {
          middle += term;
        } else {
          reach += Math.abs(term);
        }
      }
    }
    return new Interval(middle - reach, middle + reach);
  }

  /** Writes what is left of it when one variable is fixed. */
  public void fix(int variable, double place, UnitPolynomial line) {
    int count = variable == 0 ? rows : columns, stride = variable == 0 ? columns : 1;
    int size = variable == 0 ? columns : rows, step = variable == 0 ? 1 : columns;
    double[] into = line.terms;
    line.size = size;
    // By powers and four at a time, since each step of Horner's rule must wait for the one before.
    for (int k = 0; k < size; k += 4) {
      int second = Math.min(k + 1, size - 1), third = Math.min(k + 2, size - 1);
      int fourth = Math.min(k + 3, size - 1);
      double a = 0, b = 0, c = 0, d = 0, power = 1;
      for (int done = 0, index = 0; done < count; done++, index += stride, power *= place) {
        a += power * terms[index + k * step];
        b += power * terms[index + second * step];
        c += power * terms[index + third * step];
        d += power * terms[index + fourth * step];
      }
      into[k] = a;
      into[second] = b;
      into[third] = c;
      into[fourth] = d;
    }
  }

  /** Its lower or upper half along one variable, stretched over the whole square. */
  public SquarePolynomial half(int variable, boolean upper) {
    int count = variable == 0 ? rows : columns, stride = variable == 0 ? columns : 1;
    int lines = variable == 0 ? columns : rows, step = variable == 0 ? 1 : columns;
    double middle = upper ? 0.5 : -0.5;
    double[] moved = terms.clone();
    for (int first = 0; first < lines * step; first += step) {
      double scale = 1;
      for (int done = 0; done < count; done++, scale /= 2) {
        for (int power = count - 2; power >= done; power--) {
          moved[first + power * stride] += middle * moved[first + (power + 1) * stride];
        }
        moved[first + done * stride] *= scale;
      }
    }
    return new SquarePolynomial(rows, columns, moved);
  }
}
