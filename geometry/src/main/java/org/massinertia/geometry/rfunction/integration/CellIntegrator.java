package org.massinertia.geometry.rfunction.integration;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.geometry.rfunction.expression.Evaluator;
import org.massinertia.geometry.rfunction.logic.Formula;
import org.massinertia.geometry.rfunction.logic.LevelSurface;
import org.massinertia.geometry.rfunction.logic.Pruner;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Frame;

/**
 * Looks at one box: finds it empty or full, integrates it, or says where to divide it. For one
 * thread.
 */
final class CellIntegrator {
  /** How often a cell is divided in the hope of a steady chart before a poorer one is used. */
  private static final int PATIENCE = 5;

  /** More curved surfaces than this are cheaper apart. */
  private static final int COMFORTABLE = 4;

  /** With more surfaces than this, no finer look pays. */
  private static final int CROWDED = 16;

  /** The dividing that slopes suggest is overruled where a cell would get this slender. */
  private static final double MOST_SLENDER = 1e6;

  /** How much more a cell is divided along a support's bending than along its plain change. */
  private static final double CHANGE_WEIGHT = 0.1;

  /** What keeps a box from being integrated as it is, in the order in which it is looked for. */
  private enum Obstacle {
    /** More surfaces than an arrangement holds, or one with a kink or a pole in the box. */
    NOT_SIMPLE(1, false),
    /** Many curved surfaces. */
    MANY_CURVED(1, true),
    /** No axis along which all surfaces are graphs. */
    NO_CHART(CHANGE_WEIGHT, false),
    /** A chart that comes near to a vertical tangent. */
    UNSTEADY_CHART(CHANGE_WEIGHT, true),
    /** Quadrature would leave too much doubt, cost too much, or give no finite number. */
    NO_QUADRATURE(CHANGE_WEIGHT, false);

    private final double changeWeight;

    /** Whether the box is integrated in spite of it, once patience has run out. */
    private final boolean passable;

    Obstacle(double changeWeight, boolean passable) {
      this.changeWeight = changeWeight;
      this.passable = passable;
    }
  }

  private final double tolerance;
  private final double bearable;
  private final boolean maySkew;
  private final Evaluator evaluator = new Evaluator();

  /** A cell that is sure to have a greater error than is bearable is not integrated yet. */
  CellIntegrator(double tolerance, double bearable, boolean maySkew) {
    this.tolerance = tolerance;
    this.bearable = bearable;
    this.maySkew = maySkew;
  }

  long work() {
    return evaluator.work();
  }

  /** Counts work that was done elsewhere. */
  void charge(long steps) {
    evaluator.charge(steps);
  }

  /** The strata of a cell that has been integrated; null if they cannot be found, or disagree. */
  @Nullable CellStrata strata(IntegrationCell cell) {
    PendingBox task = cell.task();
    Box box = task.box();
    if (task.formula().isEverywhere()) {
      return Stratification.full(box, tolerance);
    }
    Pruner pruner = new Pruner(task.coordinates().logic(), box, evaluator);
    Formula formula = pruner.sharpen(pruner.prune(task.formula()));
    List<LevelSurface> surfaces = formula.surfaces();
    if (formula.isConstant() || !isSimple(surfaces, pruner)) {
      return null;
    }
    CellChart chart =
        CellChart.of(box, new Arrangement(box, formula, surfaces, pruner, evaluator), evaluator);
    CellMoments known = cell.estimate();
    double scale = task.coordinates().unitVolume();
    CellStrata strata =
        chart == null
            ? null
            : new Stratification(box, chart, tolerance, evaluator)
                .strata(known.moments()[0] / scale);
    if (strata == null) {
      return null;
    }
    CellMoments fitted = task.coordinates().toBody(strata.moments(strata.whole(), strata.doubt()));
    double gap = Math.abs(fitted.moments()[0] - known.moments()[0]);
    return gap <= known.volumeError() + known.rounding() + fitted.volumeError() + fitted.rounding()
        ? strata
        : null;
  }

  private static boolean isSimple(List<LevelSurface> surfaces, Pruner pruner) {
    return surfaces.size() <= Arrangement.MOST_SURFACES
        && surfaces.stream().allMatch(surface -> pruner.isSmooth(surface.support()));
  }

  /** The cell of a box, or null if it is empty. */
  @Nullable IntegrationCell survey(PendingBox given) {
    evaluator.charge(300);
    Box box = given.box();
    Pruner pruner = new Pruner(given.coordinates().logic(), box, evaluator);
    Formula formula = pruner.prune(given.formula());
    List<LevelSurface> surfaces = formula.surfaces();
    if (Boxes.bestPlane(box, surfaces) == null && surfaces.size() <= CROWDED) {
      formula = pruner.sharpen(formula);
      surfaces = formula.surfaces();
    }
    if (formula.isConstant()) return uniform(given, formula.isEverywhere());
    PendingBox task = given.with(formula);
    LevelSurface plane = Boxes.bestPlane(box, surfaces);
    if (plane != null)
      return IntegrationCell.of(
          task,
          IntegrationCell.CellState.STEPPED,
          CellMoments.guess(box, false),
          plane.normalAxis(),
          plane.level());
    if (!isSimple(surfaces, pruner)) {
      return putOff(task, surfaces, pruner, Obstacle.NOT_SIMPLE);
    }
    boolean crowded = task.waited() < PATIENCE && curvedFaces(surfaces) > COMFORTABLE;
    return crowded
        ? putOff(task, surfaces, pruner, Obstacle.MANY_CURVED)
        : integrate(task, surfaces, pruner);
  }

