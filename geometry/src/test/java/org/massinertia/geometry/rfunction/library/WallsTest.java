package org.massinertia.geometry.rfunction.library;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.massinertia.geometry.rfunction.library.Programs.assertVolume;
import static org.massinertia.geometry.rfunction.library.Programs.integral;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.massinertia.geometry.rfunction.RFunctionBody;
import org.massinertia.geometry.rfunction.integration.Effort;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Region;

class WallsTest {
  private static void assertArea(double expected, String figure) {
    assertVolume(expected, "extrude(" + figure + ", 0, 1)");
  }

  @Test
  void aHollowCylinderIsATubeHoweverItsFunctionIsWritten() {
    assertArea(PI * (225 - 169), "hollow(15^2 - x^2 - y^2, 2)");
    assertArea(PI * (225 - 169), "hollow(exp(-(x^2 + y^2)/225) - exp(-1), 2)");
    assertArea(PI * (225 - 169), "hollow((15^2 - x^2 - y^2)*(1 + y^2), 2)");
    assertArea(PI * 225, "hollow(15^2 - x^2 - y^2, 16)");
  }

  @Test
  void aQuotientThatTheProgramWritesKeepsItsMeaning() {
    double inner = Math.sqrt(229) - 2;
    assertArea(PI * (225 - inner * inner), "min(15^2 - x^2 - y^2, 2 - distance(15^2 - x^2 - y^2))");
  }

  @Test
  void theWallOfAnEllipseFollowsSteinersFormula() {
    double outline = integral(0, 2 * PI, a -> Math.hypot(40 * Math.sin(a), 16 * Math.cos(a)));
    assertArea(outline * 6 - PI * 36, "hollow(turn(ellipse(40, 16), 20), 6)");
  }

  /** The inner curve ends where the normals from both sides meet, on the long axis. */
  @Test
  void aWallThickerThanTheRadiusOfCurvatureFillsTheEnds() {
    double a = 40, b = 8, t = 4;
    double first = Math.asin(Math.sqrt((Math.pow(t * a / b, 2) - b * b) / (a * a - b * b)));
    double cavity =
        4
            * integral(
                first,
                PI / 2,
                angle -> {
                  double sin = Math.sin(angle), speed = Math.hypot(a * sin, b * Math.cos(angle));
                  return (b - t * a / speed) * a * sin * sin * (1 - t * a * b / Math.pow(speed, 3));
                });
    assertArea(PI * a * b - cavity, "hollow(ellipse(40, 8), 4)");
  }

  @Test
  void aHoleNarrowerThanTheWallGetsAWholeWall() {
    assertArea(400 - 196 + PI * (16 - 1), "hollow(rfAND(rectangle(20, 20), x^2 + y^2 - 1), 3)");
  }

  @Test
  void aRoundedEdgeHasAConcentricWall() {
    assertArea(
        100 - 81 - (1 - PI / 4) * (16 - 9), "min(hollow(rfANDrho(x, y, 4), 1), 10 - x, 10 - y)");
  }

  @Test
  void aStepBetweenTwoBranchesIsAFace() {
    assertVolume(
        PI * (100 * 10 + 25 * 10 - 81 * 8 - 16 * 10),
        "hollow(extrude(if(z > 10, circle(5), circle(10)), 0, 20), 1)");
  }

  @Test
  void theThicknessMayVaryAndIsMeasuredAlongTheNormal() {
    assertVolume(
        integral(0, 10, z -> PI * (100 - Math.pow(9 - z / 10, 2))),
        "extrude(hollow(100 - x^2 - y^2, 1 + z/10), 0, 10)");
    double across = Math.hypot(1, 0.5);
    assertVolume(
        integral(0, 10, z -> PI * across * (2 * (10 - z / 2) - across)),
        "extrude(hollow(taper(circle(1), 10 - z/2), 1), 0, 10)");
  }

  /** Under a kink of α, each of two walls of 1 is shorter on its inner face by tan(α/2). */
  @Test
  void wallsMeetOnTheBisectorOfAKink() {
    for (double slope : new double[] {-5.7, -1, -0.1, 1, 3}) {
      double outline = 10 + 10 * Math.hypot(1, slope);
      assertArea(
          outline + Math.tan(Math.atan(slope) / 2) - slope / 2,
          "min(hollow(interpolate(x, [[-20, 0], [0, 0], [20, "
              + 20 * slope
              + "]]) - y, 1), 100 - x^2)");
    }
  }

  /** The wall is 2 thick, and reaches that far around the foot of a groove that is 1 deep. */
  @Test
  void aGrooveThatTheWallMayPassOverShowsInTheError() {
    MassProperties got =
        new RFunctionBody(
                Programs.run(
                        "res = extrude(min(hollow(-exp(-(x/0.1)^2) - y, 2), 100 - x^2, 25 - y^2), 0, 1);")
                    .body(),
                1,
                "test.rf",
                Effort.DEFAULT.withWork(1_000_000))
            .moments(Region.ALL, 1e-4);
    double aroundFoot = 4 * PI / 3 - Math.sqrt(3), groove = 0.1 * Math.sqrt(PI);
    assertEquals(40 + aroundFoot - groove, got.volume(), got.error() * got.volume());
  }

