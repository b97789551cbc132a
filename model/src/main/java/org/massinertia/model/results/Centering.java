package org.massinertia.model.results;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.project.CenteringPlan;
import org.massinertia.model.project.Chord;
import org.massinertia.model.project.Limits;
import org.massinertia.model.space.Vec3;

/**
 * The loaded aircraft against its limits.
 *
 * @param cases "Empty" first
 */
public record Centering(
    @Nullable Chord mac,
    @Nullable Limits limits,
    @Nullable Double lateral,
    List<Load> loads,
    List<CaseResult> cases,
    List<Trace> burns,
    List<LoadingDiagram> diagrams,
    List<Reconciliation> weighings) {
  /**
   * A load when it is all on board.
   *
   * @param fills of a liquid in the level aircraft, at equal steps from empty to full; else empty
   */
  public record Load(
      String name, boolean liquid, MassProperties full, List<MassProperties> fills) {}

  /**
   * A state of the aircraft on a path.
   *
   * @param label what was just loaded or used up; empty between such points
   * @param margin as in {@link CaseResult}
   */
  public record Point(
      String label,
      double mass,
      double percentMac,
      @Nullable Double margin,
      boolean withinLimits) {}

  /** The path of the centre of mass; its points include the worst one. */
  public record Trace(String name, List<Point> points) {
    public boolean withinLimits() {
      return points.stream().allMatch(Point::withinLimits);
    }

    /**
     * The point with the least margin; of those beyond an envelope's masses, the furthest beyond.
     */
    public Optional<Point> worst(@Nullable Limits limits) {
      DoubleSummaryStatistics masses =
          (limits instanceof Limits.Envelope envelope
                  ? envelope.corners()
                  : List.<Limits.Corner>of())
              .stream().mapToDouble(Limits.Corner::mass).summaryStatistics();
      return points.stream()
          .min(
              Comparator.comparing(Point::withinLimits)
                  .thenComparing(Point::margin, Comparator.nullsFirst(Comparator.naturalOrder()))
                  .thenComparingDouble(
                      point ->
                          Math.min(
                              masses.getMax() - point.mass(), point.mass() - masses.getMin())));
    }
  }

  /**
   * The loops of a loading diagram: for each group of loads a trace front first and one rear first;
   * for a group of one load, one trace.
   */
  public record LoadingDiagram(String name, List<Trace> traces) {}

  /**
   * A weighing beside the calculation. Scales tell nothing of height, so the measured centre takes
   * the calculated one's.
   */
  public record Reconciliation(
      String name,
      String loadingCase,
      List<CenteringPlan.Scale> scales,
      double measuredMass,
      Vec3 measuredCg,
      double calculatedMass,
      Vec3 calculatedCg) {}
}
