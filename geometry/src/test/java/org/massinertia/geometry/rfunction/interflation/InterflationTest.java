package org.massinertia.geometry.rfunction.interflation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.massinertia.geometry.rfunction.Shape;
import org.massinertia.geometry.rfunction.expression.Algebra;
import org.massinertia.geometry.rfunction.expression.Evaluator;
import org.massinertia.geometry.rfunction.expression.Expression;
import org.massinertia.geometry.rfunction.expression.Tape;
import org.massinertia.geometry.rfunction.library.Programs;
import org.massinertia.model.space.Vec3;

class InterflationTest {
  /** A cube less a cylinder: edges both straight and curved, and corners. */
  private static final String BODY = "rfAND(1 - x^2, 1 - y^2, 1 - z^2, (x - 1)^2 + y^2 - 0.25)";

  private static final Expression OMEGA = Programs.run("res = " + BODY + ";").body();
  private static final Shape SHAPE = Shape.of(OMEGA);
  private final Evaluator evaluator = new Evaluator();

  /** The jump, across a point, of a derivative along a line, from differences on either side. */
  private double jump(Tape function, Vec3 point, int order, double step) {
    Vec3 along = new Vec3(0.3, 0.8, 0.52);
    double ahead = 0, behind = 0, binomial = 1;
    for (int k = 0; k <= order; k++) {
      double weight = (k % 2 == 0 ? 1 : -1) * binomial;
      ahead += weight * evaluator.value(function, point.plus(along.times((order - k) * step)));
      behind += weight * evaluator.value(function, point.minus(along.times(k * step)));
      binomial = binomial * (order - k) / (k + 1);
    }
    return Math.abs(ahead - behind) / Math.pow(step, order);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void itIsDifferentiableToItsOrderAcrossEdgesCornersAndCells(int order) {
    Interflation fit = Interflation.of(SHAPE, 2, order);
    Tape smooth = new Tape(fit.function());
    Vec3 edge = new Vec3(-0.3, 1, 1);
    for (Vec3 point : List.of(edge, new Vec3(-1, 1, 1), new Vec3(0.5, 0, 1), fit.box().centre())) {
      // A jump that falls with the step is none.
      for (int k = 1; k <= order; k++)
        assertTrue(
            jump(smooth, point, k, 1e-3) <= 0.2 * jump(smooth, point, k, 1e-2) + 1e-5,
            point + " " + k);
    }
    assertTrue(jump(new Tape(OMEGA), edge, 1, 1e-6) > 1, "R0 itself has a kink there");
  }

  @Test
  void itIsZeroOnTheSurfaceAndHasTheBodysSignElsewhere() {
    Tape smooth = new Tape(Interflation.of(SHAPE, 4, 2).function()), omega = new Tape(OMEGA);
    Random random = new Random(2);
    for (int i = 0; i < 2000; i++) {
      double u = random.nextDouble(-1, 1), v = random.nextDouble(-1, 1);
      for (Vec3 onSurface :
          List.of(
              new Vec3(-1, u, v),
              new Vec3(u, 1, v),
              new Vec3(1 - 0.5 * Math.cos(u), 0.5 * Math.sin(u), v)))
        assertEquals(0, evaluator.value(smooth, onSurface), 1e-13);
      Vec3 anywhere = new Vec3(u, v, random.nextDouble(-1, 1)).times(1.6);
      assertEquals(
          Math.signum(evaluator.value(omega, anywhere)),
          Math.signum(evaluator.value(smooth, anywhere)));
    }
  }

  /**
   * The mean square of the difference from the R-function, by the midpoint rule, which the fit does
   * not use.
   */
  private double misfit(Interflation fit) {
    Tape difference = new Tape(Algebra.minus(fit.function(), OMEGA));
    Vec3 min = fit.box().min(), size = fit.box().size();
    int n = 36;
    return IntStream.range(0, n * n * n)
        .mapToObj(k -> new int[] {k % n, k / n % n, k / n / n})
        .mapToDouble(
            at ->
                Math.pow(
                    evaluator.value(
                        difference,
                        min.plus(
                            new Vec3(
                                    size.x() * (at[0] + 0.5),
                                    size.y() * (at[1] + 0.5),
                                    size.z() * (at[2] + 0.5))
                                .times(1.0 / n))),
                    2))
        .average()
        .orElseThrow();
  }

  @Test
  void noOtherSplineIsNearerToTheRFunction() {
    Interflation best = Interflation.of(SHAPE, 3, 1);
    double least = misfit(best);
    double floor = Arrays.stream(best.spline().coefficients()).min().orElseThrow();
    Random random = new Random(4);
    for (int trial = 0; trial < 4; trial++) {
      double[] own = best.spline().coefficients(),
          shake = random.doubles(own.length, -0.1, 0.1).toArray();
      for (int sign : new int[] {1, -1}) {
        double[] other =
            IntStream.range(0, own.length)
                .mapToDouble(i -> own[i] + (own[i] - floor) * sign * shake[i])
                .toArray();
        double worse =
            misfit(
                new Interflation(
                    best.box(),
                    best.boundaryFactor(),
                    new SplineField(best.spline().grid(), other)));
        assertTrue(worse > least, worse + " against " + least);
      }
    }
  }

  @Test
  void moreCellsFitBetter() {
    double[] misfits =
        IntStream.of(1, 2, 4, 6)
            .mapToDouble(cells -> misfit(Interflation.of(SHAPE, cells, 1)))
            .toArray();
    for (int i = 1; i < misfits.length; i++)
      assertTrue(misfits[i] < misfits[i - 1], Arrays.toString(misfits));
    assertTrue(misfits[3] < 0.2 * misfits[0], Arrays.toString(misfits));
  }

  @Test
  void theLanguageKeepsTheBodyAndRefusesKinkedFaces() {
    Programs.assertVolume(8 - Math.PI / 4, "interflate(" + BODY + ", 2, 1)");
    Programs.assertRefused("interflate(rfAND(box(9, 1, 1), 0.2 - sawtooth(x, 1)))", "kinks");
    Programs.assertRefused("interflate(x)", "not bounded");
  }
}
