package org.massinertia.importer.step;

import static java.lang.Math.PI;
import static org.massinertia.importer.step.StepWriter.at;
import static org.massinertia.importer.step.Weighing.exact;
import static org.massinertia.importer.step.Weighing.less;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.massinertia.importer.step.StepWriter.Edge;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/**
 * Solids with closed forms, written in the ways that CAD systems write them. Round ones stand on
 * the z axis.
 */
final class Specimens {
  record Specimen(String name, MassProperties expected, Function<StepWriter, String> item) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static final Vec3 O = Vec3.ZERO, X = Vec3.X, Y = Vec3.Y, Z = Vec3.Z, DOWN = Z.negated();
  private static final double W = Math.sqrt(0.5);
  private static final double[][] ROUND = {
    {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}
  };
  static final MassProperties BALL = exact(4 * PI / 3, O, 0.2, 0.2, 0.2);
  static final MassProperties CYLINDER = exact(2 * PI, Z, 0.25, 0.25, 1.0 / 3);
  private static final MassProperties DOME = cap(0),
      CONE = exact(2 * PI / 3, at(0, 0, 0.5), 0.15, 0.15, 0.15);
  private static final MassProperties RING = exact(6 * PI * PI, O, 4.875, 4.875, 0.25);

  private Specimens() {}

  /** The part of the unit ball above a height. */
  static MassProperties cap(double z) {
    return turned(z, 1, h -> 1 - h * h);
  }

  /**
   * A solid of revolution from the square of its radius, by Simpson's rule after z = a + (b − a)
   * sin²t.
   */
  static MassProperties turned(double from, double to, DoubleUnaryOperator square) {
    double[] sums = new double[10];
    int count = 4000;
    for (int i = 1; i < count; i++) {
      double t = PI / 2 * i / count,
          z = from + (to - from) * Math.sin(t) * Math.sin(t),
          r2 = square.applyAsDouble(z);
      double slice =
          PI * r2 * (to - from) * Math.sin(2 * t) * (i % 2 == 1 ? 4 : 2) * PI / (6 * count);
      sums[0] += slice;
      sums[3] += slice * z;
      sums[4] += slice * r2 / 4;
      sums[5] += slice * r2 / 4;
      sums[6] += slice * z * z;
    }
    return MassProperties.ofIntegrals(O, sums, 0);
  }

  static String cylinder(StepWriter s) {
    return s.add("CYLINDRICAL_SURFACE('',?,1.)", s.axes(Frame.IDENTITY));
  }

  static String sphere(StepWriter s, Vec3 poles) {
    return s.add("SPHERICAL_SURFACE('',?,1.)", s.axes(StepWriter.facing(O, poles)));
  }

  private static String torus(StepWriter s, double major, double minor) {
    return s.add("TOROIDAL_SURFACE('',?,?,?)", s.axes(Frame.IDENTITY), major, minor);
  }

  private static String cone(StepWriter s) {
    return s.add("CONICAL_SURFACE('',?,1.,?)", s.axes(StepWriter.facing(O, DOWN)), Math.atan(0.5));
  }

  private static String revolved(StepWriter s, String profile) {
    return s.add(
        "SURFACE_OF_REVOLUTION('',?,?)",
        profile,
        s.add("AXIS1_PLACEMENT('',?,?)", s.point(O), s.direction(Z)));
  }

  /** A rational surface that turns a meridian of radius, height and weight about z. */
  private static String spline(
      StepWriter s, int degree, String counts, String knots, double[]... meridian) {
    List<List<String>> points = new ArrayList<>();
    List<List<Double>> weights = new ArrayList<>();
    for (int i = 0; i < ROUND.length; i++) {
      double[] c = ROUND[i];
      double w = i % 2 == 0 ? 1 : W;
      points.add(
          Stream.of(meridian).map(m -> s.point(at(m[0] * c[0], m[0] * c[1], m[1]))).toList());
      weights.add(Stream.of(meridian).map(m -> w * m[2]).toList());
    }
    return s.add(
        "(BOUNDED_SURFACE()B_SPLINE_SURFACE(2,?,?,.UNSPECIFIED.,.T.,.F.,.F.)B_SPLINE_SURFACE_WITH_KNOTS((3,2,2,2,3),?,(0.,1.,2.,3.,4.),?,.UNSPECIFIED.)"
            + "GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_SURFACE(?)REPRESENTATION_ITEM('')SURFACE())",
        degree,
        points,
        counts,
        knots,
        weights);
  }

