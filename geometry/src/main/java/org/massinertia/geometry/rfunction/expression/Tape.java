package org.massinertia.geometry.rfunction.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * An expression laid out as a row of steps for an {@link Evaluator}. Steps 0 to 2 are x, y and z.
 */
public final class Tape {
  /** A step of {@link Op#SUM} is number + weight · first + otherWeight · second. */
  record Instruction(
      Op op,
      int first,
      int second,
      int third,
      double number,
      double weight,
      double otherWeight,
      Expression node) {}

  final Instruction[] steps;
  final int result;

  /** For a sine, the step of the same angle's cosine, and the reverse; 0 if there is none. */
  final int[] partners;

  /** What its native fields cost beyond their steps. */
  final int fieldCost;

  private final Map<Expression, Integer> places = new HashMap<>();

  public Tape(Expression function) {
    this(List.of(function));
  }

  /** Several functions, which share their common steps. The first is the result. */
  Tape(List<Expression> functions) {
    List<Instruction> row = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      Expression coordinate = Algebra.coordinate(axis);
      places.put(coordinate, axis);
      row.add(new Instruction(coordinate.op(), 0, 0, 0, 0, 0, 0, coordinate));
    }
    List<Expression> nodes = new ArrayList<>();
    functions.forEach(function -> nodes.addAll(function.valueNodes()));
    for (Expression node : nodes) {
      if (places.containsKey(node)) continue;
      if (node.op() == Op.SIGNED) {
        places.put(node, operand(node, 0));
        continue;
      }
      if (node.op() == Op.SUM) layOutSum(node, row);
      else
        row.add(
            new Instruction(
                node.op(),
                operand(node, 0),
                operand(node, 1),
                operand(node, 2),
                node.number(),
                0,
                0,
                node));
      places.put(node, row.size() - 1);
    }
    steps = row.toArray(new Instruction[0]);
    result = place(functions.get(0));
    partners = new int[steps.length];
    for (int i = 0; i < steps.length; i++) {
      Op op = steps[i].op();
      if (op == Op.SIN || op == Op.COS) {
        Expression angle = steps[i].node().operand(0);
        partners[i] = places.getOrDefault(Algebra.apply(op == Op.SIN ? Op.COS : Op.SIN, angle), 0);
      }
    }
    fieldCost =
        row.stream()
            .filter(step -> step.op() == Op.NATIVE)
            .mapToInt(step -> step.node().field().cost())
            .sum();
  }

  private void layOutSum(Expression sum, List<Instruction> row) {
    row.add(
        new Instruction(
            Op.SUM,
            operand(sum, 0),
            operand(sum, 1),
            0,
            sum.number(),
            sum.weight(0),
            sum.arity() > 1 ? sum.weight(1) : 0,
            sum));
    for (int i = 2; i < sum.arity(); i++)
      row.add(
          new Instruction(Op.SUM, row.size() - 1, operand(sum, i), 0, 0, 1, sum.weight(i), sum));
  }

  private int operand(Expression node, int index) {
    return index < node.arity() ? place(node.operand(index)) : 0;
  }

  int place(Expression node) {
    return Objects.requireNonNull(places.get(node));
  }

  /** Whether it only adds and scales, so that its range over a box is exact. */
  public boolean isLinear() {
    return steps[result].node().isLinear();
  }

  /** What one evaluation costs, in steps. */
  public int cost() {
    return steps.length + fieldCost;
  }

  /** The number of steps. */
  public int length() {
    return steps.length;
  }
}
