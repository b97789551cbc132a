package org.massinertia.geometry.rfunction.wall;

import static org.massinertia.geometry.rfunction.expression.Algebra.max;
import static org.massinertia.geometry.rfunction.expression.Algebra.min;
import static org.massinertia.geometry.rfunction.expression.Algebra.minus;
import static org.massinertia.geometry.rfunction.expression.Algebra.negated;
import static org.massinertia.geometry.rfunction.expression.Algebra.times;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.massinertia.geometry.rfunction.expression.Algebra;
import org.massinertia.geometry.rfunction.expression.Derivative;
import org.massinertia.geometry.rfunction.expression.Envelope;
import org.massinertia.geometry.rfunction.expression.Expression;
import org.massinertia.geometry.rfunction.expression.Op;
import org.massinertia.geometry.rfunction.expression.Operation;
import org.massinertia.geometry.rfunction.expression.Substitution;

/** Moves all faces of a shape by one distance along their normals. Edges stay sharp. */
final class ParallelBody {
  /** Stands for the distance from a face that is nowhere. */
  static final double ENDLESS = 1e100;

  /** The side is 1 for a move inwards, and −1 for one outwards. */
  private record Move(Expression shape, int side) {}

  private final Expression distance;
  private final LongConsumer budget;
  private final Map<Move, Expression> done = new HashMap<>();

  /** The budget is told of the work, in operations. */
  ParallelBody(Expression distance, LongConsumer budget) {
    this.distance = distance;
    this.budget = budget;
  }

  Expression inner(Expression shape) {
    return moved(shape, 1);
  }

  Expression outer(Expression shape) {
    return moved(shape, -1);
  }

  private Expression moved(Expression shape, int side) {
    Move move = new Move(shape, side);
    Expression result = done.get(move);
    if (result == null) {
      result = takenApart(shape, side);
      done.put(move, result);
    }
    return result;
  }

  private Expression takenApart(Expression shape, int side) {
    if (shape.isConstant()) {
      return Algebra.constant(Math.copySign(ENDLESS, shape.number()));
    }
    if (Envelope.isOne(shape)) {
      return Algebra.constant(ENDLESS);
    }
    if (Algebra.isScaled(shape)) {
      return shape.weight(0) > 0
          ? moved(shape.operand(0), side)
          : negated(moved(shape.operand(0), -side));
    }
    return switch (shape.op()) {
      case MIN, R0 -> intersection(shape.operand(0), shape.operand(1), side);
      case SIGNED -> signed(shape, side);
      case SQRT -> moved(shape.operand(0), side);
      case MULTIPLY, DIVIDE -> product(shape.operand(0), shape.operand(1), side);
      default -> {
        Expression joined = withoutKinkedTerm(shape);
        yield joined != null ? moved(joined, side) : branchByBranch(shape, side);
      }
    };
  }

  private Expression intersection(Expression first, Expression second, int side) {
    return min(moved(withoutFactor(first, second), side), moved(second, side));
  }

  /** A factor that the other operand keeps positive, as the size of a taper, makes no face. */
  private static Expression withoutFactor(Expression shape, Expression positive) {
    boolean scaled = Algebra.isScaled(shape);
    Expression core = scaled ? shape.operand(0) : shape;
    for (int i = 0; i < 2 && core.op() == Op.MULTIPLY; i++) {
      if (Identities.areProportional(core.operand(i), positive)) {
        return times(scaled ? shape.weight(0) : 1, core.operand(1 - i));
      }
    }
    return shape;
  }

  /** The limits of a rounding are no faces: they say where it takes over, and stay in place. */
  private Expression signed(Expression shape, int side) {
    Expression sign = shape.operand(1);
    Operation corner =
        shape.operand(0).op() == Op.IF && sign.op() == Op.MIN
            ? Operation.of(sign.operand(1))
            : null;
    return corner == null
        ? moved(sign, side)
        : min(moved(sign.operand(0), side), max(corner.first(), moved(corner.second(), side)));
  }

  private Expression product(Expression a, Expression b, int side) {
    if (Algebra.isNeverNegative(b)) {
      return Walls.whereDefined(moved(a, side), b);
    }
    return Algebra.isNeverNegative(a)
        ? Walls.whereDefined(moved(b, side), a)
        : moved(max(min(a, b), min(negated(a), negated(b))), side);
  }

  /** A sum with a minimum in it is the minimum of two sums. */
  private static @Nullable Expression withoutKinkedTerm(Expression sum) {
    for (int i = 0; sum.op() == Op.SUM && i < sum.arity(); i++) {
      Expression term = sum.operand(i);
      if (term.op() == Op.MIN || term.op() == Op.ABS) {
        Expression first = Substitution.replace(sum, term, branch(term, true, null)),
            second = Substitution.replace(sum, term, branch(term, false, null));
        // The term may be used elsewhere in the sum, and there its branch must not be chosen.
        Expression rest = minus(sum, times(sum.weight(i), term));
        if (!rest.nodes().contains(term)) {
          return (term.op() == Op.MIN) == (sum.weight(i) > 0)
              ? min(first, second)
              : max(first, second);
        }
      }
    }
    return null;
  }

