package org.massinertia.geometry.rfunction.expression;

import java.util.List;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

/**
 * Runs tapes at points and over boxes. It holds the registers, so each thread needs its own.
 * Outside the domain of a root, logarithm or arcsine it gives the value at the domain's edge, not
 * NaN.
 */
public final class Evaluator {
  /** What a step over a box costs, in steps at a point. */
  private static final int RANGE_COST = 4, SLOPE_COST = 8;

  private double[] values = {};
  private Interval[] ranges = {};
  private SlopeRegisters slopes = new SlopeRegisters(3);

  /** Of the native steps in the last call of {@link #range}, which come with their slopes. */
  private Enclosure[] fields = {};

  private long work;

  /** The steps run so far: a measure of time that is the same on every machine. */
  public long work() {
    return work;
  }

  /** Counts other work, in the same measure. */
  public void charge(long steps) {
    work += steps;
  }

  public double value(Tape tape, Vec3 point) {
    return value(tape, point.x(), point.y(), point.z());
  }

  public double value(Tape tape, double x, double y, double z) {
    Tape.Instruction[] steps = tape.steps;
    if (values.length < steps.length) values = new double[steps.length + values.length];
    double[] at = values;
    at[0] = x;
    at[1] = y;
    at[2] = z;
    for (int i = 3; i < steps.length; i++) {
      Tape.Instruction step = steps[i];
      Op op = step.op();
      double a = at[step.first()], b = at[step.second()];
      if (op == Op.SUM) at[i] = step.number() + step.weight() * a + step.otherWeight() * b;
      else if (op == Op.POWER) at[i] = Arithmetic.power(a, step.number());
      else if (op == Op.MULTIPLY) at[i] = a * b;
      else if (op == Op.CONSTANT) at[i] = step.number();
      else if (op == Op.IF) at[i] = a >= 0 ? b : at[step.third()];
      else if (op == Op.NATIVE) {
        at[i] = step.node().field().value(a, b, at[step.third()]);
        work += step.node().field().cost();
      } else at[i] = Arithmetic.apply(op, a, b);
    }
    work += steps.length;
    return at[tape.result];
  }

  /**
   * The gradient at a point; at a kink, the mean of its sides. It is not finite at a singularity.
   */
  public Vec3 gradient(Tape tape, Vec3 point) {
    range(tape, Box.of(point));
    differentiate(tape, true);
    Enclosure enclosure = enclosureOf(tape.result);
    return new Vec3(enclosure.dx().middle(), enclosure.dy().middle(), enclosure.dz().middle());
  }

  /** Bounds on the value and the gradient; the mean value theorem tightens those on the value. */
  public Enclosure enclose(Tape tape, Box box) {
    range(tape, box);
    return encloseLast(tape, box);
  }

  /** As {@link #enclose}, directly after {@link #range} of the same tape and box. */
  public Enclosure encloseLast(Tape tape, Box box) {
    differentiate(tape, false);
    Enclosure plain = enclosureOf(tape.result);
    double reach = reach(plain);
    if (!(reach < plain.value().width())) return plain;
    return new Enclosure(
        around(value(tape, box.centre()), reach, plain), plain.dx(), plain.dy(), plain.dz());
  }

  /**
   * Bounds on several nodes of one tape, each as {@link #enclose} would give them. It leaves the
   * values at the box's centre behind.
   */
  Interval[] ranges(Tape tape, List<Expression> nodes, Box box) {
    range(tape, box);
    differentiate(tape, false);
    value(tape, box.centre());
    Interval[] found = new Interval[nodes.size()];
    for (int i = 0; i < found.length; i++) {
      int place = tape.place(nodes.get(i));
      Enclosure plain = enclosureOf(place);
      double reach = reach(plain);
      found[i] =
          reach < plain.value().width() ? around(values[place], reach, plain) : plain.value();
    }
    return found;
  }

  /** How far a function can be from its value at the centre of the last box. */
  private double reach(Enclosure function) {
    double reach = 0;
    for (int axis = 0; axis < 3; axis++) {
      reach += Interval.product(function.slope(axis).most(), ranges[axis].width() / 2);
    }
    return reach;
  }

  private static Interval around(double centre, double reach, Enclosure plain) {
    return plain.value().narrowed(new Interval(centre - reach, centre + reach));
  }

  /** The value of each step in the last call of {@link #value}. */
  double[] lastValues() {
    return values;
  }

  /** The range that a node of the tape had in the last call of {@link #range}. */
  public Interval lastRange(Tape tape, Expression node) {
    return ranges[tape.place(node)];
  }

  /** Bounds on the value over a box, by plain interval arithmetic. */
  public Interval range(Tape tape, Box box) {
    Tape.Instruction[] steps = tape.steps;
    if (ranges.length < steps.length) {
      ranges = new Interval[steps.length + ranges.length];
      fields = new Enclosure[ranges.length];
    }
    for (int axis = 0; axis < 3; axis++)
      ranges[axis] = new Interval(box.min().get(axis), box.max().get(axis));
    for (int i = 3; i < steps.length; i++) {
      Tape.Instruction step = steps[i];
      Interval a = ranges[step.first()], b = ranges[step.second()], c = ranges[step.third()];
      if (step.op() == Op.NATIVE) {
        fields[i] = step.node().field().enclose(IntervalRules.box(a, b, c));
        ranges[i] = fields[i].value();
      } else {
        ranges[i] = IntervalRules.value(step, a, b, c);
      }
    }
    work += (long) RANGE_COST * (steps.length + tape.fieldCost);
    return ranges[tape.result];
  }

  private Enclosure enclosureOf(int step) {
    return new Enclosure(ranges[step], slopes.of(step, 0), slopes.of(step, 1), slopes.of(step, 2));
  }

  private void differentiate(Tape tape, boolean atPoint) {
    Tape.Instruction[] steps = tape.steps;
    if (slopes.steps() < steps.length) {
      slopes = new SlopeRegisters(ranges.length);
    }
    Interval[] partials = new Interval[3];
    for (int i = 3; i < steps.length; i++) {
      Tape.Instruction step = steps[i];
      slopes.clear(i);
      if (step.op() == Op.SUM) {
        slopes.add(i, step.first(), step.weight());
        slopes.add(i, step.second(), step.otherWeight());
        continue;
      }
      Interval a = ranges[step.first()], b = ranges[step.second()], c = ranges[step.third()];
      if (step.op() == Op.NATIVE) {
        Vec3 gradient = atPoint ? step.node().field().gradient(a.low(), b.low(), c.low()) : null;
        for (int axis = 0; axis < 3; axis++) {
          partials[axis] =
              gradient == null ? fields[i].slope(axis) : Interval.of(gradient.get(axis));
        }
      } else {
        IntervalRules.partials(step, a, b, c, ranges[i], partials);
      }
      slopes.add(i, step.first(), partials[0]);
      slopes.add(i, step.second(), partials[1]);
      slopes.add(i, step.third(), partials[2]);
    }
    work += (long) SLOPE_COST * steps.length;
  }
}
