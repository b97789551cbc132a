package org.massinertia.geometry.brep.surface;

import java.util.ArrayList;
import java.util.List;

/** The ranges that several surfaces share. */
final class Ranges {
  static final double[] ENDLESS = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
  static final double[] TURN = {0, 2 * Math.PI};

  private Ranges() {}

  /** Parameters from the start to the end, so many to each span, but no more than the most. */
  static double[] samples(double[] breaks, int each, int most) {
    int spans = breaks.length - 1, count = (int) Math.min(most, (long) spans * each);
    double[] samples = new double[count + 1];
    for (int i = 0; i <= count; i++) {
      double place = (double) i * spans / count;
      int span = Math.min(spans - 1, (int) place);
      samples[i] = breaks[span] + (place - span) * (breaks[span + 1] - breaks[span]);
    }
    return samples;
  }

  /** The places of the deepest local minima in a table with rows of the given length. */
  static List<Integer> minima(double[] table, int row, int most) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < table.length; i++) {
      double d = table[i];
      if ((i < row || d < table[i - row])
          && (i + row >= table.length || d <= table[i + row])
          && (i % row == 0 || d < table[i - 1])
          && (i % row == row - 1 || d <= table[i + 1])) {
        int place = found.size();
        while (place > 0 && table[found.get(place - 1)] > d) {
          place--;
        }
        found.add(place, i);
        if (found.size() > most) {
          found.remove(most);
        }
      }
    }
    return found;
  }
}
