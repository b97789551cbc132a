package org.massinertia.geometry.rfunction.integration;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.massinertia.geometry.rfunction.expression.Evaluator;
import org.massinertia.geometry.rfunction.expression.Expression;
import org.massinertia.geometry.rfunction.expression.Operation;
import org.massinertia.geometry.rfunction.expression.Substitution;
import org.massinertia.geometry.rfunction.logic.Formula;
import org.massinertia.geometry.rfunction.logic.Logic;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/**
 * Finds the extent of a body from all of space. Far out, intervals can rule out a twisted or steep
 * piece only in that piece's own axes; so where the whole defeats them, its operands are bounded
 * one by one, each in its own frame.
 */
public final class ExtentSearch {
  private static final int DEEPEST = 50;

  private final Evaluator evaluator = new Evaluator();
  private final Logic logic = new Logic(Bounds.SPACE);

  private ExtentSearch() {}

  public static Extent of(Expression function) {
    ExtentSearch search = new ExtentSearch();
    Formula formula = search.logic.body(function);
    Extent extent =
        new Bounds(search.logic, search.evaluator, Bounds.QUICK).search(formula, Bounds.SPACE);
    if (extent.isSettled()) return extent;
    extent = search.piece(function, 0);
    return extent instanceof Extent.Within within
        ? Bounds.of(search.logic, formula, within.box())
        : extent;
  }

  private Extent piece(Expression function, int depth) {
    if (evaluator.work() > Bounds.MOST_WORK) return new Extent.Endless(Vec3.X, false);
    evaluator.charge(500L * function.nodes().size());
    Frame frame = Alignment.of(function);
    Formula formula = logic.body(Substitution.toLocal(function, frame));
    Extent extent =
        new Bounds(logic, evaluator, Bounds.QUICK).search(formula, Bounds.SPACE).toParent(frame);
    if (extent.isSettled()) return extent;
    Operation operation = Operation.of(function);
    if (operation != null && depth < DEEPEST) {
      extent =
          operation.intersects()
              ? common(piece(operation.first(), depth + 1), piece(operation.second(), depth + 1))
              : united(function, depth);
      if (extent.isSettled()) return extent;
    }
    return new Bounds(logic, evaluator, Bounds.THOROUGH)
        .search(
            formula,
            extent instanceof Extent.Within within
                ? within.box().toParent(frame.inverse())
                : Bounds.SPACE)
        .toParent(frame);
  }

  private Extent united(Expression union, int depth) {
    Extent all = new Extent.Empty();
    Deque<Expression> open = new ArrayDeque<>(List.of(union));
    Set<Expression> seen = new HashSet<>();
    while (!open.isEmpty()) {
      Expression next = open.pop();
      Operation operation = Operation.of(next);
      if (!seen.add(next)) continue;
      if (operation != null && !operation.intersects()) {
        open.push(operation.first());
        open.push(operation.second());
        continue;
      }
      Extent own = piece(next, depth + 1);
      if (own instanceof Extent.Endless) return own;
      if (own instanceof Extent.Within b)
        all =
            all instanceof Extent.Within a
                ? new Extent.Within(a.box().union(b.box()), a.isSettled() && b.isSettled())
                : b;
    }
    return all;
  }

  /** Any operand's box holds an intersection. */
  private static Extent common(Extent first, Extent second) {
    if (first instanceof Extent.Endless a && second instanceof Extent.Endless)
      return new Extent.Endless(a.direction(), false);
    return size(first) <= size(second) ? first : second;
  }

  private static double size(Extent extent) {
    return extent instanceof Extent.Within within
        ? within.box().diagonal()
        : extent instanceof Extent.Empty ? 0 : Double.POSITIVE_INFINITY;
  }
}
