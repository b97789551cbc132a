package org.massinertia.geometry.brep.integral;

import java.util.function.DoubleConsumer;

/**
 * Finds the places along an arc at which the pattern of crossings changes; between them the inner
 * integral is smooth.
 */
final class PatternChanges {
  private static final int MOST = 64;
  private static final double CLOSE = 1e-9;

  private record Sample(double t, long pattern, double clearance) {}

  private final DoubleConsumer scan;
  private final Crossings crossings;

  /** The scan brings the crossings to a place of the arc. */
  PatternChanges(DoubleConsumer scan, Crossings crossings) {
    this.scan = scan;
    this.crossings = crossings;
  }

  /** Fills stops with two bounds and the changes between them. */
  void find(double from, double to, int intervals, Stops stops) {
    Sample[] samples = new Sample[intervals + 1];
    // The bounds themselves often lie on a pole or in a plane, where the pattern means nothing.
    for (int i = 0; i <= intervals; i++)
      samples[i] = sample(from + (to - from) * (CLOSE + (1 - 2 * CLOSE) * i / intervals));
    stops.clear();
    stops.add(from);
    stops.add(to);
    for (int i = 0; i <= intervals; i++) {
      if (i > 0) bisect(samples[i - 1], samples[i], stops);
      if (intervals > 1)
        lookCloser(
            samples[Math.max(0, i - 1)], samples[i], samples[Math.min(intervals, i + 1)], stops);
    }
    stops.sort();
  }

  private Sample sample(double t) {
    scan.accept(t);
    return new Sample(t, crossings.pattern, crossings.clearance);
  }

  private void bisect(Sample a, Sample b, Stops stops) {
    if (a.pattern == b.pattern || stops.count() > MOST) return;
    if (b.t - a.t < CLOSE) {
      stops.add((a.t + b.t) / 2);
      return;
    }
    Sample middle = sample((a.t + b.t) / 2);
    bisect(a, middle, stops);
    bisect(middle, b, stops);
  }

  /** Where a plane comes near between samples, it may slice off a cap that none of them meets. */
  private void lookCloser(Sample left, Sample middle, Sample right, Stops stops) {
    Sample m = middle,
        a = left.pattern == m.pattern ? left : m,
        b = right.pattern == m.pattern ? right : m;
    if (m.clearance > Math.min(a.clearance, b.clearance)) return;
    for (int round = 0;
        round < 16 && 2 * m.clearance < Math.max(a.clearance, b.clearance);
        round++) {
      boolean before = m.t - a.t > b.t - m.t;
      Sample next = sample(m.t + 0.382 * ((before ? a.t : b.t) - m.t));
      if (next.pattern != m.pattern) {
        bisect(before ? a : m, next, stops);
        bisect(next, before ? m : b, stops);
        return;
      }
      if (next.clearance < m.clearance) {
        if (before) b = m;
        else a = m;
        m = next;
      } else if (before) a = next;
      else b = next;
    }
  }
}
