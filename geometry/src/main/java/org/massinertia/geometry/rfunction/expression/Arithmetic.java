package org.massinertia.geometry.rfunction.expression;

/**
 * The operations on numbers. Outside its domain a function keeps the value that it has at the
 * domain's edge, so that a root can be bracketed there; where a program is defined is asked apart.
 */
final class Arithmetic {
  private Arithmetic() {}

  static double sqrt(double a) {
    return a > 0 ? Math.sqrt(a) : 0;
  }

  static double log(double a) {
    return Math.log(a > Double.MIN_NORMAL ? a : Double.MIN_NORMAL);
  }

  static double asin(double a) {
    return Math.asin(Math.max(-1, Math.min(1, a)));
  }

  static double power(double a, double exponent) {
    if (exponent == 2) return a * a;
    if (exponent == 1) return a;
    if (exponent == 3) return a * a * a;
    if (exponent == 4) return (a * a) * (a * a);
    return Math.pow(a < 0 && exponent != Math.rint(exponent) ? 0 : a, exponent);
  }

  /** Written so that nothing cancels where one operand dwarfs the other. */
  static double r0(double a, double b) {
    double length = Math.sqrt(a * a + b * b);
    if (length == Double.POSITIVE_INFINITY) return a + b > 0 ? Math.min(a, b) : 2 * Math.min(a, b);
    return a + b > 0 ? 2 * a * b / (a + b + length) : a + b - length;
  }

  /** An operation of one or two operands; the second is the exponent of a power. */
  static double apply(Op op, double a, double b) {
    return switch (op) {
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> power(a, b);
      case SQRT -> sqrt(a);
      case EXP -> Math.exp(a);
      case LOG -> log(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case ASIN -> asin(a);
      case ATAN -> Math.atan(a);
      case TANH -> Math.tanh(a);
      case ATAN2 -> Math.atan2(a, b);
      case ABS -> Math.abs(a);
      case MIN -> Math.min(a, b);
      case FLOOR -> Math.floor(a);
      case FRACTION -> a - Math.floor(a);
      case COSINE -> a == 0 && b == 0 ? Math.sqrt(0.5) : a / Math.sqrt(a * a + b * b);
      case R0 -> r0(a, b);
      default -> throw new IllegalArgumentException(op.name());
    };
  }

  static boolean isDefined(Op op, double a, double b) {
    return switch (op) {
      case SQRT -> a >= 0;
      case LOG -> a > 0;
      case ASIN -> Math.abs(a) <= 1;
      case POWER -> a >= 0 || b == Math.rint(b);
      default -> true;
    };
  }
}
