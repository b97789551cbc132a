package org.massinertia.geometry.rfunction.wall;

import static org.massinertia.geometry.rfunction.wall.GradientBounds.direction;
import static org.massinertia.geometry.rfunction.wall.GradientBounds.steepness;
import static org.massinertia.geometry.rfunction.wall.GradientBounds.weighted;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.massinertia.geometry.rfunction.expression.Algebra;
import org.massinertia.geometry.rfunction.expression.Bumps;
import org.massinertia.geometry.rfunction.expression.Directions;
import org.massinertia.geometry.rfunction.expression.Enclosure;
import org.massinertia.geometry.rfunction.expression.Evaluator;
import org.massinertia.geometry.rfunction.expression.Expression;
import org.massinertia.geometry.rfunction.expression.Interval;
import org.massinertia.geometry.rfunction.expression.NativeField;
import org.massinertia.geometry.rfunction.expression.PointSlope;
import org.massinertia.geometry.rfunction.expression.Sharpener;
import org.massinertia.geometry.rfunction.expression.Substitution;
import org.massinertia.geometry.rfunction.expression.Tape;
import org.massinertia.geometry.rfunction.expression.ZeroSeeker;
import org.massinertia.geometry.rfunction.integration.Alignment;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/**
 * The least value of a face's function within some distance of a point, or the greatest. Its zeros
 * lie at that distance from the face, inside or outside. Its gradient is the function's own at the
 * place where that value is taken.
 */
final class ParallelFace implements NativeField {
  /** What one search costs, in runs of the face's tape. */
  static final int RUNS = 10;

  /** Bounds on the shift are narrowed until they are this share of the box, or stop shrinking. */
  private static final double NARROW = 0.25, STALLED = 0.7;

  /** A box of up to so many distances may be sampled, where intervals do not close in. */
  private static final double SMALL = 2;

  /** Sampled slopes are widened on each side by this share of their spread. */
  private static final double MARGIN = 0.5;

  /** A groove of less than this share of the distance changes a wall by less than that. */
  private static final double SHALLOW = 1e-3;

  /** The bounds in a box, and the way to closer ones, which does not start from nothing. */
  private record Enclosed(Box box, Enclosure plain, Supplier<Enclosure> sharp) {
    Enclosed(Box box, Enclosure only) {
      this(box, only, () -> only);
    }
  }

  private final Expression face;
  private final Expression distance;
  private final int sign;

  /** The field's own axes, which may be skew, and the gradient of each of its coordinates. */
  private final Frame frame;

  private final Vec3[] normals = new Vec3[3];

  /** The coordinates of that frame that matter, as bits. */
  private final int axes;

  /** Points are searched for in the program's axes, and boxes are enclosed in the field's. */
  private final Tape tape, distanceTape, localTape, localDistanceTape;

  private final Bumps bumps, distanceBumps;
  private final Sharpener sharpener;
  private final String key;

  /** An evaluator asks twice for each box: for the value, and for the slopes. */
  private volatile @Nullable Enclosed last;

  private ParallelFace(Expression face, Expression distance, int sign) {
    this.face = face;
    this.distance = distance;
    this.sign = sign;
    frame =
        Objects.requireNonNullElse(
            Alignment.skewAlong(Directions.of(face.valueNodes())), Frame.IDENTITY);
    Vec3[] sides = {frame.x(), frame.y(), frame.z()};
    for (int axis = 0; axis < 3; axis++) {
      Vec3 normal = sides[(axis + 1) % 3].cross(sides[(axis + 2) % 3]);
      normals[axis] = normal.times(1 / normal.dot(sides[axis]));
    }
    Expression local = Substitution.toLocal(face, frame),
        localDistance = Substitution.toLocal(distance, frame);
    axes = local.axes() | localDistance.axes();
    tape = new Tape(face);
    distanceTape = new Tape(distance);
    localTape = new Tape(local);
    localDistanceTape = new Tape(localDistance);
    bumps = new Bumps(local, localTape);
    sharpener = new Sharpener(local);
    distanceBumps = new Bumps(localDistance, localDistanceTape);
    key = "parallel " + sign + " " + face.fingerprint() + " " + distance.fingerprint();
  }

  /**
   * Its operands are the coordinates in which the face is straightest, so that the integrator can
   * still set a turned or swept piece straight. The sign is 1 for the inner side, −1 for the outer.
   */
  static Expression of(Expression face, Expression distance, int sign) {
    ParallelFace field = new ParallelFace(face, distance, sign);
    return Algebra.field(field, field.coordinate(0), field.coordinate(1), field.coordinate(2));
  }

  private Expression coordinate(int axis) {
    return (axes >> axis & 1) == 0 ? Algebra.ZERO : Algebra.linear(normals[axis], 0);
  }

  @Override
  public String key() {
    return key;
  }

  private boolean isUnmoved() {
    return distance.isConstant() && distance.number() == 0;
  }

  @Override
  public int cost() {
    return isUnmoved() ? tape.length() : searchCost();
  }