  /** The length of the parabola y² = 4x up to y = 2 sinh(u) is u + sinh(u) cosh(u) on each side. */
  @Test
  void aNoseThatIsWrittenWithARootGetsAWholeWall() {
    // The figure ends on the normals at y = ±2, which meet at x = 3, and turns by a right angle.
    double u = Math.log(1 + Math.sqrt(2)), length = 2 * (u + Math.sqrt(2)), t = 0.1;
    assertArea(length * t - PI / 4 * t * t, "min(hollow(2*sqrt(x) - abs(y), 0.1), 3 - x - abs(y))");
  }

  /** Where the chord ends is stated, or follows from a root's domain or a negative thickness. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.2*c*(s - s^3) - abs(v), s, 1 - s",
        "0.3*c*(sqrt(s) - s) - abs(v), 1 - s",
        "0.15*c*(sqrt(s) - s^2) - abs(v - 0.1*c*s*(1 - s))",
        "0.3*c*s*(1 - s) - abs(v)"
      })
  void aTwistedWingWrittenByHandIsBounded(String section) {
    String wing =
        """
        c = 1200 - y/10;
        a = radians(2 - y/1000);
        s = ((x - 0.2*y)*cos(a) + z*sin(a))/c;
        v = z*cos(a) - (x - 0.2*y)*sin(a);
        """;
    MassProperties got =
        new RFunctionBody(
                Programs.run(wing + "res = rfAND(" + section + ", y*(4000 - y));").body(),
                1,
                "test.rf")
            .moments(Region.ALL, 1e-3);
    double exact = integral(0, 4000, y -> 0.1 * Math.pow(1200 - y / 10, 2));
    assertEquals(1, got.volume() / exact, got.error());
    assertTrue(got.error() <= 1e-3);
  }

  /** The inner cone is like the outer, about the centre of the ball that both hold. */
  @Test
  void theWallOfAConeNeedsLittleWork() {
    MassProperties got =
        new RFunctionBody(
                Programs.run("res = hollow(rfAND(100 - z/4 - sqrt(x^2 + y^2), z), 1.5);").body(),
                1,
                "test.rf",
                Effort.DEFAULT.withWork(20_000_000))
            .moments(Region.ALL, 1e-6);
    double ball = 100 * 400 / (100 + Math.hypot(100, 400)), scale = 1 - 1.5 / ball;
    double outer = PI * 100 * 100 * 400 / 3, inner = outer * Math.pow(scale, 3);
    assertEquals(0, got.error(), 1e-6);
    assertEquals(outer - inner, got.volume(), 1e-6 * got.volume());
    assertEquals((outer * 100 - inner * (1.5 + 100 * scale)) / (outer - inner), got.cg().z(), 1e-4);
  }

  /** The wall of a tangent ogive lies between two arcs about one centre. */
  @Test
  void theWallOfAnOgiveNeedsLittleWork() {
    MassProperties got =
        new RFunctionBody(
                Programs.run(
                        "res = hollow(rfAND(sqrt(1500^2 - x^2) - 1330 - sqrt(y^2 + z^2), x), 2);")
                    .body(),
                1,
                "test.rf",
                Effort.DEFAULT.withWork(100_000_000))
            .moments(Region.ALL, 1e-6);
    assertEquals(0, got.error(), 1e-6);
    assertEquals(ogive(1500, 1330, 0) - ogive(1498, 1330, 2), got.volume(), 1e-6 * got.volume());
  }

  /** The volume from a station to the tip, for an arc whose centre lies so far below the axis. */
  private static double ogive(double radius, double below, double from) {
    DoubleUnaryOperator upTo =
        x ->
            (radius * radius + below * below) * x
                - x * x * x / 3
                - below
                    * (x * Math.sqrt(radius * radius - x * x)
                        + radius * radius * Math.asin(x / radius));
    return PI
        * (upTo.applyAsDouble(Math.sqrt(radius * radius - below * below))
            - upTo.applyAsDouble(from));
  }

  /**
   * A flat disc of radius 100 goes on as a cone of 45 degrees; by Pappus, with the corner's
   * triangle.
   */
  @Test
  void wallsMeetOnTheBisectorOfARoundKink() {
    double wall = 5, shift = wall * (Math.sqrt(2) - 1);
    for (int slope : new int[] {-1, 1}) {
      double apart = PI * wall * (100 * 100 + Math.sqrt(2) * (150 * 150 - 100 * 100));
      double corner = 2 * PI * (100 + slope * shift / 3) * shift * shift / 2;
      for (String seam : new String[] {"hypot(x, y) < 100", "x^2 + y^2 < 100^2"}) {
        String face = "if(" + seam + ", 0, " + slope + "*(hypot(x, y) - 100)) - z";
        MassProperties got =
            new RFunctionBody(
                    Programs.run("res = min(hollow(" + face + ", 5), 150^2 - x^2 - y^2);").body(),
                    1,
                    "test.rf",
                    Effort.DEFAULT)
                .moments(Region.ALL, 1e-6);
        assertEquals(apart - slope * corner, got.volume(), 1e-6 * got.volume());
      }
    }
  }
}
