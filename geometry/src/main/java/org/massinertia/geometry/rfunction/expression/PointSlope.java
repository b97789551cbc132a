package org.massinertia.geometry.rfunction.expression;

import java.util.Arrays;
import org.massinertia.model.space.Vec3;

/**
 * The value and the gradient of a tape at a point, by one pass forwards and one back. It holds the
 * registers, so each thread needs its own.
 */
public final class PointSlope {
  private final Tape tape;
  private final Evaluator evaluator = new Evaluator();
  private final double[] influence;

  public PointSlope(Tape tape) {
    this.tape = tape;
    influence = new double[tape.length()];
  }

  public double value(Vec3 point) {
    return evaluator.value(tape, point);
  }

  /** The gradient at the point of the last {@link #value}; at a kink, that of one side. */
  public Vec3 gradient() {
    double[] at = evaluator.lastValues();
    Arrays.fill(influence, 0);
    influence[tape.result] = 1;
    for (int i = tape.result; i >= 3; i--) {
      double own = influence[i];
      if (own == 0) {
        continue;
      }
      Tape.Instruction step = tape.steps[i];
      int first = step.first(), second = step.second();
      if (step.op() == Op.SUM) {
        influence[first] += own * step.weight();
        influence[second] += own * step.otherWeight();
        continue;
      }
      double a = at[first], b = at[second];
      if (step.op() == Op.MULTIPLY) {
        influence[first] += own * b;
        influence[second] += own * a;
        continue;
      }
      switch (step.op()) {
        case CONSTANT -> {}
        case DIVIDE -> pass(step, own, 1 / b, -at[i] / b, 0);
        case SIN ->
            pass(step, own, tape.partners[i] > 0 ? at[tape.partners[i]] : Math.cos(a), 0, 0);
        case COS ->
            pass(step, own, tape.partners[i] > 0 ? -at[tape.partners[i]] : -Math.sin(a), 0, 0);
        case SQRT -> pass(step, own, a > 0 ? 0.5 / at[i] : 0, 0, 0);
        case POWER -> pass(step, own, powerSlope(a, step.number()), 0, 0);
        case NATIVE -> {
          Vec3 slope = step.node().field().gradient(a, b, at[step.third()], at[i]);
          pass(step, own, slope.x(), slope.y(), slope.z());
        }
        default -> {
          Interval[] by = new Interval[3];
          IntervalRules.partials(
              step,
              Interval.of(a),
              Interval.of(b),
              Interval.of(at[step.third()]),
              Interval.of(at[i]),
              by);
          pass(step, own, by[0].middle(), by[1].middle(), by[2].middle());
        }
      }
    }
    return new Vec3(influence[0], influence[1], influence[2]);
  }

  private static double powerSlope(double base, double exponent) {
    return base <= 0 && exponent != Math.rint(exponent)
        ? 0
        : exponent * Arithmetic.power(base, exponent - 1);
  }

  private void pass(Tape.Instruction step, double own, double first, double second, double third) {
    influence[step.first()] += own * first;
    influence[step.second()] += own * second;
    influence[step.third()] += own * third;
  }
}
