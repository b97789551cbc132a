package org.massinertia.geometry.rfunction.library;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.massinertia.geometry.rfunction.library.Programs.assertRefused;
import static org.massinertia.geometry.rfunction.library.Programs.assertVolume;
import static org.massinertia.geometry.rfunction.library.Programs.integral;
import static org.massinertia.geometry.rfunction.library.Programs.whole;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.massinertia.geometry.ClosedForms;
import org.massinertia.geometry.rfunction.expression.Evaluator;
import org.massinertia.geometry.rfunction.expression.Tape;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.CoordinatePlane;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Region;
import org.massinertia.model.space.Vec3;

class ShapesTest {
  private static final String WEDGE = "convex_polygon([[0, 0], [3, 0], [0, 1]])";

  private static void assertMoments(MassProperties expected, String shape) {
    ClosedForms.assertClose(expected, whole(shape), 3e-6);
  }

  private static void assertCentre(Vec3 expected, String shape) {
    assertEquals(0, whole(shape).cg().distanceTo(expected), 1e-5, shape);
  }

  @Test
  void primitivesHaveTheirTextbookMoments() {
    assertMoments(ClosedForms.box(new Vec3(-1.5, -1, -0.5), new Vec3(1.5, 1, 0.5)), "box(3, 2, 1)");
    assertMoments(ClosedForms.of(4 * PI * 8 / 3, Vec3.ZERO, 0.8, 0.8, 0.8), "ball(2)");
    assertMoments(
        ClosedForms.of(4 * PI * 6 / 3, Vec3.ZERO, 9.0 / 5, 4.0 / 5, 1.0 / 5), "ellipsoid(3, 2, 1)");
    assertMoments(ClosedForms.of(PI * 4 * 3, new Vec3(0, 0, 1.5), 1, 1, 0.75), "cylinder(2, 3)");
    assertMoments(ClosedForms.of(PI * 4, new Vec3(0, 0, 0.75), 0.6, 0.6, 27.0 / 80), "cone(2, 3)");
    assertMoments(
        ClosedForms.of(2 * PI * PI * 3, Vec3.ZERO, 4.5 + 0.375, 4.5 + 0.375, 0.25), "torus(3, 1)");
    assertVolume(PI * (4 + 2 + 1), "cone(2, 3, top = 1)");
  }

  @Test
  void planeFiguresHaveTheirAreas() {
    assertVolume(3.5 * 4 * Math.sin(2 * PI / 7), "extrude(regular_polygon(7, 2), 0, 1)");
    assertVolume(6 * PI, "extrude(ellipse(3, 2), 0, 1)");
    assertCentre(new Vec3(1, 1.0 / 3, 0.5), "extrude(" + WEDGE + ", 0, 1)");
    assertCentre(new Vec3(0, 4 / (3 * PI), 0.5), "rfAND(cylinder(1, 1), half_plane(0, 0, 5, 0))");
    assertVolume(
        4 - 0.125 * Math.tan(PI / 6), "rfAND(box(2, 2, 1), chamfer(1 - x, 1 - y, 0.5, 30))");
  }

  @Test
  void placementsAgreeWithFrames() {
    MassProperties wedge = whole("extrude(" + WEDGE + ", 0, 2)");
    assertMoments(
        wedge.toParent(Frame.fromRotation(new Vec3(1, 2, 3), new Vec3(20, -35, 110))),
        "move(rotate(extrude(" + WEDGE + ", 0, 2), 20, -35, 110), 1, 2, 3)");
    assertMoments(
        wedge.plus(wedge.toParent(CoordinatePlane.XZ.reflection())),
        "mirror(extrude(" + WEDGE + ", 0, 2), \"xz\")");
    assertCentre(new Vec3(2, 2, 2.0 / 3), "along_x(scale(extrude(" + WEDGE + ", 0, 2), 2))");
    assertCentre(new Vec3(1, 1, 1.0 / 3), "along_y(extrude(" + WEDGE + ", 0, 2))");
  }

  @Test
  void revolutionsAndCoilsObeyPappus() {
    assertVolume(1.5 * 2 * PI * (2 + 1.0 / 3), "revolve(move(" + WEDGE + ", 0, 2))");
    assertVolume(1.5 * 2 * PI * 5 * 1.7, "coil(" + WEDGE + ", 4, 1.5, 1.7)");
    assertVolume(2 * 2 * PI * 4, "twisted_torus(rectangle(2, 1), 4, 0.5)");
    assertCentre(
        new Vec3(0, 2 / PI * (16 + 1.0 / 12) / 4, 0.5), "coil(rectangle(1, 1), 4, 2, 0.5)");
  }

  @Test
  void turnsOfACoilThatOverlapCountOnce() {
    assertVolume(2 * PI * 4 * (1 + 0.6), "coil(rectangle(1, 1), 4, 0.6, 2)");
  }

