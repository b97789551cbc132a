package org.massinertia.geometry.rfunction.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.massinertia.geometry.rfunction.expression.Algebra;
import org.massinertia.geometry.rfunction.expression.Degree;
import org.massinertia.geometry.rfunction.expression.Expression;
import org.massinertia.geometry.rfunction.expression.Tape;

/** A function whose levels bound a body. Supports are equal if their expressions are. */
public final class Support {
  private final Expression expression;
  private final Tape tape;
  private final List<Expression> pieces;
  private final int[] degrees = new int[3];
  private final boolean linear;

  Support(Expression expression) {
    this.expression = expression;
    List<Expression> nodes = expression.valueNodes();
    tape = new Tape(expression);
    pieces = nodes.stream().filter(node -> node.op().isPiecewise()).toList();
    for (int axis = 0; axis < 3; axis++) degrees[axis] = Degree.in(nodes, Algebra.coordinate(axis));
    linear = expression.isLinear();
  }

  public Expression expression() {
    return expression;
  }

  public Tape tape() {
    return tape;
  }

  /** Its degree in a coordinate: 0, 1, 2 or {@link Degree#HIGHER}. */
  public int degree(int axis) {
    return degrees[axis];
  }

  public boolean isLinear() {
    return linear;
  }

  /** Its nodes that have kinks or jumps, inner ones first. */
  List<Expression> pieces() {
    return pieces;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Support that && expression.equals(that.expression);
  }

  @Override
  public int hashCode() {
    return expression.hashCode();
  }
}