  /** Each branch of a choice is a face of its own. Where they do not join, the step is one too. */
  private Expression branchByBranch(Expression shape, int side) {
    budget.accept(8L * shape.nodes().size());
    Expression seam = outermostSeam(shape);
    if (seam == null) {
      return face(shape, distance, side);
    }
    Expression first = given(shape, seam, true), second = given(shape, seam, false);
    if (distance.equals(Algebra.ZERO) || !Identities.differOn(seam, first, second)) {
      Expression apart = Algebra.choose(seam, moved(first, side), moved(second, side));
      return distance.equals(Algebra.ZERO) ? apart : mitred(seam, first, second, side, apart);
    }
    return moved(
        side > 0
            ? min(max(first, negated(seam)), max(second, seam))
            : max(min(first, seam), min(second, negated(seam))),
        side);
  }

  /**
   * Where two branches meet in a kink, their walls meet on the bisector, which is within one
   * distance of the seam. There they are joined like any two faces, by the way that it bends.
   */
  private Expression mitred(
      Expression seam, Expression first, Expression second, int side, Expression apart) {
    double slope = Identities.constantSlope(seam);
    // The arcs of a cambered aerofoil, which are native fields, meet in so slight a kink that its
    // mitre changes a wing's skin by 1e-7. On a curved seam it would take twenty times as long.
    if (!(slope > 0) && Walls.hasField(first) && Walls.hasField(second)) {
      return apart;
    }
    Expression perSlope =
        slope > 0
            ? Algebra.constant(1 / slope)
            : Algebra.divided(Algebra.constant(1), Algebra.sqrt(Derivative.squaredGradient(seam)));
    Expression beyond = times(perSlope, seam);
    Expression[] normal = new Expression[3], foot = new Expression[3];
    for (int axis = 0; axis < 3; axis++) {
      normal[axis] = times(perSlope, Derivative.of(seam, axis));
      foot[axis] = minus(Algebra.coordinate(axis), times(normal[axis], beyond));
    }
    Expression ofFirst = slopeAlong(normal, first), ofSecond = slopeAlong(normal, second);
    // With no kink, or one like a gable, the seam is the bisector.
    if (!Identities.differOn(seam, Algebra.square(ofFirst), Algebra.square(ofSecond))) {
      return apart;
    }
    Expression bend = Substitution.at(minus(ofSecond, ofFirst), foot[0], foot[1], foot[2]);
    budget.accept(8L * (first.nodes().size() + second.nodes().size()));
    Expression a = moved(first, side), b = moved(second, side);
    return Algebra.choose(
        minus(distance, Algebra.abs(beyond)), Algebra.choose(bend, min(a, b), max(a, b)), apart);
  }

  private static Expression slopeAlong(Expression[] direction, Expression function) {
    Expression slope = Algebra.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      if (!direction[axis].equals(Algebra.ZERO)) {
        slope = Algebra.plus(slope, times(direction[axis], Derivative.of(function, axis)));
      }
    }
    return slope;
  }

  private static @Nullable Expression outermostSeam(Expression function) {
    List<Expression> nodes = function.valueNodes();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Expression seam = seamOf(nodes.get(i));
      if (seam != null) {
        return seam;
      }
    }
    return null;
  }

  /** Not negative where the first branch of a node holds; null if it has no branches. */
  private static @Nullable Expression seamOf(Expression node) {
    return switch (node.op()) {
      case IF, ABS -> node.operand(0);
      case MIN -> minus(node.operand(1), node.operand(0));
      default -> null;
    };
  }

  private static Expression given(Expression function, Expression seam, boolean first) {
    return Substitution.rewrite(
        function,
        (node, operands) -> seam.equals(seamOf(node)) ? branch(node, first, operands) : null);
  }

  private static Expression branch(
      Expression node, boolean first, Expression @Nullable [] operands) {
    int index = node.op() == Op.ABS ? 0 : (node.op() == Op.IF ? 1 : 0) + (first ? 0 : 1);
    Expression chosen = operands == null ? node.operand(index) : operands[index];
    return node.op() == Op.ABS && !first ? negated(chosen) : chosen;
  }

  private Expression face(Expression face, Expression by, int side) {
    double slope = Identities.constantSlope(face);
    if (slope > 0) {
      return minus(times(1 / slope, face), times(side, by));
    }
    Expression seam = outermostSeam(by);
    if (seam != null) {
      budget.accept(8L * face.nodes().size());
      return Algebra.choose(
          seam, face(face, given(by, seam, true), side), face(face, given(by, seam, false), side));
    }
    if (!Walls.mayLackValue(face)) {
      return parallel(face, by, side);
    }
    // The integrator clears a root's infinite slope only from a face as it is written.
    Expression asWritten = by.equals(Algebra.ZERO) ? face : parallel(face, by, side);
    RoundNose nose = RoundNose.of(face);
    if (nose == null) {
      return asWritten;
    }
    budget.accept(8L * face.nodes().size());
    Expression squared = parallel(nose.squared(), by, side);
    return Algebra.choose(
        nose.factor(),
        by.equals(Algebra.ZERO)
            ? squared
            : Algebra.choose(nose.blunterThan(by), squared, asWritten),
        asWritten);
  }

  private static Expression parallel(Expression face, Expression by, int side) {
    Expression parallel = ParallelFace.of(face, by, side);
    // Only the sign bounds the body; the quotient keeps the value near a length, for roundings.
    return Algebra.signed(
        Algebra.divided(parallel, Algebra.sqrt(Derivative.squaredGradient(face))), parallel);
  }
}
