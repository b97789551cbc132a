package org.massinertia.geometry.rfunction.contour;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.massinertia.geometry.rfunction.expression.Evaluator;
import org.massinertia.geometry.rfunction.expression.Expression;
import org.massinertia.geometry.rfunction.logic.Formula;
import org.massinertia.geometry.rfunction.logic.Logic;
import org.massinertia.geometry.rfunction.logic.Pruner;
import org.massinertia.geometry.rfunction.logic.Surface;
import org.massinertia.model.space.Box;

/**
 * What is left to ask about a region to tell whether it is inside: a tree of questions that grows
 * as it is used.
 */
final class Decision {
  private static final int CROWD = 16;

  /** What all the decisions about one body share. */
  private record Shared(Logic logic, Evaluator evaluator, Map<Surface, Cutter> cutters) {}

  private final Shared shared;
  private final Formula formula;
  private @Nullable List<Cutter> surfaces;
  private @Nullable Decision above, below;

  private Decision(Shared shared, Formula formula) {
    this.shared = shared;
    this.formula = formula;
  }

  /** About {@code function >= 0} in a box. */
  static Decision of(Expression function, Box domain) {
    Logic logic = new Logic(domain);
    return new Decision(new Shared(logic, new Evaluator(), new HashMap<>()), logic.body(function));
  }

  boolean isSettled() {
    return formula.isConstant();
  }

  boolean isOutside() {
    return formula.isNowhere();
  }

  /** Whether so many surfaces would cut a cell into more pieces than halving it does. */
  boolean isCrowded() {
    return surfaces().size() > CROWD;
  }

  Decision within(Box box) {
    return with(new Pruner(shared.logic, box, shared.evaluator).prune(formula));
  }

  /** The surfaces that matter, in the order of their turns. */
  List<Cutter> surfaces() {
    if (surfaces == null) {
      surfaces =
          formula.surfaces().stream()
              .map(
                  surface ->
                      shared.cutters.computeIfAbsent(
                          surface, key -> new Cutter(key, shared.cutters.size())))
              .sorted(Comparator.comparingInt(Cutter::number))
              .toList();
    }
    return surfaces;
  }

  /** The surface to ask about next. */
  Cutter test() {
    return surfaces().get(0);
  }

  Decision given(boolean isAbove) {
    Decision known = isAbove ? above : below;
    if (known != null) return known;
    Decision next = with(formula.given(test().surface, isAbove));
    if (isAbove) above = next;
    else below = next;
    return next;
  }

  private Decision with(Formula other) {
    return other.equals(formula) ? this : new Decision(shared, other);
  }
}