  private static String splineTube(StepWriter s) {
    return spline(s, 1, "(2,2)", "(0.,1.)", new double[] {1, -1, 1}, new double[] {1, 3, 1});
  }

  private static String splineBall(StepWriter s) {
    return spline(
        s,
        2,
        "(3,2,3)",
        "(0.,1.,2.)",
        new double[] {0, -1, 1},
        new double[] {1, -1, W},
        new double[] {1, 0, 1},
        new double[] {1, 1, W},
        new double[] {0, 1, 1});
  }

  /**
   * The cylinder of radius 1 and height 2, with its seam, if it has one, at a point of the lower
   * rim.
   */
  static String can(StepWriter s, String surface, Optional<Vec3> seamAt) {
    Vec3 foot = seamAt.orElse(at(0.6, 0.8, 0)),
        head = seamAt.orElse(at(-1, 0, 0)).plus(at(0, 0, 2));
    Edge low = s.arc(O, Z, foot, foot), high = s.arc(at(0, 0, 2), Z, head, head);
    String side =
        seamAt.isEmpty()
            ? s.face(surface, true, s.bound(low), s.bound(high.back()))
            : s.face(
                surface, true, s.bound(low, s.line(foot, head), high.back(), s.line(head, foot)));
    return s.solid(side, s.flat(DOWN, low.back()), s.flat(Z, high));
  }

  /** What lies above a circle about z. */
  private static String above(
      StepWriter s, String surface, double height, double radius, String... more) {
    Edge rim = s.circle(at(0, 0, height), Z, radius);
    return s.solid(
        s.face(
            surface,
            true,
            Stream.concat(Stream.of(s.bound(rim)), Stream.of(more)).toArray(String[]::new)),
        s.flat(DOWN, rim.back()));
  }

  private static String withSeam(StepWriter s, String surface, Edge seam) {
    Edge rim = s.arc(O, Z, X, X);
    return s.solid(
        s.face(surface, true, s.bound(rim, seam, seam.back())), s.flat(DOWN, rim.back()));
  }

  private static String closed(StepWriter s, String surface, Edge seam) {
    return s.solid(s.face(surface, true, s.bound(seam, seam.back())));
  }

  /** A prism of height 2 on edges that each level writes anew, with a surface for each. */
  private static String prism(
      StepWriter s, DoubleFunction<List<Edge>> outline, String... surfaces) {
    List<Edge> low = outline.apply(0), high = outline.apply(2);
    List<String> faces =
        new ArrayList<>(
            List.of(
                s.face(
                    s.plane(O, Z),
                    false,
                    s.bound(
                        IntStream.range(0, low.size())
                            .mapToObj(i -> low.get(low.size() - 1 - i).back())
                            .toList())),
                s.flat(Z, high.toArray(Edge[]::new))));
    for (int i = 0; i < low.size(); i++) {
      Edge a = low.get(i), b = high.get(i);
      faces.add(
          s.face(
              surfaces[i],
              true,
              s.bound(a, s.line(a.to(), b.to()), b.back(), s.line(b.from(), a.from()))));
    }
    return s.solid(faces);
  }

  private static String extruded(StepWriter s, String curve) {
    return s.add("SURFACE_OF_LINEAR_EXTRUSION('',?,?)", curve, s.vector(at(0, 0, 0.7)));
  }

  /**
   * The prism on x from y² to 1, whose curved side is given at each height from (1, 1) to (1, −1).
   */
  private static String trough(
      StepWriter s, DoubleFunction<String> curve, boolean along, String surface) {
    return prism(
        s,
        z ->
            List.of(
                s.edge(curve.apply(z), at(1, 1, z), at(1, -1, z), along),
                s.line(at(1, -1, z), at(1, 1, z))),
        surface,
        s.plane(X, X));
  }

