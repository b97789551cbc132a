package org.massinertia.geometry.rfunction.wall;

import static org.massinertia.geometry.rfunction.expression.Algebra.minus;
import static org.massinertia.geometry.rfunction.expression.Algebra.square;
import static org.massinertia.geometry.rfunction.expression.Algebra.times;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.massinertia.geometry.rfunction.expression.Algebra;
import org.massinertia.geometry.rfunction.expression.Degree;
import org.massinertia.geometry.rfunction.expression.Derivative;
import org.massinertia.geometry.rfunction.expression.Expression;
import org.massinertia.geometry.rfunction.expression.Op;
import org.massinertia.geometry.rfunction.expression.Substitution;

/**
 * A face a + b √r, as of an aerofoil, whose slope is infinite at its nose. Where b is positive, the
 * same body is b² r − min(a, 0)² ≥ 0, whose slope is finite and has no jump.
 *
 * @param rest a
 * @param factor b
 * @param radicand r
 */
record RoundNose(Expression rest, Expression factor, Expression radicand) {
  /**
   * In walls. On a sharper nose a wall would reach across a = 0, where the squares' slope no longer
   * leads to the face.
   */
  private static final int LEAST_RADIUS = 3;

  /** Null unless the face has one root that can lack a value, and is linear in it. */
  static @Nullable RoundNose of(Expression face) {
    List<Expression> nodes = face.valueNodes();
    List<Expression> partial = nodes.stream().filter(Walls::mayFail).toList();
    if (partial.size() != 1
        || partial.get(0).op() != Op.SQRT
        || Degree.in(nodes, partial.get(0)) != 1) {
      return null;
    }
    Expression root = partial.get(0);
    return new RoundNose(
        Substitution.replace(face, root, Algebra.ZERO), Derivative.by(face, root), root.operand(0));
  }

  Expression squared() {
    return minus(times(square(factor), radicand), square(Algebra.min(rest, Algebra.ZERO)));
  }

  /** Not negative where the radius of the nose, b² |∇r| / 2 |∇a|², is large enough for a wall. */
  Expression blunterThan(Expression wall) {
    return minus(
        times(square(square(factor)), squaredSlope(radicand)),
        square(times(times(2 * LEAST_RADIUS, wall), squaredSlope(rest))));
  }

  /** As a number where it is one: intervals would not see that, and take a plane for curved. */
  private static Expression squaredSlope(Expression function) {
    double slope = Identities.constantSlope(function);
    return slope > 0 ? Algebra.constant(slope * slope) : Derivative.squaredGradient(function);
  }
}
