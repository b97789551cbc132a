package org.massinertia.geometry.rfunction.expression;

import org.jspecify.annotations.Nullable;

/** An expression seen as the intersection or the union of the bodies of two others. */
public record Operation(boolean intersects, Expression first, Expression second) {
  /** The R-operation at the top of an expression, of whatever system, or null if there is none. */
  public static @Nullable Operation of(Expression function) {
    boolean scaled = Algebra.isScaled(function);
    double sign = scaled ? Math.signum(function.weight(0)) : 1;
    Expression core = scaled ? function.operand(0) : function;
    if (core.op() == Op.SIGNED) return of(Algebra.times(sign, core.operand(1)));
    return core.op() == Op.R0 || core.op() == Op.MIN
        ? new Operation(
            sign > 0, Algebra.times(sign, core.operand(0)), Algebra.times(sign, core.operand(1)))
        : null;
  }
}
