package org.massinertia.geometry.rfunction.language;

import static org.massinertia.geometry.rfunction.expression.Algebra.min;
import static org.massinertia.geometry.rfunction.expression.Algebra.minus;
import static org.massinertia.geometry.rfunction.expression.Algebra.negated;
import static org.massinertia.geometry.rfunction.expression.Algebra.plus;
import static org.massinertia.geometry.rfunction.expression.Algebra.power;
import static org.massinertia.geometry.rfunction.expression.Algebra.signed;
import static org.massinertia.geometry.rfunction.expression.Algebra.sqrt;
import static org.massinertia.geometry.rfunction.expression.Algebra.square;
import static org.massinertia.geometry.rfunction.expression.Algebra.times;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.massinertia.geometry.rfunction.expression.Algebra;
import org.massinertia.geometry.rfunction.expression.Expression;

/**
 * Rvachev's systems of R-operations. Each keeps its literal value, and says where its sign is
 * simply that of a Boolean operation. A disjunction is −(−a ∧ −b) in all of them.
 */
final class RSystems {
  private RSystems() {}

  static List<Builtin> all() {
    List<Builtin> all =
        new ArrayList<>(
            List.of(
                MathFunctions.folded("rfAND", Algebra::r0),
                MathFunctions.folded("rfOR", RSystems::or)));
    addSystem(
        all,
        "alpha",
        "above -1 and at most 1",
        alpha -> alpha > -1 && alpha <= 1,
        RSystems::andAlpha);
    addSystem(
        all,
        "m",
        "0 or more",
        m -> m >= 0,
        (a, b, m) -> signed(times(Algebra.r0(a, b), power(squares(a, b), m / 2)), min(a, b)));
    addSystem(
        all,
        "p",
        "above 1",
        p -> p > 1,
        (a, b, p) ->
            signed(
                minus(
                    plus(a, b),
                    power(plus(power(Algebra.abs(a), p), power(Algebra.abs(b), p)), 1 / p)),
                min(a, b)));
    addSystem(all, "rho", "0 or more", rho -> rho >= 0, RSystems::andRho);
    return all;
  }

  private interface Conjunction {
    Expression of(Expression a, Expression b, double parameter);
  }

  private static void addSystem(
      List<Builtin> all, String parameter, String range, DoublePredicate allowed, Conjunction and) {
    for (int sign : new int[] {1, -1}) {
      all.add(
          Builtin.of(
              (sign > 0 ? "rfAND" : "rfOR") + parameter,
              3,
              given -> {
                if (!allowed.test(given.number(2)))
                  throw given.refuse(
                      parameter + " is " + given.number(2) + ".", "It must be " + range + ".");
                return times(
                    sign,
                    and.of(
                        times(sign, given.expression(0)),
                        times(sign, given.expression(1)),
                        given.number(2)));
              }));
    }
  }

  static Expression or(Expression a, Expression b) {
    return negated(Algebra.r0(negated(a), negated(b)));
  }

  private static Expression squares(Expression a, Expression b) {
    return plus(square(a), square(b));
  }

  private static Expression andAlpha(Expression a, Expression b, double alpha) {
    if (alpha == 1) return min(a, b);
    // a² + b² − 2αab, as a sum of squares that rounding cannot make negative.
    Expression root =
        sqrt(squares(minus(a, times(alpha, b)), times(Math.sqrt(1 - alpha * alpha), b)));
    return signed(times(1 / (1 + alpha), minus(plus(a, b), root)), min(a, b));
  }

  /**
   * With s = ρ² − a² − b², the term s(s + |s|)/8ρ² vanishes for s ≤ 0, which leaves R0. For s > 0
   * the root is that of a perfect square, (ρ² + a² + b²)²/4ρ².
   */
  private static Expression andRho(Expression a, Expression b, double rho) {
    if (rho == 0) return Algebra.r0(a, b);
    Expression s = minus(Algebra.constant(rho * rho), squares(a, b));
    Expression rounded = times(-0.5 / rho, plus(squares(plus(a, -rho), plus(b, -rho)), -rho * rho));
    Expression offCorner = Algebra.max(Algebra.max(plus(a, -rho), plus(b, -rho)), rounded);
    return signed(Algebra.choose(s, rounded, Algebra.r0(a, b)), min(min(a, b), offCorner));
  }
}
