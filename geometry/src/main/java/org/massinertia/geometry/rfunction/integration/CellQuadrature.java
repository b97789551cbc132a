package org.massinertia.geometry.rfunction.integration;

import org.jspecify.annotations.Nullable;
import org.massinertia.geometry.rfunction.expression.Evaluator;
import org.massinertia.model.space.Box;

/** Integrates one cell over its chart: slices at the nodes of a Gauss-Kronrod rule along u. */
final class CellQuadrature {
  /** In steps of evaluation; a cell that costs more is cheaper in halves. */
  private static final long MOST_WORK = 50_000_000;

  /** Lines along each side, on which the gaps between surfaces are looked at beforehand. */
  private static final int GLANCE = 4;

  /** A cell with so many times the bearable doubt is nearly always divided in the end. */
  private static final int FAR_TOO_MUCH = 4;

  private final Box box;
  private final CellChart chart;
  private final RuleChoice rules;
  private final Evaluator evaluator;
  private final long workBefore;
  private final MovingPoint probe;
  private final Breaks breaks;
  private final SurfaceGaps gaps;
  private final Slice slice;

  /** In the order 1, u, v, w, uu, vv, ww, uv, uw, vw. */
  private final double[] moments = new double[10],
      outerErrors = new double[10],
      innerErrors = new double[10];

  private final CellDoubt doubt;
  private boolean mostlyDoubt;

  CellQuadrature(Box box, CellChart chart, RuleChoice rules, Evaluator evaluator) {
    this.box = box;
    this.chart = chart;
    this.rules = rules;
    this.evaluator = evaluator;
    workBefore = evaluator.work();
    doubt = new CellDoubt(box, chart, evaluator);
    probe = new MovingPoint(box, chart.arrangement, evaluator);
    breaks = new Breaks(chart, probe);
    gaps = new SurfaceGaps(chart, probe);
    slice = new Slice(chart, probe, breaks, gaps, evaluator);
  }

  /** The cell's moments, or null if they cost too much or are not finite. */
  @Nullable CellMoments estimate() {
    if (chart.prism) {
      slice.integrate(probe.low[chart.u], rules);
      integrate(probe.low[chart.u], probe.high[chart.u], QuadratureRule.CUBIC);
    } else {
      integrateBetween(breaks.alongCell());
    }
    if (isSpent() || !Double.isFinite(moments[0] + outerErrors[0] + innerErrors[0])) return null;
    CellMoments estimate = inCellAxes().withDoubt(box, doubt.after(breaks, gaps)).withRounding(box);
    mostlyDoubt =
        estimate.volumeError()
            > outerErrors[0] + innerErrors[0] + asVolume(outerErrors) + asVolume(innerErrors);
    return estimate;
  }

  /** Whether the doubt is known to be too great before integrating, or from a few lines. */
  boolean exceeds(double bearable) {
    if (doubt.least() > bearable) {
      return true;
    }
    if (chart.isCertain() || !chart.areTracesCertain()) {
      return false;
    }
    for (int line = 0; line < GLANCE * GLANCE; line++) {
      slice.watch(between(chart.u, line / GLANCE), between(chart.v, line % GLANCE));
    }
    return doubt.after(breaks, gaps) > FAR_TOO_MUCH * bearable;
  }

  private double between(int axis, int index) {
    return probe.low[axis] + Boxes.width(box, axis) * (index + 0.5) / GLANCE;
  }

  /** The axis to divide so that the error falls most, or -1 if it is the chart that is at fault. */
  int weakestAxis() {
    if (mostlyDoubt) return -1;
    return asVolume(outerErrors) > asVolume(innerErrors) ? chart.u : chart.v;
  }

  /**
   * The errors of all ten moments as one volume. That of the volume alone would not do: in the wall
   * of a cone every line along w is equally long, so only the higher moments have any.
   */
  private double asVolume(double[] errors) {
    double reach = box.diagonal() / 2, sum = errors[0];
    for (int i = 1; i < errors.length; i++) {
      sum += errors[i] / (i < 4 ? reach : reach * reach);
    }
    return sum;
  }

  private boolean isSpent() {
    return evaluator.work() - workBefore > MOST_WORK;
  }

  /**
   * Joins neighbouring pieces whose slices are of one make, since their break is not on the body.
   */
  private void integrateBetween(AxisPlaces ends) {
    boolean flat = chart.arrangement.isFlat();
    int start = 0;
    long make = makeOf(ends, 0);
    for (int end = 1; end < ends.count() && !isSpent(); end++) {
      boolean last = end + 1 == ends.count();
      long next = last ? 0 : makeOf(ends, end);
      if (!last && next == make) continue;
      double from = ends.get(start), to = ends.get(end);
      if (make != 0 && chart.isCertain() && !flat) slice.adopt(ends.probe(start));
      if (make != 0 || !chart.isCertain())
        integrate(
            from,
            to,
            flat
                ? QuadratureRule.QUINTIC
                : rules.forShare((to - from) / Boxes.width(box, chart.u)));
      start = end;
      make = next;
    }
  }

  private long makeOf(AxisPlaces ends, int piece) {
    return chart.isCertain() || ends.count() > 2 ? slice.layOut(ends.probe(piece)) : 1;
  }

  private void integrate(double from, double to, QuadratureRule rule) {
    double middle = (from + to) / 2,
        half = (to - from) / 2,
        centre = (probe.low[chart.u] + probe.high[chart.u]) / 2;
    double[] difference = new double[10];
    for (int node = 0; node < rule.size() && !isSpent(); node++) {
      double place = middle + half * rule.node(node);
      if (!chart.prism) slice.integrate(place, rules);
      add(moments, half * rule.weight(node), place - centre, slice.moments);
      add(difference, half * rule.excess(node), place - centre, slice.moments);
      add(innerErrors, half * rule.weight(node), Math.abs(place - centre), slice.errors);
    }
    for (int i = 0; i < 10; i++) outerErrors[i] += Math.abs(difference[i]);
  }

  private static void add(double[] sums, double weight, double u, double[] slice) {
    sums[0] += weight * slice[0];
    sums[1] += weight * u * slice[0];
    sums[2] += weight * slice[1];
    sums[3] += weight * slice[2];
    sums[4] += weight * u * u * slice[0];
    sums[5] += weight * slice[3];
    sums[6] += weight * slice[4];
    sums[7] += weight * u * slice[1];
    sums[8] += weight * u * slice[2];
    sums[9] += weight * slice[5];
  }

  private CellMoments inCellAxes() {
    double first = 0, second = 0;
    for (int i = 1; i < 4; i++) first += outerErrors[i] + innerErrors[i];
    for (int i = 4; i < 10; i++) second += outerErrors[i] + innerErrors[i];
    return new CellMoments(
        CellMoments.reordered(moments, new int[] {chart.u, chart.v, chart.w}),
        outerErrors[0] + innerErrors[0],
        first,
        second,
        0);
  }
}
