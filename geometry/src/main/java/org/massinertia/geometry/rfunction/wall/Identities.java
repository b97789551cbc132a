package org.massinertia.geometry.rfunction.wall;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.massinertia.geometry.rfunction.expression.Algebra;
import org.massinertia.geometry.rfunction.expression.Expression;
import org.massinertia.geometry.rfunction.expression.Op;
import org.massinertia.geometry.rfunction.expression.PointSlope;
import org.massinertia.geometry.rfunction.expression.Tape;
import org.massinertia.model.space.Vec3;

/** Recognises identities that algebra does not simplify, by trying them at unrelated points. */
final class Identities {
  private static final List<Vec3> POINTS =
      List.of(
          new Vec3(0.0137, -0.0291, 0.0173),
          new Vec3(-0.731, 0.419, -0.283),
          new Vec3(1.37, 2.91, 0.577),
          new Vec3(-17.3, -7.19, 31.7),
          new Vec3(213.1, -371.9, -119.3),
          new Vec3(1931.7, 713.3, 3137.9));

  /** What is made of these alone cannot differ in one small place only. */
  private static final Set<Op> PLAIN =
      Set.of(
          Op.X,
          Op.Y,
          Op.Z,
          Op.CONSTANT,
          Op.SUM,
          Op.SQRT,
          Op.POWER,
          Op.FRACTION,
          Op.FLOOR,
          Op.MULTIPLY,
          Op.SIN,
          Op.COS,
          Op.ATAN2);

  /** Relative differences up to these are rounding: of a few steps, and of a projected point. */
  private static final double SAME = 1e-12, JOINED = 1e-7;

  private static final int PROJECTING_STEPS = 20;

  private Identities() {}

  /** The length of the gradient if it is the same everywhere, as a distance's is; else NaN. */
  static double constantSlope(Expression function) {
    if (!function.valueNodes().stream().allMatch(node -> PLAIN.contains(node.op()))) {
      return Double.NaN;
    }
    PointSlope slope = new PointSlope(new Tape(function));
    double length =
        constant(
            point -> {
              slope.value(point);
              return slope.gradient().length();
            });
    return Math.abs(length - 1) < SAME ? 1 : length;
  }

  /** Whether one function is a positive number times the other. */
  static boolean areProportional(Expression first, Expression second) {
    PointSlope a = new PointSlope(new Tape(first)), b = new PointSlope(new Tape(second));
    return constant(point -> a.value(point) / b.value(point)) > 0;
  }

  /** Where both of a quotient's terms vanish, outside a root's domain, it says nothing. */
  private static double constant(ToDoubleFunction<Vec3> function) {
    double[] values = POINTS.stream().mapToDouble(function).filter(v -> !Double.isNaN(v)).toArray();
    for (double value : values) {
      if (!(Math.abs(value - values[0]) < SAME * Math.abs(values[0]))) {
        return Double.NaN;
      }
    }
    return values.length > 0 ? values[0] : Double.NaN;
  }

  /** Whether two functions differ somewhere on the zeros of a third. */
  static boolean differOn(Expression seam, Expression first, Expression second) {
    PointSlope onSeam = new PointSlope(new Tape(seam)),
        size = new PointSlope(new Tape(first)),
        difference = new PointSlope(new Tape(Algebra.minus(first, second)));
    for (Vec3 start : POINTS) {
      Vec3 point = start, step = start;
      for (int i = 0; i < PROJECTING_STEPS; i++) {
        double value = onSeam.value(point);
        Vec3 slope = onSeam.gradient();
        step = slope.times(value / slope.dot(slope));
        point = point.minus(step);
      }
      double scale = Math.abs(size.value(point)) + size.gradient().length() * start.length();
      if (step.length() < SAME * point.length()
          && Math.abs(difference.value(point)) > JOINED * scale) {
        return true;
      }
    }
    return false;
  }
}
