package org.massinertia.geometry.rfunction.polynomial;

import java.util.function.DoubleConsumer;

/** A polynomial on [−1, 1]. It is written over again and again, so each thread needs its own. */
public final class UnitPolynomial {
  /** After a step of Newton's method this short, the root is right to about its square. */
  private static final double LAST_STEP = 1e-8;

  private static final int MOST_STEPS = 60;

  final double[] terms = new double[ChebyshevFit.MOST_NODES];
  int size;

  public double at(double place) {
    double value = terms[size - 1];
    for (int i = size - 2; i >= 0; i--) {
      value = value * place + terms[i];
    }
    return value;
  }

  /** Writes its values at some places. Four at a time is about as quick as one. */
  public void at(double[] places, int count, double[] values) {
    if (size <= 2) {
      double slope = size == 2 ? terms[1] : 0;
      for (int k = 0; k < count; k++) {
        values[k] = terms[0] + slope * places[k];
      }
      return;
    }
    for (int k = 0; k < count; k += 4) {
      int second = Math.min(k + 1, count - 1), third = Math.min(k + 2, count - 1);
      int fourth = Math.min(k + 3, count - 1);
      double p = places[k], q = places[second], r = places[third], s = places[fourth];
      double a = terms[size - 1], b = a, c = a, d = a;
      for (int i = size - 2; i >= 0; i--) {
        a = a * p + terms[i];
        b = b * q + terms[i];
        c = c * r + terms[i];
        d = d * s + terms[i];
      }
      values[k] = a;
      values[second] = b;
      values[third] = c;
      values[fourth] = d;
    }
  }

  public void setLinear(double constant, double slope) {
    terms[0] = constant;
    terms[1] = slope;
    size = 2;
  }

  public void set(UnitPolynomial other) {
    size = other.size;
    System.arraycopy(other.terms, 0, terms, 0, size);
  }

  public void add(double weight, UnitPolynomial other) {
    for (; size < other.size; size++) {
      terms[size] = 0;
    }
    for (int i = 0; i < other.size; i++) {
      terms[i] += weight * other.terms[i];
    }
  }

  /** The place where a monotone polynomial changes sign, or NaN. */
  public double onlyRoot() {
    double even = 0, odd = 0;
    for (int i = 0; i < size; i += 2) {
      even += terms[i];
      odd += i + 1 < size ? terms[i + 1] : 0;
    }
    return rootBetween(-1, 1, even - odd, even + odd);
  }

  /** All places where it changes sign, in order. It is monotone between those of its slope. */
  public void roots(DoubleConsumer found) {
    double change = 0;
    for (int i = 1; i < size; i++) {
      change += Math.abs(terms[i]);
    }
    if (Math.abs(terms[0]) >= change) {
      return;
    }
    UnitPolynomial slope = new UnitPolynomial();
    slope.size = size - 1;
    for (int i = 1; i < size; i++) {
      slope.terms[i - 1] = i * terms[i];
    }
    double[] from = {-1};
    DoubleConsumer upTo =
        to -> {
          double root = rootBetween(from[0], to, at(from[0]), at(to));
          if (!Double.isNaN(root)) {
            found.accept(root);
          }
          from[0] = to;
        };
    slope.roots(upTo);
    upTo.accept(1);
  }

  private double rootBetween(double low, double high, double atLow, double atHigh) {
    if ((atLow < 0) == (atHigh < 0)) {
      return Double.NaN;
    }
    double from = low, to = high, place = low + (high - low) * atLow / (atLow - atHigh);
    for (int step = 0; size > 2 && step < MOST_STEPS; step++) {
      double value = terms[size - 1], slope = 0;
      for (int i = size - 2; i >= 0; i--) {
        slope = slope * place + value;
        value = value * place + terms[i];
      }
      if ((value < 0) == (atLow < 0)) {
        from = place;
      } else {
        to = place;
      }
      double next = place - value / slope;
      if (!(next >= from && next <= to)) {
        next = (from + to) / 2;
      } else if (Math.abs(next - place) < LAST_STEP) {
        return next;
      }
      place = next;
    }
    return place;
  }
}