  @Test
  void loftsAndConesHaveTheVolumesOfFrustums() {
    assertVolume(PI * 7, "loft(circle(2), circle(1), 0, 3)");
    assertVolume(1.5 * 7, "extrude(taper(" + WEDGE + ", 2 - z/3), 0, 3)");
    assertCentre(
        new Vec3(1 + 0.5, 1.0 / 3 - 0.25, 1), "extrude(oblique(" + WEDGE + ", 0.5, -0.25), 0, 2)");
    assertVolume(1.5 * 4 / 3, "conical(" + WEDGE + ", 5, 2, -4)");
    assertCentre(
        new Vec3(1, 1.0 / 3, 0).towards(new Vec3(5, 2, 4), 0.25),
        "conical(" + WEDGE + ", 5, 2, 4)");
  }

  @Test
  void aLocalTwistTurnsOnlyItsStretch() {
    assertCentre(
        new Vec3(2 + 4 / PI, 4 / PI + 2, 4.5).times(1.0 / 3),
        "extrude(twist(move(rectangle(1, 1), 2), interpolate(z, [[1, 0], [2, 90]])), 0, 3)");
  }

  @Test
  void repetitionHoldsForAsymmetricFiguresThatOverlap() {
    // Each wedge loses to the next the tip that is a third of its own size.
    assertVolume(4 * 1.5 - 3 * 1.5 / 9, "extrude(repeat(" + WEDGE + ", 4, 2), 0, 1)");
    assertVolume(
        3 * (1.5 - 1.5 / 9),
        "extrude(rfAND(repeat_endless(" + WEDGE + ", 2), between(x, -20.3, -14.3)), 0, 1)");
    assertVolume(
        2 * (0.5 * 1 - 0.5 * 0.5 / 6),
        "extrude(rfAND(repeat_endless(move(" + WEDGE + ", 7), 0.5), between(x, 0, 1)), 0, 1)");
    assertVolume(1 + 4 * 2, "extrude(cyclic(move(rectangle(3, 1), 1), 4), 0, 1)");
    assertCentre(new Vec3(0, 0, 0.5), "extrude(cyclic(" + WEDGE + ", 5), 0, 1)");
  }

  @Test
  void wavesRepeatWhatFitsInAPeriod() {
    assertMoments(whole("repeat(box(1, 1, 1), 3, 2)"), "at(box(1, 1, 1), sawtooth(x, 2, 3), y, z)");
    assertCentre(
        new Vec3(1, 0, 0),
        "rfAND(at(move(box(0.5, 1, 1), 0.3), triangle_wave(x, 2), y, z), between(x, -1, 3))");
    double angle =
        new Evaluator()
            .value(
                new Tape(Programs.run("res = cyclic_wave(6, 200);").body()),
                Math.cos(0.3),
                Math.sin(0.3),
                0);
    assertEquals(0.3, angle, 1e-4);
  }

  @Test
  void aBlendOnAFrameIsABodyOfRevolution() {
    double volume =
        2
            * integral(
                0,
                3,
                x -> {
                  double low = 0, high = 0.5, trim = (4 - x * x) / 4;
                  for (int i = 0; i < 50; i++) {
                    double f = (low + high) / 2;
                    if (Math.hypot((Math.hypot(f * f, trim) - trim) / 2, f) < 0.5) low = f;
                    else high = f;
                  }
                  return PI * low * low;
                });
    assertEquals(volume, whole("blend(frame_line(-2, 2), 0.5)").volume(), 1e-5 * volume);
    Tape arc = new Tape(Programs.run("res = frame_arc(3, 0, 90);").body());
    assertEquals(0, new Evaluator().value(arc, 3 * Math.cos(1), 3 * Math.sin(1), 0), 1e-12);
    assertEquals(
        3 + 3 * Math.sqrt(0.5),
        new Evaluator().value(arc, -3 * Math.sqrt(0.5), -3 * Math.sqrt(0.5), 0),
        1e-12);
  }

  @Test
  void aHollowBoxHasAnExactWall() {
    assertVolume(6 - 2.8 * 1.8 * 0.8, "hollow(box(3, 2, 1), 0.1)");
    assertVolume(PI * (400 - 225), "extrude(hollow(taper(circle(10), 2), 5), 0, 1)");
  }

  /** Half the thickness, after NACA Report 460. */
  private static double half(double thickness, double s) {
    return 5
        * thickness
        * (0.2969 * Math.sqrt(s) - s * (0.1260 + s * (0.3516 - s * (0.2843 - 0.1015 * s))));
  }

  @Test
  void aNacaSectionHasTheAreaOfItsThicknessAlongItsCamberLine() {
    assertVolume(
        4 * integral(0, 1, w -> 4 * w * half(0.12, w * w)), "extrude(naca(0012, 2), 0, 1)");
    DoubleUnaryOperator slope = s -> 2 * 0.06 * (0.3 - s) / (s < 0.3 ? 0.09 : 0.49);
    assertVolume(
        integral(0, 1, w -> 4 * w * half(0.21, w * w) * Math.hypot(1, slope.applyAsDouble(w * w))),
        "extrude(naca(6321, 1), 0, 1)");
  }

