package org.massinertia.geometry.rfunction.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.massinertia.geometry.rfunction.expression.Algebra;
import org.massinertia.geometry.rfunction.expression.Expression;
import org.massinertia.geometry.rfunction.expression.Op;
import org.massinertia.geometry.rfunction.expression.Operation;

/**
 * Confines each operand of the R-operations to where it has a value. An undefined operand does not
 * spoil a union whose other operand holds, nor an intersection whose other operand fails.
 */
final class Definedness {
  private final SignRules signs;
  private final boolean undefinedIsInside;
  private final Map<Expression, Formula> insides = new HashMap<>();
  private final Map<Expression, Formula> domains = new HashMap<>();
  private boolean metUndefined;

  Definedness(SignRules signs, boolean undefinedIsInside) {
    this.signs = signs;
    this.undefinedIsInside = undefinedIsInside;
  }

  boolean metUndefined() {
    return metUndefined;
  }

  Formula inside(Expression function) {
    Formula result = insides.get(function);
    if (result != null) return result;
    Operation operation = Operation.of(function);
    if (operation != null) {
      result =
          Formula.join(
              operation.intersects(),
              List.of(inside(operation.first()), inside(operation.second())));
    } else {
      Formula domain = domain(function);
      metUndefined |= !domain.isEverywhere();
      result =
          undefinedIsInside
              ? Formula.or(domain.complement(), signs.notNegative(function))
              : Formula.and(domain, signs.notNegative(function));
    }
    insides.put(function, result);
    return result;
  }

  private Formula domain(Expression node) {
    Formula result = domains.get(node);
    if (result != null) return result;
    List<Formula> all = new ArrayList<>();
    for (int i = node.op() == Op.SIGNED ? 1 : 0; i < node.arity(); i++)
      all.add(domain(node.operand(i)));
    if (node.op() == Op.IF && !(all.get(1).isEverywhere() && all.get(2).isEverywhere())) {
      Formula first = signs.notNegative(node.operand(0));
      result =
          Formula.and(
              all.get(0),
              Formula.or(
                  Formula.and(first, all.get(1)), Formula.and(first.complement(), all.get(2))));
    } else {
      all.add(ownDomain(node));
      result = Formula.join(true, all.stream().distinct().toList());
    }
    domains.put(node, result);
    return result;
  }

  private Formula ownDomain(Expression node) {
    return switch (node.op()) {
      case SQRT, LOG -> notNegative(node.operand(0));
      case POWER ->
          node.number() == Math.rint(node.number())
              ? Formula.EVERYWHERE
              : notNegative(node.operand(0));
      case ASIN -> notNegative(Algebra.minus(Algebra.ONE, Algebra.square(node.operand(0))));
      case DIVIDE -> Formula.constant(!node.operand(1).equals(Algebra.ZERO));
      default -> Formula.EVERYWHERE;
    };
  }

  private Formula notNegative(Expression argument) {
    return signs.mayBeNegative(argument) ? signs.notNegative(argument) : Formula.EVERYWHERE;
  }
}