  int searchCost() {
    return RUNS * tape.length();
  }

  @Override
  public boolean mayHaveBumps() {
    return bumps.arePossible() || distanceBumps.arePossible();
  }

  @Override
  public double bumpHeight(Box box) {
    Evaluator evaluator = new Evaluator();
    double radius = evaluator.range(localDistanceTape, box).most();
    Interval shift = new Interval(-radius, radius);
    // In a box smaller than the ball, the ball's own width spreads a bump over several nodes.
    double height =
        size(box) < radius
            ? groove(box, radius)
            : bumps.height(shifted(box, new Interval[] {shift, shift, shift}), evaluator);
    double ofDistance = distanceBumps.height(box, evaluator);
    return ofDistance > 0
        ? height + ofDistance * steepness(inProgramAxes(enclose(box))).high()
        : height;
  }

  @Override
  public boolean liesWithin(NativeField other) {
    return other instanceof ParallelFace that && face.equals(that.face) && side() > that.side();
  }

  private int side() {
    return isUnmoved() ? 0 : sign;
  }

  @Override
  public ZeroSeeker seeker(Evaluator evaluator) {
    return isUnmoved() ? new OnFace(evaluator) : new BehindFace(evaluator);
  }

  private final class OnFace implements ZeroSeeker {
    private final Evaluator evaluator;

    OnFace(Evaluator evaluator) {
      this.evaluator = evaluator;
    }

    @Override
    public double value(double x, double y, double z) {
      return evaluator.value(localTape, x, y, z);
    }

    @Override
    public @Nullable Vec3 gradient() {
      return null;
    }
  }

  private final class BehindFace implements ZeroSeeker {
    private final Evaluator evaluator;
    private final RollingBall ball;
    private @Nullable Vec3 gradient;

    BehindFace(Evaluator evaluator) {
      this.evaluator = evaluator;
      ball = new RollingBall(tape, sign, face.axes(), evaluator);
    }

    @Override
    public double value(double x, double y, double z) {
      Vec3 local = new Vec3(x, y, z), point = frame.pointToParent(local);
      LowestPoint lowest = ball.lowest(point, radius(point, evaluator));
      gradient = ParallelFace.this.gradient(local, lowest);
      return sign * lowest.value();
    }

    @Override
    public @Nullable Vec3 gradient() {
      return gradient;
    }
  }

  private double radius(Vec3 point, Evaluator evaluator) {
    return distance.isConstant() ? distance.number() : evaluator.value(distanceTape, point);
  }

  private LowestPoint lowest(Vec3 local) {
    Vec3 point = frame.pointToParent(local);
    double radius = radius(point, new Evaluator());
    return new LowestPoint.Ball(new PointSlope(tape), sign, face.axes(), point, radius).lowest();
  }

  @Override
  public double value(double x, double y, double z) {
    return isUnmoved()
        ? new Evaluator().value(localTape, x, y, z)
        : sign * lowest(new Vec3(x, y, z)).value();
  }

  @Override
  public Vec3 gradient(double x, double y, double z) {
    Vec3 point = new Vec3(x, y, z);
    return gradient(point, lowest(point));
  }

  private Vec3 gradient(Vec3 point, LowestPoint lowest) {
    Vec3 slope = lowest.gradient();
    if (!distance.isConstant()) {
      PointSlope radius = new PointSlope(distanceTape);
      if (radius.value(frame.pointToParent(point)) > 0) {
        slope = slope.minus(radius.gradient().times(slope.length()));
      }
    }
    return frame.directionToLocal(slope).times(sign);
  }

  @Override
  public Enclosure enclose(Box box) {
    return enclosed(box).plain();
  }

  @Override
  public NativeField sharpened() {
    return new SharpFace(this);
  }

  Enclosure encloseSharply(Box box) {
    return enclosed(box).sharp().get();
  }

  private Enclosed enclosed(Box box) {
    Enclosed known = last;
    if (known == null || !known.box().equals(box)) {
      known = isUnmoved() ? unmoved(box) : moved(box);
      last = known;
    }
    return known;
  }

  private Enclosed unmoved(Box box) {
    Enclosure plain = new Evaluator().enclose(localTape, box);
    return new Enclosed(box, plain, () -> sharpener.sharpened(plain, box, new Evaluator()));
  }