  @Test
  void theOrdinatesOfACamberedSectionLieOnItsSurface() {
    Tape section = new Tape(Programs.run("res = naca(4412, 1);").body());
    for (double s : new double[] {0.005, 0.1, 0.39, 0.7, 0.98}) {
      double k = 0.04 / (s < 0.4 ? 0.16 : 0.36), angle = Math.atan(2 * k * (0.4 - s));
      for (double n : new double[] {half(0.12, s), -half(0.12, s)})
        assertEquals(
            0,
            new Evaluator()
                .value(
                    section,
                    s - n * Math.sin(angle),
                    0.04 - k * (s - 0.4) * (s - 0.4) + n * Math.cos(angle),
                    0),
            1e-14);
    }
  }

  @Test
  void theSkinOfASectionIsItsOutlineTimesItsThickness() {
    double outline =
        2
                * IntStream.range(0, 2000)
                    .mapToDouble(
                        i ->
                            Math.hypot(
                                (2 * i + 1) / 4e6,
                                half(0.12, Math.pow((i + 1) / 2e3, 2))
                                    - half(0.12, Math.pow(i / 2e3, 2))))
                    .sum()
            + 2 * half(0.12, 1);
    assertEquals(
        outline * 0.001, whole("extrude(wall(naca(0012, 1), 0.001), 0, 1)").volume(), 2e-6);
    assertEquals(
        outline * 0.001, whole("extrude(wall(naca(2412, 1), 0.001), 0, 1)").volume(), 5e-6);
  }

  /** What one chamfer of 30 degrees takes from a hexagon. */
  private static double chamfer(double flats) {
    return 12
        * integral(0, PI / 6, angle -> ringUnderCone(0.475 * flats, flats / 2 / Math.cos(angle)));
  }

  private static double ringUnderCone(double start, double r) {
    return Math.tan(PI / 6)
        * ((r * r * r - start * start * start) / 3 - start * (r * r - start * start) / 2);
  }

  @ParameterizedTest
  @CsvSource({"3, 5.5, 2.4, 2", "10, 16, 8.4, 6.4", "24, 36, 21.5, 15"})
  void nutsAndBoltsHaveTheirStandardSizesInAnyUnit(int d, double flats, double nut, double head) {
    double hexagon = Math.sqrt(0.75) * flats * flats, shank = PI * d * d / 4;
    assertVolume(1e-9 * ((hexagon - shank) * nut - 2 * chamfer(flats)), "nut(\"M" + d + "\")");
    assertVolume(1e-9 * (hexagon * head - chamfer(flats) + 50 * shank), "bolt(" + d + ", 0.05)");
  }

  /** What is left of a disc beside a slot. */
  private static double slotted(double radius, double half) {
    return radius <= half
        ? 0
        : PI * radius * radius
            - 2
                * (half * Math.sqrt(radius * radius - half * half)
                    + radius * radius * Math.asin(half / radius));
  }

  @Test
  void screwsAreTheirSectionsSummed() {
    double shank = PI * 25, ball = (64 + 49) / 14.0;
    DoubleUnaryOperator dome = depth -> Math.sqrt(depth * (2 * ball - depth));
    assertVolume(
        1e-9 * (30 * shank + 3 * PI * 64 + 3 * slotted(8, 1.25)),
        "cylindrical_screw(\"M10\", 0.03)");
    assertVolume(
        1e-9
            * (30 * shank
                + integral(0, 3.85, h -> slotted(dome.applyAsDouble(h), 1.25))
                + integral(3.85, 7, h -> PI * h * (2 * ball - h))),
        "round_screw(\"M10\", 0.03)");
    assertVolume(
        1e-9
            * (25 * shank
                + integral(0, 2, h -> slotted(9 - 0.8 * h, 1.25))
                + integral(2, 5, h -> PI * Math.pow(9 - 0.8 * h, 2))),
        "countersunk_screw(\"M10\", 0.03)");
  }

  @Test
  void everySizeIsHeavierThanTheOneBefore() {
    for (String call :
        List.of(
            "nut(%d)",
            "bolt(%d, 0.02)",
            "cylindrical_screw(%d, 0.02)",
            "round_screw(%d, 0.02)",
            "countersunk_screw(%d, 0.02)")) {
      double[] volumes =
          IntStream.of(3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24)
              .mapToDouble(
                  d -> Programs.body(call.replace("%d", "" + d)).moments(Region.ALL, 1e-3).volume())
              .toArray();
      for (int i = 1; i < volumes.length; i++)
        assertTrue(volumes[i] > 1.1 * volumes[i - 1] && volumes[i] < 3 * volumes[i - 1], call + i);
    }
  }

  @Test
  void wrongValuesAreRefusedAtTheCall() {
    assertRefused("nut(\"M7\")", "M3, M4, M5");
    assertRefused("box(1, -2, 3)", "positive");
    assertRefused("convex_polygon([[0, 0], [0, 1], [1, 0]])", "counter-clockwise");
    assertRefused("naca(2012, 1)", "second digit");
    assertRefused("repeat_endless(y, 1)", "end along x");
    assertRefused("interpolate(z, [[1, 0], [1, 2]])", "must rise");
  }
}