  /** The two faces of a wall count as one, since dividing does not part them. */
  private static long curvedFaces(List<LevelSurface> surfaces) {
    return surfaces.stream()
        .filter(surface -> !surface.support().isLinear())
        .filter(surface -> surfaces.stream().noneMatch(surface::isInnerFaceOf))
        .count();
  }

  private @Nullable IntegrationCell integrate(
      PendingBox task, List<LevelSurface> surfaces, Pruner pruner) {
    Box box = task.box();
    Arrangement arrangement = new Arrangement(box, task.formula(), surfaces, pruner, evaluator);
    if (IntStream.range(0, surfaces.size()).noneMatch(arrangement::matters))
      return uniform(task, arrangement.inside[0]);
    CellChart chart =
        task.waited() < PATIENCE
            ? CellChart.steady(box, arrangement, evaluator)
            : CellChart.of(box, arrangement, evaluator);
    if (chart == null) {
      return putOff(
          task,
          surfaces,
          pruner,
          CellChart.exists(arrangement) ? Obstacle.UNSTEADY_CHART : Obstacle.NO_CHART);
    }
    CellQuadrature quadrature =
        new CellQuadrature(box, chart, RuleChoice.forTolerance(tolerance), evaluator);
    CellMoments estimate = quadrature.exceeds(bearable) ? null : quadrature.estimate();
    if (estimate == null) {
      return putOff(task, surfaces, pruner, Obstacle.NO_QUADRATURE);
    }
    if (estimate.moments()[0] == 0 && estimate.volumeError() == 0) return null;
    int axis = quadrature.weakestAxis();
    // Each halving takes about a factor of two from the doubt, so the next few need no quadrature.
    int rest =
        axis < 0
            ? Math.max(0, Math.min(PATIENCE, Math.getExponent(estimate.volumeError() / bearable)))
            : 0;
    // An unsteady chart may need dividing along w too, which the rules know nothing of.
    if (axis < 0 || !chart.isSteady() || (Boxes.axesOf(surfaces) >> axis & 1) == 0)
      axis = axisToDivide(box, surfaces, pruner, CHANGE_WEIGHT);
    return IntegrationCell.of(
        task.having(Math.min(task.waited(), PATIENCE - rest)),
        IntegrationCell.CellState.MEASURED,
        estimate,
        axis,
        Boxes.nearMiddle(box, axis));
  }

  private static @Nullable IntegrationCell uniform(PendingBox task, boolean full) {
    return full
        ? IntegrationCell.of(
            task.with(Formula.EVERYWHERE),
            IntegrationCell.CellState.MEASURED,
            CellMoments.full(task.box()),
            -1,
            0)
        : null;
  }

  /**
   * A box that cannot be integrated as it is gets better axes, or else is guessed at, with its
   * whole volume as the error, until it is divided.
   */
  private @Nullable IntegrationCell putOff(
      PendingBox given, List<LevelSurface> surfaces, Pruner pruner, Obstacle obstacle) {
    PendingBox task = obstacle.passable ? given.having(given.waited() + 1) : given;
    Box box = task.box();
    Frame skew =
        maySkew && task.coordinates().mayChange() && surfaces.size() <= CROWDED
            ? Alignment.skewFor(surfaces)
            : null;
    if (skew != null) {
      surfaces.forEach(surface -> evaluator.charge(1000L * surface.support().tape().length()));
      return survey(task.coordinates().skewed(box, task.formula(), skew));
    }
    int axis = axisToDivide(box, surfaces, pruner, obstacle.changeWeight);
    return IntegrationCell.of(
        task,
        IntegrationCell.CellState.GUESSED,
        CellMoments.guess(box, task.formula().contains(box.centre(), evaluator)),
        axis,
        Boxes.nearMiddle(box, axis));
  }

  private int axisToDivide(
      Box box, List<LevelSurface> surfaces, Pruner pruner, double changeWeight) {
    int longest = Boxes.longest(box, Boxes.axesOf(surfaces));
    int best =
        DivisionAxis.axis(
            box,
            surfaces,
            pruner,
            changeWeight,
            support -> DivisionAxis.isolating(box, support, evaluator));
    return Boxes.width(box, best) * MOST_SLENDER < Boxes.width(box, longest) ? longest : best;
  }
}
