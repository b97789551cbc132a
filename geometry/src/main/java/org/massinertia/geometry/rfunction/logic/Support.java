package org.massinertia.geometry.rfunction.logic;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.geometry.rfunction.expression.Algebra;
import org.massinertia.geometry.rfunction.expression.Bumps;
import org.massinertia.geometry.rfunction.expression.Degree;
import org.massinertia.geometry.rfunction.expression.Directions;
import org.massinertia.geometry.rfunction.expression.Enclosure;
import org.massinertia.geometry.rfunction.expression.Evaluator;
import org.massinertia.geometry.rfunction.expression.Expression;
import org.massinertia.geometry.rfunction.expression.NativeField;
import org.massinertia.geometry.rfunction.expression.Op;
import org.massinertia.geometry.rfunction.expression.Sharpener;
import org.massinertia.geometry.rfunction.expression.Tape;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

/** A function whose levels bound a body. Supports are equal if their expressions are. */
public final class Support {

  private final Expression expression;
  private final Tape tape;
  private final List<Expression> pieces;
  private final int[] degrees = new int[3];
  private final boolean linear;
  private final boolean quadric;
  private final List<Vec3> directions;
  private final boolean oblique;
  private final Bumps bumps;
  private final @Nullable Sharpener sharpener;

  /** For a native field that has a closer enclosure of its own. */
  private final @Nullable Tape sharpField;

  Support(Expression expression) {
    this.expression = expression;
    List<Expression> nodes = expression.valueNodes();
    tape = new Tape(expression);
    pieces = nodes.stream().filter(node -> node.op().isPiecewise()).toList();
    for (int axis = 0; axis < 3; axis++) degrees[axis] = Degree.in(nodes, Algebra.coordinate(axis));
    linear = expression.isLinear();
    quadric = isQuadric(expression);
    directions = Directions.of(nodes);
    oblique =
        directions.stream()
            .anyMatch(
                way -> way.x() * way.y() != 0 || way.y() * way.z() != 0 || way.z() * way.x() != 0);
    bumps = new Bumps(expression, tape);
    sharpener =
        linear || nodes.stream().anyMatch(node -> node.op() == Op.NATIVE)
            ? null
            : new Sharpener(expression);
    NativeField sharp = expression.op() == Op.NATIVE ? expression.field().sharpened() : null;
    sharpField =
        sharp == null
            ? null
            : new Tape(
                Algebra.field(
                    sharp, expression.operand(0), expression.operand(1), expression.operand(2)));
  }

  private static boolean isQuadric(Expression node) {
    return node.isCoordinate()
        || switch (node.op()) {
          case SUM -> IntStream.range(0, node.arity()).allMatch(i -> isQuadric(node.operand(i)));
          case POWER -> node.number() == 2 && node.operand(0).isLinear();
          case MULTIPLY -> node.operand(0).isLinear() && node.operand(1).isLinear();
          default -> false;
        };
  }

  /** Whether it is a polynomial of at most the second degree. */
  public boolean isQuadric() {
    return quadric;
  }

  public Expression expression() {
    return expression;
  }

  public Tape tape() {
    return tape;
  }

  /** Its degree in a coordinate: 0, 1, 2 or {@link Degree#HIGHER}. */
  public int degree(int axis) {
    return degrees[axis];
  }

  public boolean isLinear() {
    return linear;
  }

  /** See {@link Directions}. */
  public List<Vec3> directions() {
    return directions;
  }

  /** Whether one of its directions is not an axis. */
  public boolean isOblique() {
    return oblique;
  }

  public Bumps bumps() {
    return bumps;
  }

  /** Narrows the enclosure of a smooth support, at several times its cost. */
  public Enclosure sharpened(Enclosure plain, Box box, Evaluator evaluator) {
    if (sharpField != null) {
      return plain.narrowed(evaluator.enclose(sharpField, box));
    }
    return sharpener == null ? plain : sharpener.sharpened(plain, box, evaluator);
  }

  /** Its nodes that have kinks or jumps, inner ones first. */
  List<Expression> pieces() {
    return pieces;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Support that && expression.equals(that.expression);
  }

  @Override
  public int hashCode() {
    return expression.hashCode();
  }
}
