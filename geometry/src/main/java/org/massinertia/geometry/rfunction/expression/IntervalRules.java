package org.massinertia.geometry.rfunction.expression;

import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

/** The range of each operation, and of its derivatives by its operands. */
final class IntervalRules {
  private static final Interval EITHER_WAY = new Interval(-1, 1);
  private static final Interval SHARE = new Interval(0, 1);

  private IntervalRules() {}

  private static Interval sum(
      double number, double weight, Interval a, double otherWeight, Interval b) {
    double low = number + weight * (weight > 0 ? a.low() : a.high()),
        high = number + weight * (weight > 0 ? a.high() : a.low());
    if (otherWeight != 0) {
      low += otherWeight * (otherWeight > 0 ? b.low() : b.high());
      high += otherWeight * (otherWeight > 0 ? b.high() : b.low());
    }
    return new Interval(low, high);
  }

  static Interval value(Tape.Instruction step, Interval a, Interval b, Interval c) {
    Op op = step.op();
    return switch (op) {
      case X, Y, Z, SIGNED -> a;
      case CONSTANT -> Interval.of(step.number());
      case SUM -> sum(step.number(), step.weight(), a, step.otherWeight(), b);
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.times(b.reciprocal());
      case POWER -> a.power(step.number());
      case SIN -> a.sin();
      case COS -> a.cos();
      case ATAN2 -> Interval.atan2(a, b);
      case ABS -> a.abs();
      case FRACTION ->
          Math.floor(a.low()) == Math.floor(a.high()) && a.width() < 1
              ? a.plus(-Math.floor(a.low()))
              : SHARE;
      case COSINE -> cosine(a, b);
      case IF -> a.low() >= 0 ? b : a.high() < 0 ? c : b.hull(c);
      case NATIVE -> throw new IllegalArgumentException("A field bounds itself");
      // These never fall as an operand grows.
      case SQRT, EXP, LOG, ASIN, ATAN, TANH, FLOOR, MIN, R0 ->
          new Interval(
              Arithmetic.apply(op, a.low(), b.low()), Arithmetic.apply(op, a.high(), b.high()));
    };
  }

  /** Fills in the derivatives by the three operands. Across a jump they have no bounds. */
  static void partials(
      Tape.Instruction step, Interval a, Interval b, Interval c, Interval result, Interval[] by) {
    by[0] = Interval.ZERO;
    by[1] = Interval.ZERO;
    by[2] = Interval.ZERO;
    switch (step.op()) {
      case X, Y, Z, SIGNED, CONSTANT, SUM -> {}
      case MULTIPLY -> {
        by[0] = b;
        by[1] = a;
      }
      case DIVIDE -> {
        by[0] = b.reciprocal();
        by[1] = result.times(by[0]).times(-1);
      }
      case POWER ->
          by[0] =
              heldBelowZero(
                  step.number() != Math.rint(step.number()),
                  a,
                  a.power(step.number() - 1).times(step.number()));
      case SQRT -> by[0] = heldBelowZero(true, a, result.reciprocal().times(0.5));
      case EXP -> by[0] = result;
      case LOG -> by[0] = heldBelowZero(true, a, a.reciprocal());
      case SIN -> by[0] = a.cos();
      case COS -> by[0] = a.sin().times(-1);
      case ASIN -> {
        Interval room = Interval.ONE.minus(a.power(2));
        by[0] = heldBelowZero(true, room, room.sqrt().reciprocal());
      }
      case ATAN -> by[0] = a.power(2).plus(1).reciprocal();
      case TANH -> by[0] = Interval.ONE.minus(result.power(2));
      case ATAN2 -> {
        boolean jumps = b.low() < 0 && a.low() < 0 && a.high() > 0;
        Interval inverse = a.power(2).plus(b.power(2)).reciprocal();
        by[0] = jumps ? Interval.ALL : b.times(inverse);
        by[1] = a.times(inverse).times(-1);
      }
      case ABS ->
          by[0] = a.low() >= 0 ? Interval.ONE : a.high() <= 0 ? Interval.of(-1) : EITHER_WAY;
      case MIN -> {
        by[0] = a.high() <= b.low() ? Interval.ONE : b.high() <= a.low() ? Interval.ZERO : SHARE;
        by[1] = Interval.ONE.minus(by[0]);
      }
      case FLOOR -> by[0] = result.width() == 0 ? Interval.ZERO : Interval.ALL;
      case FRACTION ->
          by[0] = Math.floor(a.low()) == Math.floor(a.high()) ? Interval.ONE : Interval.ALL;
      case COSINE -> {
        Interval sine = cosine(b, a), inverse = a.power(2).plus(b.power(2)).sqrt().reciprocal();
        by[0] = sine.power(2).times(inverse);
        by[1] = sine.times(result).times(inverse).times(-1);
      }
      case IF -> {
        boolean decided = a.low() >= 0 || a.high() < 0;
        by[0] = decided ? Interval.ZERO : Interval.ALL;
        by[1] = !decided ? SHARE : a.low() >= 0 ? Interval.ONE : Interval.ZERO;
        by[2] = Interval.ONE.minus(by[1]);
      }
      case R0 -> {
        by[0] = Interval.ONE.minus(cosine(a, b));
        by[1] = Interval.ONE.minus(cosine(b, a));
      }
      case NATIVE -> throw new IllegalArgumentException("A field bounds itself");
    }
  }

  /** Outside its domain a function is held constant, so its slope there is zero. */
  private static Interval heldBelowZero(boolean held, Interval argument, Interval slope) {
    return !held || argument.low() >= 0
        ? slope
        : argument.high() < 0 ? Interval.ZERO : new Interval(0, Math.max(0, slope.high()));
  }

  /** The range of a / √(a² + b²). */
  private static Interval cosine(Interval a, Interval b) {
    double forLow = a.low() < 0 ? b.least() : b.most(),
        forHigh = a.high() > 0 ? b.least() : b.most();
    return new Interval(
            a.low() / Math.sqrt(a.low() * a.low() + forLow * forLow),
            a.high() / Math.sqrt(a.high() * a.high() + forHigh * forHigh))
        .narrowed(EITHER_WAY);
  }

  static Box box(Interval x, Interval y, Interval z) {
    return new Box(new Vec3(x.low(), y.low(), z.low()), new Vec3(x.high(), y.high(), z.high()));
  }
}
