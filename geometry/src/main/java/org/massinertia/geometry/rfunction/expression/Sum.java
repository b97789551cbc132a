package org.massinertia.geometry.rfunction.expression;

import java.util.Map;
import java.util.TreeMap;

/** Collects weighted terms into the one form that all equal sums share. */
public final class Sum {
  /** A longer sum stays one term of the next, so that adding up n terms does not cost n². */
  private static final int LONGEST_OPENED = 48;

  /** Weights that cancel to this share are zero: a turn and its inverse leave no trace. */
  private static final double CANCELLED = 1e-14;

  /** The weight of each term, and the largest that went into it. */
  private final Map<Expression, double[]> terms = new TreeMap<>();

  private double constant;

  public Sum add(double value) {
    constant += value;
    return this;
  }

  public Sum add(double weight, Expression term) {
    if (term.isConstant()) return add(weight * term.number());
    if (term.op() == Op.SUM && term.arity() <= LONGEST_OPENED) {
      for (int i = 0; i < term.arity(); i++) collect(weight * term.weight(i), term.operand(i));
      return add(weight * term.number());
    }
    collect(weight, term);
    return this;
  }

  private void collect(double weight, Expression term) {
    double[] entry = terms.computeIfAbsent(term, unused -> new double[2]);
    entry[0] += weight;
    entry[1] = Math.max(entry[1], Math.abs(weight));
  }

  public Expression build() {
    terms
        .values()
        .removeIf(entry -> Double.isFinite(entry[0]) && Math.abs(entry[0]) <= CANCELLED * entry[1]);
    if (terms.isEmpty()) return Algebra.constant(constant);
    Expression[] operands = terms.keySet().toArray(new Expression[0]);
    double[] weights = new double[operands.length];
    int count = 0;
    for (double[] entry : terms.values()) weights[count++] = entry[0];
    if (count == 1 && weights[0] == 1 && constant == 0) return operands[0];
    return new Expression(Op.SUM, constant, weights, null, operands);
  }
}
