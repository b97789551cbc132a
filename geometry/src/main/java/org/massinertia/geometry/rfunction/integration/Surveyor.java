package org.massinertia.geometry.rfunction.integration;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.geometry.rfunction.expression.Evaluator;
import org.massinertia.geometry.rfunction.logic.Formula;
import org.massinertia.geometry.rfunction.logic.Logic;
import org.massinertia.geometry.rfunction.logic.Pruner;
import org.massinertia.geometry.rfunction.logic.Surface;
import org.massinertia.model.space.Box;

/**
 * Looks at one box: finds it empty or full, integrates it, or says where to divide it. For one
 * thread.
 */
final class Surveyor {
  /** How often a cell is divided in the hope of a steady chart before a poorer one is used. */
  private static final int PATIENCE = 5;

  /** More curved surfaces than this are cheaper apart. */
  private static final int COMFORTABLE = 4;

  /** The dividing that slopes suggest is overruled where a cell would get this slender. */
  private static final double MOST_SLENDER = 4096;

  private final Logic logic;
  private final Rules rules;
  private final double bearable;
  private final Evaluator evaluator = new Evaluator();

  /** A cell that is sure to have a greater error than is bearable is not integrated yet. */
  Surveyor(Logic logic, Rules rules, double bearable) {
    this.bearable = bearable;
    this.logic = logic;
    this.rules = rules;
  }

  long work() {
    return evaluator.work();
  }

  /** The cell of a box, or null if it is empty. */
  @Nullable Cell survey(Box box, Formula whole, int waited) {
    evaluator.charge(300);
    Pruner pruner = new Pruner(logic, box, evaluator);
    Formula formula = pruner.prune(whole);
    List<Surface> surfaces = formula.surfaces();
    if (Boxes.bestPlane(box, surfaces) == null
        && surfaces.size() <= 2 * Arrangement.MOST_SURFACES) {
      formula = pruner.sharpen(formula);
      surfaces = formula.surfaces();
    }
    if (formula.isConstant()) return uniform(box, formula.isEverywhere());
    Surface plane = Boxes.bestPlane(box, surfaces);
    if (plane != null)
      return new Cell(
          box,
          formula,
          Cell.State.STEPPED,
          Estimate.guess(box, false),
          plane.normalAxis(),
          plane.level(),
          waited);
    if (surfaces.size() > Arrangement.MOST_SURFACES
        || !surfaces.stream().allMatch(surface -> pruner.isSmooth(surface.support()))) {
      return guessed(box, formula, axisToDivide(box, surfaces, pruner, 1), waited);
    }
    Arrangement arrangement = new Arrangement(box, formula, surfaces, pruner, evaluator);
    if (IntStream.range(0, surfaces.size()).noneMatch(arrangement::matters))
      return uniform(box, arrangement.inside[0]);
    boolean patient = waited < PATIENCE;
    if (patient
        && surfaces.stream().filter(surface -> !surface.support().isLinear()).count() > COMFORTABLE)
      return guessed(box, formula, axisToDivide(box, surfaces, pruner, 1), waited + 1);
    Chart chart = Chart.of(box, arrangement, evaluator);
    int bent = axisToDivide(box, surfaces, pruner, 0.1);
    if (chart == null) return guessed(box, formula, bent, waited);
    if (patient && !chart.isSteady()) return guessed(box, formula, bent, waited + 1);
    Quadrature quadrature = new Quadrature(box, chart, rules, evaluator);
    Estimate estimate = quadrature.leastDoubt() > bearable ? null : quadrature.estimate();
    if (estimate == null) return guessed(box, formula, bent, waited);
    int axis = quadrature.weakestAxis();
    // Each halving takes about a factor of two from the doubt, so the next few need no quadrature.
    int rest =
        axis < 0
            ? Math.max(0, Math.min(PATIENCE, Math.getExponent(estimate.volumeError() / bearable)))
            : 0;
    if (axis < 0 || (Boxes.axesOf(surfaces) >> axis & 1) == 0) axis = bent;
    return new Cell(
        box,
        formula,
        Cell.State.MEASURED,
        estimate,
        axis,
        Boxes.nearMiddle(box, axis),
        Math.min(waited, PATIENCE - rest));
  }

  private static @Nullable Cell uniform(Box box, boolean full) {
    return full
        ? new Cell(box, Formula.EVERYWHERE, Cell.State.MEASURED, Estimate.full(box), -1, 0, 0)
        : null;
  }

  private Cell guessed(Box box, Formula formula, int axis, int waited) {
    return new Cell(
        box,
        formula,
        Cell.State.GUESSED,
        Estimate.guess(box, formula.contains(box.centre(), evaluator)),
        axis,
        Boxes.nearMiddle(box, axis),
        waited);
  }

  private static int axisToDivide(
      Box box, List<Surface> surfaces, Pruner pruner, double changeWeight) {
    int longest = Boxes.longest(box, Boxes.axesOf(surfaces));
    int best = Division.axis(box, surfaces, pruner, changeWeight);
    return Boxes.width(box, best) * MOST_SLENDER < Boxes.width(box, longest) ? longest : best;
  }
}
