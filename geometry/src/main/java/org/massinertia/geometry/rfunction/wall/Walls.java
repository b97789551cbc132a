package org.massinertia.geometry.rfunction.wall;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongConsumer;
import org.massinertia.geometry.rfunction.expression.Algebra;
import org.massinertia.geometry.rfunction.expression.Envelope;
import org.massinertia.geometry.rfunction.expression.Expression;
import org.massinertia.geometry.rfunction.expression.Op;
import org.massinertia.geometry.rfunction.expression.Operation;

/**
 * The walls of a shape. A thickness may vary, and the budget is told of the work, in operations.
 */
public final class Walls {
  private Walls() {}

  /** Inside the surface of the shape. */
  public static Expression inside(Expression shape, Expression thickness, LongConsumer budget) {
    // Faces that are moved by nothing are known to keep apart from the inner ones.
    Expression outer = new ParallelBody(Algebra.ZERO, budget).inner(shape);
    Expression inner = new ParallelBody(thickness, budget).inner(shape);
    Expression wall = between(outer, inner, thickness);
    // Walls of distances are as easy to bound as their shapes.
    return hasField(wall) ? Envelope.around(wall, shape) : wall;
  }

  /** Centred on the surface of the shape. */
  public static Expression centred(Expression shape, Expression thickness, LongConsumer budget) {
    ParallelBody half = new ParallelBody(Algebra.times(0.5, thickness), budget);
    return whereDefined(between(half.outer(shape), half.inner(shape), thickness), shape);
  }

  static Expression whereDefined(Expression wall, Expression shape) {
    return mayLackValue(shape) ? Algebra.min(wall, domain(shape, new HashMap<>())) : wall;
  }

  private static Expression between(Expression outer, Expression inner, Expression thickness) {
    Expression wall = Algebra.min(outer, Algebra.negated(inner));
    return thickness.isConstant() ? wall : Algebra.min(wall, thickness);
  }

  /** Positive where the shape has a value, and without one elsewhere. */
  private static Expression domain(Expression shape, Map<Expression, Expression> done) {
    Expression result = done.get(shape);
    if (result == null) {
      Operation operation = Operation.of(shape);
      if (operation == null) {
        Expression endless = Algebra.constant(ParallelBody.ENDLESS);
        result = mayLackValue(shape) ? Algebra.plus(Algebra.square(shape), endless) : endless;
      } else {
        Expression first = domain(operation.first(), done),
            second = domain(operation.second(), done);
        result = operation.intersects() ? Algebra.min(first, second) : Algebra.max(first, second);
      }
      done.put(shape, result);
    }
    return result;
  }

  static boolean hasField(Expression function) {
    return function.nodes().stream().anyMatch(node -> node.op() == Op.NATIVE);
  }

  static boolean mayLackValue(Expression function) {
    return function.valueNodes().stream().anyMatch(Walls::mayFail);
  }

  /** Whether an operation may be given an operand outside its domain. */
  static boolean mayFail(Expression node) {
    return switch (node.op()) {
      case SQRT, LOG -> !Algebra.isNeverNegative(node.operand(0));
      case POWER ->
          node.number() != Math.rint(node.number()) && !Algebra.isNeverNegative(node.operand(0));
      case ASIN -> true;
      default -> false;
    };
  }
}