  /**
   * Encloses the function over all places to which the box's points may be shifted. The slopes
   * there bound the direction of the shift, which narrows those places in turn.
   */
  private Enclosed moved(Box box) {
    Evaluator evaluator = new Evaluator();
    Enclosure given = evaluator.enclose(localDistanceTape, box);
    Interval radius =
        new Interval(Math.max(0, given.value().low()), Math.max(0, given.value().high()));
    double size = size(box);
    Interval[] shift = new Interval[3];
    for (int axis = 0; axis < 3; axis++) {
      shift[axis] = new Interval(-radius.high(), radius.high());
    }
    for (double spread = 2 * radius.high(); ; ) {
      Enclosure around = evaluator.enclose(localTape, shifted(box, shift));
      Enclosure square = inProgramAxes(around);
      Interval[] unit = {direction(square, 0), direction(square, 1), direction(square, 2)};
      double narrower = 0;
      for (int axis = 0; axis < 3; axis++) {
        Interval along = weighted(normals[axis], unit[0], unit[1], unit[2]);
        shift[axis] = shift[axis].narrowed(along.times(radius).times(-sign));
        narrower = Math.max(narrower, (axes >> axis & 1) * shift[axis].width());
      }
      boolean stalled = !(narrower < STALLED * spread);
      boolean settled = !around.value().contains(0);
      if (!settled && stalled && size <= SMALL * radius.high() && groove(box, radius.high()) == 0) {
        return new Enclosed(box, sampled(box, around.value()));
      }
      if (settled || stalled || spread <= Math.max(NARROW * size, 1e-9 * radius.high())) {
        Enclosure plain = withSlopeOfDistance(around, given);
        Box reached = shifted(box, shift);
        return settled
            ? new Enclosed(box, plain)
            : new Enclosed(
                box,
                plain,
                () ->
                    withSlopeOfDistance(
                        sharpener.sharpened(around, reached, new Evaluator()), given));
      }
      spread = narrower;
    }
  }

  /**
   * The height of any groove or rib so narrow that the search may step over it. Values near it
   * cannot be trusted, so the volume there goes into the error, however small the box.
   */
  private double groove(Box box, double radius) {
    Interval shift = new Interval(-radius, radius);
    Evaluator evaluator = new Evaluator();
    double height =
        bumps.narrowHeight(shifted(box, new Interval[] {shift, shift, shift}), evaluator);
    if (height == 0) {
      return 0;
    }
    PointSlope centre = new PointSlope(tape);
    centre.value(frame.pointToParent(box.centre()));
    return height > SHALLOW * radius * centre.gradient().length() ? height : 0;
  }

  private Enclosure inProgramAxes(Enclosure local) {
    Interval[] slopes = new Interval[3];
    for (int axis = 0; axis < 3; axis++) {
      Vec3 weights = new Vec3(normals[0].get(axis), normals[1].get(axis), normals[2].get(axis));
      slopes[axis] = weighted(weights, local.dx(), local.dy(), local.dz());
    }
    return new Enclosure(local.value(), slopes[0], slopes[1], slopes[2]);
  }

  private double size(Box box) {
    double size = 0;
    for (int axis = 0; axis < 3; axis++) {
      size = Math.max(size, (axes >> axis & 1) * box.size().get(axis));
    }
    return size;
  }

  private static Box shifted(Box box, Interval[] shift) {
    return new Box(
        box.min().plus(new Vec3(shift[0].low(), shift[1].low(), shift[2].low())),
        box.max().plus(new Vec3(shift[0].high(), shift[1].high(), shift[2].high())));
  }

  private Enclosure withSlopeOfDistance(Enclosure around, Enclosure given) {
    if (distance.isConstant()) {
      return around;
    }
    Interval fall = steepness(inProgramAxes(around)).times(-sign);
    if (given.value().low() < 0) {
      fall = fall.hull(Interval.ZERO);
    }
    return new Enclosure(
        around.value(),
        around.dx().plus(fall.times(given.dx())),
        around.dy().plus(fall.times(given.dy())),
        around.dz().plus(fall.times(given.dz())));
  }

  /**
   * From the centre and the corners. This serves where the face bends within a few distances, so
   * that intervals over the whole ball say nothing, however small the box.
   */
  private Enclosure sampled(Box box, Interval proven) {
    LowestPoint middle = lowest(box.centre());
    List<Vec3> slopes = new ArrayList<>(List.of(gradient(box.centre(), middle)));
    Interval seen = Interval.of(sign * middle.value());
    for (int corner = 0; corner < 8; corner++) {
      if ((corner & ~axes) == 0) {
        Vec3 point =
            new Vec3(
                ((corner & 1) == 0 ? box.min() : box.max()).x(),
                ((corner & 2) == 0 ? box.min() : box.max()).y(),
                ((corner & 4) == 0 ? box.min() : box.max()).z());
        LowestPoint lowest = lowest(point);
        slopes.add(gradient(point, lowest));
        seen = seen.hull(Interval.of(sign * lowest.value()));
      }
    }
    Interval[] bounds = new Interval[3];
    double reach = 0;
    for (int axis = 0; axis < 3; axis++) {
      Interval slope = Interval.of(slopes.get(0).get(axis));
      for (Vec3 other : slopes) {
        slope = slope.hull(Interval.of(other.get(axis)));
      }
      bounds[axis] = slope.plus(new Interval(-MARGIN, MARGIN).times(slope.width()));
      reach += bounds[axis].most() * box.size().get(axis) / 2;
    }
    Interval value = new Interval(-reach, reach).plus(sign * middle.value()).hull(seen);
    return new Enclosure(value.narrowed(proven), bounds[0], bounds[1], bounds[2]);
  }
}
