package org.massinertia.geometry.brep.integral;

import java.util.Arrays;

/** Places at which an integral is split. */
final class Stops {
  private double[] places = new double[16];
  private int count;

  void clear() {
    count = 0;
  }

  void add(double place) {
    if (count == places.length) places = Arrays.copyOf(places, 2 * count);
    places[count++] = place;
  }

  /** Adds two ascending bounds and the marks between them. */
  void addSpan(double from, double to, double[] marks) {
    add(from);
    for (int i = firstAbove(marks, from); i < marks.length && marks[i] < to; i++) add(marks[i]);
    add(to);
  }

  static int firstAbove(double[] marks, double value) {
    int found = Arrays.binarySearch(marks, value);
    return found >= 0 ? found + 1 : -found - 1;
  }

  void sort() {
    if (count > 2) Arrays.sort(places, 0, count);
  }

  int count() {
    return count;
  }

  double get(int i) {
    return places[i];
  }
}
