package org.massinertia.geometry.rfunction.expression;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How an expression depends on one of its nodes. */
public final class Degree {
  /** The degree of all that is not a polynomial of degree 0, 1 or 2. */
  public static final int HIGHER = 3;

  private Degree() {}

  /**
   * The degree of the last of some nodes, as {@link Expression#valueNodes} lists them, in another.
   */
  public static int in(List<Expression> nodes, Expression variable) {
    Map<Expression, Integer> degrees = new HashMap<>();
    int degree = 0;
    for (Expression node : nodes) {
      int most = 0, all = 0;
      for (int i = 0; i < node.arity(); i++) {
        int own = degrees.getOrDefault(node.operand(i), 0);
        most = Math.max(most, own);
        all += own;
      }
      degree =
          node.equals(variable)
              ? 1
              : most == 0
                  ? 0
                  : Math.min(
                      HIGHER,
                      switch (node.op()) {
                        case SUM, SIGNED -> most;
                        case MULTIPLY -> all;
                        case POWER -> node.number() == 2 ? 2 * most : HIGHER;
                        case DIVIDE -> degrees.containsKey(node.operand(1)) ? HIGHER : most;
                        default -> HIGHER;
                      });
      if (degree > 0) degrees.put(node, degree);
    }
    return degree;
  }
}
