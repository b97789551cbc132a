package org.massinertia.geometry.rfunction.integration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.geometry.rfunction.expression.Enclosure;
import org.massinertia.geometry.rfunction.expression.Evaluator;
import org.massinertia.geometry.rfunction.expression.Interval;
import org.massinertia.geometry.rfunction.logic.Support;
import org.massinertia.model.space.Box;

/**
 * A way to integrate a cell: an order of the axes u, v, w such that each surface is a graph over
 * (u, v), or else stands parallel to w.
 *
 * <p>A chart is <em>certain</em> if intervals also show that each trace of a surface on the cell's
 * bottom and top, and each edge, is a graph over u. Then every place where the integrand is not
 * smooth is found from signs at the ends of ranges. Otherwise, as along a tangency, they are
 * searched for by sampling, and the cell's error includes a term for what sampling could miss.
 */
final class CellChart {
  /** A slope that falls below this share of its greatest value is too near a vertical tangent. */
  private static final double STEADY = 0.12;

  /** Below this share, sampling along an edge is no longer trusted to see each turn. */
  private static final double NEARLY_SINGULAR = STEADY / 8;

  /**
   * The steadiness of what is monotone but cannot be relied on: above zero, and below any of use.
   */
  private static final double UNCERTAIN = 1e-9;

  /** A curve in which a surface meets a face across w. */
  record FaceTrace(int surface, int face, Interval slope) {}

  /** Where two surfaces cross; the first of them is a graph over (u, v) if either is. */
  record BodyEdge(int first, int second, boolean certain) {}

  final Arrangement arrangement;
  final int u, v, w;
  final List<FaceTrace> traces = new ArrayList<>();
  final List<BodyEdge> edges = new ArrayList<>();

  /** Whether nothing changes along u, so that one slice serves for all. */
  final boolean prism;

  /** The least ratio of smallest to greatest slope among all that must be monotone. */
  private double steadiness;

  private boolean tracesCertain;

  private CellChart(Arrangement arrangement, int v, int w, double steadiness) {
    this.arrangement = arrangement;
    this.u = 3 - v - w;
    this.v = v;
    this.w = w;
    this.steadiness = steadiness;
    tracesCertain = steadiness > UNCERTAIN;
    prism = (Boxes.axesOf(arrangement.surfaces) >> u & 1) == 0;
  }

  /** Whether some axis can be w. */
  static boolean exists(Arrangement arrangement) {
    return IntStream.range(0, 3).anyMatch(w -> steadiness(arrangement, w) > 0);
  }

  /** The best chart of a cell, or null if no axis can be w. */
  static @Nullable CellChart of(Box box, Arrangement arrangement, Evaluator evaluator) {
    return best(box, arrangement, Double.MIN_VALUE, evaluator);
  }

  /** The same if it is steady, or else null. That spares the look at most faces of the box. */
  static @Nullable CellChart steady(Box box, Arrangement arrangement, Evaluator evaluator) {
    CellChart best = best(box, arrangement, STEADY, evaluator);
    return best != null && best.isSteady() ? best : null;
  }

  private static @Nullable CellChart best(
      Box box, Arrangement arrangement, double least, Evaluator evaluator) {
    List<int[]> pairs = new ArrayList<>();
    for (int i = 0; i < arrangement.count(); i++)
      for (int j = 0; j < i; j++) if (arrangement.formEdge(i, j)) pairs.add(new int[] {i, j});
    CellChart best = null;
    for (int w = 0; w < 3; w++) {
      double steadiness = steadiness(arrangement, w);
      if (steadiness < least || (best != null && best.isCertain() && steadiness < STEADY)) continue;
      Enclosure[] faces = faces(box, arrangement, w, evaluator);
      for (int v = 0; v < 3; v++) {
        if (v == w) continue;
        CellChart chart = new CellChart(arrangement, v, w, steadiness);
        chart.addTraces(faces);
        for (int[] pair : pairs) chart.addEdge(pair[0], pair[1]);
        if (best == null || chart.merit() > best.merit()) best = chart;
      }
    }
    return best;
  }

