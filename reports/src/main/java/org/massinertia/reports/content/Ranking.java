package org.massinertia.reports.content;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/** Picks the few largest of very many figures, without sorting them all. */
public final class Ranking {
  private Ranking() {}

  /** The places of at most so many, the largest first; of equal ones, the earlier first. */
  public static int[] largest(double[] figures, int most) {
    Comparator<Integer> lastFirst =
        (a, b) -> figures[a] == figures[b] ? b - a : Double.compare(figures[a], figures[b]);
    if (most >= figures.length) {
      return IntStream.range(0, figures.length)
          .boxed()
          .sorted(lastFirst.reversed())
          .mapToInt(place -> place)
          .toArray();
    }
    Queue<Integer> kept = new PriorityQueue<>(lastFirst);
    for (int place = 0; place < figures.length && most > 0; place++) {
      if (kept.size() < most) {
        kept.add(place);
      } else if (figures[place] > figures[kept.element()]) {
        kept.remove();
        kept.add(place);
      }
    }
    int[] places = new int[kept.size()];
    for (int rank = places.length - 1; rank >= 0; rank--) {
      places[rank] = kept.remove();
    }
    return places;
  }
}
