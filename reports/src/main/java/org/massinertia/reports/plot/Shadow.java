package org.massinertia.reports.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.massinertia.reports.drawing.Drawing.Spot;

/**
 * The outline of any number of triangles in a drawing. They are painted into a fine grid whose
 * boundary is then traced, so the outline's size does not grow with their number.
 */
final class Shadow {
  private static final double CELLS_PER_UNIT = 3;
  private static final double STRAIGHTNESS = 1.3 / CELLS_PER_UNIT;
  private static final int SHORTEST_LOOP = 12;
  private static final int MOST_SPOTS = 6000;
  private final int width;
  private final int height;
  private final BitSet covered = new BitSet();

  Shadow(double width, double height) {
    this.width = (int) (width * CELLS_PER_UNIT) + 2;
    this.height = (int) (height * CELLS_PER_UNIT) + 2;
  }

  /** Covers every cell that the triangle touches, so that a skin seen on edge still shows. */
  void cover(Spot a, Spot b, Spot c) {
    Spot[] corners = {a, b, c};
    int first = Math.max(1, cell(Math.min(a.y(), Math.min(b.y(), c.y()))));
    int last = Math.min(height - 2, cell(Math.max(a.y(), Math.max(b.y(), c.y()))));
    for (int row = first; row <= last; row++) {
      double top = row / CELLS_PER_UNIT, bottom = (row + 1) / CELLS_PER_UNIT;
      double left = Double.POSITIVE_INFINITY, right = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < 3; k++) {
        Spot from = corners[k], to = corners[(k + 1) % 3];
        if (Math.max(from.y(), to.y()) >= top && Math.min(from.y(), to.y()) <= bottom) {
          boolean level = from.y() == to.y();
          double one = level ? from.x() : xAt(from, to, top),
              other = level ? to.x() : xAt(from, to, bottom);
          left = Math.min(left, Math.min(one, other));
          right = Math.max(right, Math.max(one, other));
        }
      }
      int start = Math.max(1, cell(left)), end = Math.min(width - 2, cell(right));
      if (start <= end) {
        covered.set(row * width + start, row * width + end + 1);
      }
    }
  }

  /** Closed loops, those of holes too, the longest first. */
  List<List<Spot>> outline() {
    List<List<Spot>> loops = new ArrayList<>();
    BitSet traced = new BitSet();
    for (int cell = covered.nextSetBit(0);
        cell >= 0;
        cell = covered.nextSetBit(covered.nextClearBit(cell))) {
      if (!traced.get(cell)) {
        loops.add(trace(cell, traced));
      }
    }
    loops.removeIf(loop -> loop.size() < SHORTEST_LOOP);
    loops.sort(Comparator.comparingInt(loop -> -loop.size()));
    List<List<Spot>> outline = new ArrayList<>();
    int spots = 0;
    for (int k = 0; k < loops.size() && spots < MOST_SPOTS; k++) {
      outline.add(straightened(loops.get(k)));
      spots += outline.get(k).size();
    }
    return outline;
  }

  /** Walks from a cell's left edge with the covered cells on the right hand, marking left edges. */
  private List<Spot> trace(int start, BitSet traced) {
    int[] steps = {-width, 1, width, -1};
    double[][] edgeMiddles = {{0, 0.5}, {0.5, 0}, {1, 0.5}, {0.5, 1}};
    List<Spot> loop = new ArrayList<>();
    int cell = start, heading = 0;
    do {
      if (heading == 0) {
        traced.set(cell);
      }
      int row = cell / width;
      loop.add(
          new Spot(
              (cell % width + edgeMiddles[heading][0]) / CELLS_PER_UNIT,
              (row + edgeMiddles[heading][1]) / CELLS_PER_UNIT));
      int ahead = cell + steps[heading], left = (heading + 3) % 4;
      if (covered.get(ahead + steps[left])) {
        cell = ahead + steps[left];
        heading = left;
      } else if (covered.get(ahead)) {
        cell = ahead;
      } else {
        heading = (heading + 1) % 4;
      }
    } while (cell != start || heading != 0);
    return loop;
  }

  /** Douglas and Peucker's rule: keep the spot farthest from a chord until all are near one. */
  private static List<Spot> straightened(List<Spot> loop) {
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(loop.size() / 2);
    kept.set(loop.size() - 1);
    int from = 0;
    while (from < loop.size() - 1) {
      int to = kept.nextSetBit(from + 1), farthest = -1;
      double most = STRAIGHTNESS;
      for (int k = from + 1; k < to; k++) {
        double distance = distance(loop.get(k), loop.get(from), loop.get(to));
        if (distance > most) {
          most = distance;
          farthest = k;
        }
      }
      if (farthest < 0) {
        from = to;
      } else {
        kept.set(farthest);
      }
    }
    return kept.stream().mapToObj(loop::get).toList();
  }

  private static double distance(Spot spot, Spot from, Spot to) {
    double x = to.x() - from.x(), y = to.y() - from.y();
    double share =
        Math.max(
            0,
            Math.min(1, ((spot.x() - from.x()) * x + (spot.y() - from.y()) * y) / (x * x + y * y)));
    return spot.distanceTo(from.moved(share * x, share * y));
  }

  private static double xAt(Spot from, Spot to, double y) {
    return from.x()
        + (to.x() - from.x()) * Math.max(0, Math.min(1, (y - from.y()) / (to.y() - from.y())));
  }

  private static int cell(double coordinate) {
    return (int) Math.floor(coordinate * CELLS_PER_UNIT);
  }
}