  private static double steadiness(Arrangement arrangement, int w) {
    double steadiness = arrangement.isWavy() ? UNCERTAIN : 1;
    for (int i = 0; i < arrangement.count(); i++) {
      steadiness = Math.min(steadiness, steadiness(arrangement.slope(i, w)));
    }
    return steadiness;
  }

  private static Enclosure[] faces(Box box, Arrangement arrangement, int w, Evaluator evaluator) {
    Enclosure[] faces = new Enclosure[2 * arrangement.count()];
    for (int i = 0; i < faces.length; i++) {
      Support support = arrangement.support(i / 2);
      Box face = Boxes.face(box, w, i % 2);
      faces[i] =
          arrangement.slope(i / 2, w).isZero()
              ? arrangement.enclosures[i / 2]
              : evaluator.enclose(support.tape(), face).narrowed(arrangement.enclosures[i / 2]);
      boolean unsteady =
          steadiness(faces[i].slope((w + 1) % 3)) < STEADY
              || steadiness(faces[i].slope((w + 2) % 3)) < STEADY;
      if (unsteady
          && !arrangement.slope(i / 2, w).isZero()
          && faces[i].value().contains(arrangement.surfaces.get(i / 2).level()))
        faces[i] = support.sharpened(faces[i], face, evaluator);
    }
    return faces;
  }

  private static double steadiness(Interval slope) {
    // An infinite slope is a root's at the edge of its domain: monotone, but never certain.
    return slope.isZero()
        ? 1
        : slope.least() == 0 ? 0 : Math.max(UNCERTAIN, slope.least() / slope.most());
  }

  private void addTraces(Enclosure[] faces) {
    for (int i = 0; i < faces.length; i++) {
      int surface = i / 2;
      if (!Double.isFinite(
          arrangement.slope(surface, u).most() + arrangement.slope(surface, v).most())) {
        steadiness = Math.min(steadiness, UNCERTAIN);
        tracesCertain = false;
      }
      double level = arrangement.surfaces.get(surface).level();
      if (isUpright(surface)
          ? i % 2 == 1
          : faces[i].value().low() >= level || faces[i].value().high() <= level) continue;
      Interval slope = faces[i].slope(v);
      traces.add(new FaceTrace(surface, i % 2, slope));
      steadiness = Math.min(steadiness, steadiness(slope));
      tracesCertain &= steadiness(slope) > 0;
    }
  }

  private void addEdge(int i, int j) {
    boolean straight = arrangement.support(i).isLinear() && arrangement.support(j).isLinear();
    double own =
        straight || isUpright(i) || isUpright(j) ? 1 : steadiness(arrangement.tangent(i, j, u));
    steadiness = Math.min(steadiness, own);
    boolean swap =
        isUpright(i) != isUpright(j)
            ? isUpright(i)
            : arrangement.support(j).tape().cost() < arrangement.support(i).tape().cost();
    edges.add(new BodyEdge(swap ? j : i, swap ? i : j, own > 0));
  }

  /** Whether a surface stands parallel to w. */
  boolean isUpright(int surface) {
    return arrangement.slope(surface, w).isZero();
  }

  boolean isCertain() {
    return steadiness > UNCERTAIN;
  }

  /** Whether it is certain, and far enough from vertical tangents for Gauss's rule to do well. */
  boolean isSteady() {
    return steadiness >= STEADY;
  }

  /** Whether slopes vary so much that a search along an edge could step over a sharp turn. */
  boolean isNearlySingular() {
    return steadiness < NEARLY_SINGULAR;
  }

  boolean areTracesCertain() {
    return tracesCertain;
  }

  /**
   * Ranks charts: steady before certain before prism, then by few doubtful curves and few traces.
   */
  private double merit() {
    double uncertain =
        (double) edges.stream().filter(edge -> !edge.certain()).count()
            + (double) traces.stream().filter(trace -> steadiness(trace.slope()) == 0).count();
    return (isSteady() ? 100 : 0)
        + (isCertain() ? 50 : 0)
        + (prism ? 10 : 0)
        - 2 * uncertain
        + steadiness
        - 0.1 * traces.size();
  }
}
