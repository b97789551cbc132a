package org.massinertia.geometry.rfunction.expression;

/** What a node of an {@link Expression} does with its operands. */
public enum Op {
  X,
  Y,
  Z,
  CONSTANT,
  /** The node's number plus its weighted operands. */
  SUM,
  MULTIPLY,
  DIVIDE,
  /** The operand to the power of the node's number. */
  POWER,
  SQRT,
  EXP,
  LOG,
  SIN,
  COS,
  ASIN,
  ATAN,
  TANH,
  /** The polar angle of (y, x). */
  ATAN2,
  ABS,
  MIN,
  FLOOR,
  /** The operand less its floor. */
  FRACTION,
  /** The second operand where the first is not negative, else the third. */
  IF,
  /** The conjunction a + b − √(a² + b²). */
  R0,
  /** a / √(a² + b²), which the slopes of R0 are made of. */
  COSINE,
  /** The value of the first operand; the second has the same sign everywhere and is simpler. */
  SIGNED,
  /** A {@link NativeField} at the point that the three operands give. */
  NATIVE;

  /** Whether it has kinks or jumps. */
  public boolean isPiecewise() {
    return this == ABS
        || this == MIN
        || this == FLOOR
        || this == FRACTION
        || this == IF
        || this == ATAN2;
  }
}