  private static String parabola(StepWriter s, String form, double z) {
    return s.add(
        form + "('',2,?,.UNSPECIFIED.,.F.,.F.)",
        List.of(s.point(at(1, 1, z)), s.point(at(-1, 0, z)), s.point(at(1, -1, z))));
  }

  private static String troughWall(StepWriter s, String form, double... rows) {
    List<List<String>> net =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    DoubleStream.of(-1, 3)
                        .mapToObj(z -> s.point(at(rows[2 * i], rows[2 * i + 1], z)))
                        .toList())
            .toList();
    return s.add(form + "('',2,1,?,.UNSPECIFIED.,.F.,.F.,.F.)", net);
  }

  private static String trimmed(StepWriter s, String curve, double from, double to) {
    return s.add(
        "TRIMMED_CURVE('',?,(PARAMETER_VALUE(?)),(PARAMETER_VALUE(?)),.T.,.PARAMETER.)",
        curve,
        from,
        to);
  }

  private static String meridian(StepWriter s, Vec3 centre, double radius) {
    return s.add("CIRCLE('',?,?)", s.axes(Frame.fromDirections(centre, X, Z)), radius);
  }

  /** A box whose top is a spline with a bulge that reaches none of its edges. */
  private static String cushion(StepWriter s) {
    List<Vec3[]> sides = StepWriter.sides(O, at(1, 1, 1));
    List<String> faces = new ArrayList<>(sides.subList(0, 5).stream().map(s::flat).toList());
    List<List<String>> net =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    IntStream.range(0, 3)
                        .mapToObj(k -> s.point(at(i / 2.0, k / 2.0, i * k == 1 ? 2 : 1)))
                        .toList())
            .toList();
    faces.add(
        s.face(
            s.add("BEZIER_SURFACE('',2,2,?,.UNSPECIFIED.,.F.,.F.,.F.)", net),
            true,
            s.bound(s.polygon(sides.get(5)))));
    return s.solid(faces);
  }

  private static String facets(StepWriter s, boolean withPlanes) {
    List<String> faces = new ArrayList<>();
    for (Vec3[] side : StepWriter.sides(O, at(1, 2, 3))) {
      String bound =
          s.add(
              "FACE_OUTER_BOUND('',?,.T.)",
              s.add("POLY_LOOP('',?)", Stream.of(side).map(s::point).toList()));
      faces.add(
          withPlanes
              ? s.add(
                  "FACE_SURFACE('',(?),?,.T.)",
                  bound,
                  s.plane(side[0], side[1].minus(side[0]).cross(side[2].minus(side[1]))))
              : s.add("FACE('',(?))", bound));
    }
    return s.add("FACETED_BREP('',?)", s.shell(faces));
  }

  static String tessellated(StepWriter s) {
    String points =
        s.add(
            "COORDINATES_LIST('',8,?)",
            IntStream.range(0, 8).mapToObj(i -> at(i & 1, i & 2, 0.75 * (i & 4))).toList());
    return s.add(
        "TESSELLATED_SOLID('',(?,?),$)",
        s.add(
            "COMPLEX_TRIANGULATED_FACE('',?,8,(),$,(),((5,1,6,2,8,4,7,3,5,1)),((1,3,4,2)))",
            points),
        s.add("TRIANGULATED_FACE('',?,4,(),$,(5,6,8,7),((1,2,3),(1,3,4)))", points));
  }

  /** The half of the unit ball at positive y, bounded by one circle through both poles. */
  private static String halfBall(StepWriter s, String surface, boolean inTwo) {
    Edge[] rim =
        inTwo
            ? new Edge[] {s.arc(O, Y, Z, DOWN), s.arc(O, Y, DOWN, Z)}
            : new Edge[] {s.arc(O, Y, at(0.6, 0, 0.8), at(0.6, 0, 0.8))};
    return s.solid(
        s.face(surface, true, s.bound(rim)),
        s.flat(Y.negated(), Stream.of(rim).map(Edge::back).toArray(Edge[]::new)));
  }

  /** The piece of the ring from the x axis round to a direction. */
  private static String elbow(StepWriter s, Vec3 end) {
    Edge first = s.circle(X.times(3), Y, 1), last = s.circle(end.times(3), Z.cross(end), 1);
    return s.solid(
        s.face(torus(s, 3, 1), true, s.bound(first), s.bound(last.back())),
        s.flat(Y.negated(), first.back()),
        s.flat(Z.cross(end), last));
  }

  private static MassProperties elbow(double angle) {
    double r1 = PI * 3,
        r2 = PI * 9.25,
        r3 = PI * 29.25,
        sin = Math.sin(angle),
        cos = Math.cos(angle);
    return MassProperties.ofIntegrals(
        O,
        new double[] {
          r1 * angle,
          r2 * sin,
          r2 * (1 - cos),
          0,
          r3 * (angle + sin * cos) / 2,
          r3 * (angle - sin * cos) / 2,
          r1 * angle / 4,
          r3 * sin * sin / 2,
          0,
          0
        },
        0);
  }

  static List<Specimen> all() {
    MassProperties brick = Weighing.box(O, at(1, 2, 3)),
        halfBall = DOME.toParent(Frame.fromDirections(O, Z, X));
    MassProperties trough = exact(8.0 / 3, at(0.6, 0, 1), 12.0 / 175, 0.2, 1.0 / 3);
    MassProperties lemon = turned(-4, 4, z -> Math.pow(Math.sqrt(25 - z * z) - 3, 2));
    MassProperties apple =
        less(
            turned(-5, 5, z -> Math.pow(3 + Math.sqrt(25 - z * z), 2)),
            turned(4, 5, z -> Math.pow(3 - Math.sqrt(25 - z * z), 2))
                .plus(turned(-5, -4, z -> Math.pow(3 - Math.sqrt(25 - z * z), 2))));
    // The height is 1 + 4ab with a = x(1 − x) and b = y(1 − y), whose powers integrate to 1/6, 1/30
    // and 1/140.
    double v = 1 + 4.0 / 36,
        xx = 1.0 / 3 + 4.0 / 120,
        z1 = (1 + 8.0 / 36 + 16.0 / 900) / 2,
        z2 = (1 + 12.0 / 36 + 48.0 / 900 + 64.0 / 19600) / 3;
    return List.of(
        new Specimen("box", brick, s -> s.box(O, at(1, 2, 3))),
        new Specimen(
            "box with a round void",
            less(Weighing.box(at(-2, -2, -2), at(2, 3, 4)), BALL),
            s ->
                s.add(
                    "BREP_WITH_VOIDS('',?,(?))",
                    s.shell(s.boxFaces(at(-2, -2, -2), at(2, 3, 4))),
                    s.add(
                        "ORIENTED_CLOSED_SHELL('',*,?,.F.)",
                        s.shell(List.of(s.face(sphere(s, Z), true, s.bound(Z))))))),
        new Specimen("facets", brick, s -> facets(s, true)),
        new Specimen("facets without planes", brick, s -> facets(s, false)),
        new Specimen("strips, fans and triangles", brick, Specimens::tessellated),
        new Specimen(
            "cylinder without a seam", CYLINDER, s -> can(s, cylinder(s), Optional.empty())),
        new Specimen("cylinder with a seam", CYLINDER, s -> can(s, cylinder(s), Optional.of(X))),
        new Specimen(
            "cylinder with its seam elsewhere",
            CYLINDER,
            s -> can(s, cylinder(s), Optional.of(at(-0.6, 0.8, 0)))),
        new Specimen(
            "spline cylinder without a seam",
            CYLINDER,
            s -> can(s, splineTube(s), Optional.empty())),
        new Specimen(
            "spline cylinder with a seam", CYLINDER, s -> can(s, splineTube(s), Optional.of(X))),
        new Specimen(
            "spline cylinder with its seam elsewhere",
            CYLINDER,
            s -> can(s, splineTube(s), Optional.of(at(0.6, -0.8, 0)))),
        new Specimen(
            "revolved line",
            CYLINDER,
            s ->
                can(
                    s,
                    revolved(s, s.add("LINE('',?,?)", s.point(Y), s.vector(Z))),
                    Optional.empty())),
        new Specimen(
            "offset cylinder",
            CYLINDER,
            s ->
                can(
                    s,
                    s.add(
                        "OFFSET_SURFACE('',?,-0.5,.F.)",
                        s.add("CYLINDRICAL_SURFACE('',?,1.5)", s.axes(Frame.IDENTITY))),
                    Optional.of(Y))),
        new Specimen(
            "offset spline",
            CYLINDER,
            s ->
                can(
                    s,
                    s.add(
                        "OFFSET_SURFACE('',?,0.25,.F.)",
                        spline(
                            s,
                            1,
                            "(2,2)",
                            "(0.,1.)",
                            new double[] {0.75, 0, 1},
                            new double[] {0.75, 2, 1})),
                    Optional.empty())),
        new Specimen("cone with a bare apex", CONE, s -> above(s, cone(s), 0, 1)),
        new Specimen(
            "cone with a vertex loop", CONE, s -> above(s, cone(s), 0, 1, s.bound(at(0, 0, 2)))),
        new Specimen(
            "cone with an edge at its apex",
            CONE,
            s -> above(s, cone(s), 0, 1, s.bound(s.circle(at(0, 0, 2), DOWN, 0)))),
        new Specimen(
            "ball with a pinhole",
            cap(-0.99999),
            s -> above(s, sphere(s, X), -0.99999, Math.sqrt(1 - 0.99999 * 0.99999))),
        new Specimen("cone with a seam", CONE, s -> withSeam(s, cone(s), s.line(X, at(0, 0, 2)))),
        new Specimen(
            "revolved cone",
            CONE,
            s ->
                withSeam(
                    s,
                    revolved(s, s.add("LINE('',?,?)", s.point(X), s.vector(at(-1, 0, 2)))),
                    s.line(X, at(0, 0, 2)))),
        new Specimen(
            "revolved cone with a bare apex",
            CONE,
            s ->
                above(
                    s,
                    revolved(s, s.add("LINE('',?,?)", s.point(X), s.vector(at(-1, 0, 2)))),
                    0,
                    1)),
        new Specimen(
            "spline cone",
            CONE,
            s ->
                withSeam(
                    s,
                    spline(
                        s, 1, "(2,2)", "(0.,1.)", new double[] {1, 0, 1}, new double[] {0, 2, 1}),
                    s.line(X, at(0, 0, 2)))),
        new Specimen(
            "ball with a vertex loop", BALL, s -> s.solid(s.face(sphere(s, X), true, s.bound(Z)))),
        new Specimen("ball with a seam", BALL, s -> closed(s, sphere(s, Z), s.arc(O, Y, Z, DOWN))),
        new Specimen(
            "ball of two halves",
            BALL,
            s -> {
              Edge a = s.arc(O, Y, Z, DOWN), b = s.arc(O, Y, DOWN, Z);
              return s.solid(
                  s.face(sphere(s, Z), true, s.bound(a, b)),
                  s.face(sphere(s, Z), true, s.bound(b.back(), a.back())));
            }),
        new Specimen("spline ball", BALL, s -> closed(s, splineBall(s), s.arc(O, Y, Z, DOWN))),
        new Specimen(
            "revolved half circle",
            BALL,
            s ->
                closed(
                    s,
                    revolved(s, trimmed(s, meridian(s, O, 1), -PI / 2, PI / 2)),
                    s.arc(O, Y, Z, DOWN))),
        new Specimen(
            "revolved whole circle", DOME, s -> above(s, revolved(s, meridian(s, O, 1)), 0, 1)),
        new Specimen(
            "offset ball",
            BALL,
            s ->
                s.solid(
                    s.face(
                        s.add(
                            "OFFSET_SURFACE('',?,0.5,.F.)",
                            s.add("SPHERICAL_SURFACE('',?,0.5)", s.axes(Frame.IDENTITY))),
                        true,
                        s.bound(Z)))),
        new Specimen("dome", DOME, s -> above(s, sphere(s, Z), 0, 1)),
        new Specimen(
            "dome with a seam", DOME, s -> withSeam(s, sphere(s, Z), s.arc(O, Y.negated(), X, Z))),
        new Specimen(
            "dome whose rim passes near the poles",
            DOME,
            s -> above(s, sphere(s, at(1, 0.3, 1e-4)), 0, 1)),
        new Specimen(
            "ball with a flat at a pole", cap(-0.8), s -> above(s, sphere(s, Z), -0.8, 0.6)),
        new Specimen(
            "ball with a flat between the poles",
            cap(-0.8),
            s -> above(s, sphere(s, X), -0.8, 0.6)),
        new Specimen("cap between the poles", cap(0.8), s -> above(s, sphere(s, X), 0.8, 0.6)),
        new Specimen(
            "cap whose rim touches a pole",
            cap(0.8),
            s -> above(s, sphere(s, at(0, 0.6, 0.8)), 0.8, 0.6)),
        new Specimen("spline ball with a flat", cap(-0.8), s -> above(s, splineBall(s), -0.8, 0.6)),
        new Specimen(
            "half ball with vertices at the poles", halfBall, s -> halfBall(s, sphere(s, Z), true)),
        new Specimen(
            "half ball with an edge across the poles",
            halfBall,
            s -> halfBall(s, sphere(s, Z), false)),
        new Specimen(
            "half spline ball with vertices at the poles",
            halfBall,
            s -> halfBall(s, splineBall(s), true)),
        new Specimen(
            "half spline ball with an edge across the poles",
            halfBall,
            s -> halfBall(s, splineBall(s), false)),
        new Specimen(
            "ring with a vertex loop",
            RING,
            s -> s.solid(s.face(torus(s, 3, 1), true, s.bound(at(4, 0, 0))))),
        new Specimen(
            "ring with two seams",
            RING,
            s -> {
              Edge round = s.arc(O, Z, at(4, 0, 0), at(4, 0, 0)),
                  tube = s.arc(at(3, 0, 0), Y.negated(), at(4, 0, 0), at(4, 0, 0));
              return s.solid(
                  s.face(torus(s, 3, 1), true, s.bound(round, tube, round.back(), tube.back())));
            }),
        new Specimen(
            "ring of an upper and a lower half",
            RING,
            s -> {
              Edge outer = s.circle(O, Z, 4), inner = s.circle(O, Z, 2);
              return s.solid(
                  s.face(torus(s, 3, 1), true, s.bound(outer), s.bound(inner.back())),
                  s.face(
                      revolved(s, meridian(s, at(3, 0, 0), 1)),
                      true,
                      s.bound(outer.back()),
                      s.bound(inner)));
            }),
        new Specimen("quarter of a ring", elbow(PI / 2), s -> elbow(s, Y)),
        new Specimen("three quarters of a ring", elbow(1.5 * PI), s -> elbow(s, Y.negated())),
        new Specimen(
            "apple",
            apple,
            s ->
                s.solid(
                    s.face(
                        s.add(
                            "DEGENERATE_TOROIDAL_SURFACE('',?,3.,5.,.T.)", s.axes(Frame.IDENTITY)),
                        true,
                        s.bound(at(0, 0, 4))))),
        new Specimen(
            "lemon",
            lemon,
            s ->
                s.solid(
                    s.face(
                        s.add(
                            "DEGENERATE_TOROIDAL_SURFACE('',?,3.,5.,.F.)", s.axes(Frame.IDENTITY)),
                        true,
                        s.bound(at(0, 0, 4))))),
        new Specimen(
            "tip of a lemon with a negative radius",
            turned(3, 4, z -> Math.pow(Math.sqrt(25 - z * z) - 3, 2)),
            s -> above(s, torus(s, -3, 5), 3, 1)),
        new Specimen(
            "most of a lemon",
            turned(-3, 4, z -> Math.pow(Math.sqrt(25 - z * z) - 3, 2)),
            s -> above(s, torus(s, -3, 5), -3, 1)),
        new Specimen(
            "revolved parabola",
            turned(0, 1, z -> 1 - z),
            s ->
                above(
                    s,
                    revolved(
                        s,
                        trimmed(
                            s,
                            s.add("PARABOLA('',?,0.25)", s.axes(Frame.fromDirections(Z, DOWN, X))),
                            -3,
                            0)),
                    0,
                    1)),
        new Specimen(
            "revolved hyperbola",
            turned(-1, 1, z -> 1 + z * z),
            s -> {
              Edge low = s.circle(DOWN, Z, Math.sqrt(2)), high = s.circle(Z, Z, Math.sqrt(2));
              return s.solid(
                  s.face(
                      revolved(
                          s, s.add("HYPERBOLA('',?,1.,1.)", s.axes(Frame.fromDirections(O, X, Z)))),
                      true,
                      s.bound(low),
                      s.bound(high.back())),
                  s.flat(DOWN, low.back()),
                  s.flat(Z, high));
            }),
        new Specimen(
            "extruded ellipse",
            exact(6 * PI, Z, 2.25, 0.25, 1.0 / 3),
            s -> {
              DoubleFunction<String> ellipse =
                  z -> s.add("ELLIPSE('',?,3.,1.)", s.axes(Frame.at(at(0, 0, z))));
              return prism(
                  s,
                  z -> List.of(s.edge(ellipse.apply(z), at(0, 1, z), at(0, 1, z), true)),
                  extruded(s, ellipse.apply(5)));
            }),
        new Specimen(
            "parabolic edges",
            trough,
            s ->
                trough(
                    s,
                    z -> s.add("PARABOLA('',?,0.25)", s.axes(Frame.at(at(0, 0, z)))),
                    false,
                    extruded(s, parabola(s, "BEZIER_CURVE", 0)))),
        new Specimen(
            "Bezier forms",
            trough,
            s ->
                trough(
                    s,
                    z -> parabola(s, "BEZIER_CURVE", z),
                    true,
                    troughWall(s, "BEZIER_SURFACE", 1, 1, -1, 0, 1, -1))),
        new Specimen(
            "quasi-uniform forms in surface curves",
            trough,
            s ->
                trough(
                    s,
                    z ->
                        s.add(
                            "SURFACE_CURVE('',?,(),.CURVE_3D.)",
                            parabola(s, "QUASI_UNIFORM_CURVE", z)),
                    true,
                    troughWall(s, "QUASI_UNIFORM_SURFACE", 1, 1, -1, 0, 1, -1))),
        new Specimen(
            "uniform forms",
            trough,
            s ->
                trough(
                    s,
                    z ->
                        s.add(
                            "UNIFORM_CURVE('',2,?,.UNSPECIFIED.,.F.,.F.)",
                            List.of(
                                s.point(at(3, 2, z)),
                                s.point(at(-1, 0, z)),
                                s.point(at(3, -2, z)))),
                    true,
                    troughWall(s, "UNIFORM_SURFACE", 3, 2, -1, 0, 3, -2))),
        new Specimen(
            "extruded polyline",
            Weighing.box(O, at(3, 1, 2)),
            s -> {
              DoubleFunction<String> outline =
                  z ->
                      s.add(
                          "POLYLINE('',?)",
                          Stream.of(at(0, 0, z), at(3, 0, z), at(3, 1, z), at(0, 1, z), at(0, 0, z))
                              .map(s::point)
                              .toList());
              return prism(
                  s,
                  z -> List.of(s.edge(outline.apply(z), at(0, 0, z), at(0, 0, z), true)),
                  extruded(s, outline.apply(0)));
            }),
        new Specimen(
            "composite of trimmed arcs",
            CYLINDER,
            s ->
                prism(
                    s,
                    z -> {
                      String circle = s.add("CIRCLE('',?,1.)", s.axes(Frame.at(at(0, 0, z))));
                      return List.of(
                          s.edge(
                              s.add(
                                  "COMPOSITE_CURVE('',?,.F.)",
                                  Stream.of(trimmed(s, circle, 0, 2), trimmed(s, circle, 2, 0))
                                      .map(
                                          arc ->
                                              s.add(
                                                  "COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,?)",
                                                  arc))
                                      .toList()),
                              at(1, 0, z),
                              at(1, 0, z),
                              true));
                    },
                    cylinder(s))),
        new Specimen(
            "cushion",
            MassProperties.ofIntegrals(
                O, new double[] {v, v / 2, v / 2, z1, xx, xx, z2, v / 4, z1 / 2, z1 / 2}, 0),
            Specimens::cushion));
  }
}
