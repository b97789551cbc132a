package org.massinertia.geometry.rfunction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.massinertia.geometry.rfunction.expression.Algebra;
import org.massinertia.geometry.rfunction.expression.Derivative;
import org.massinertia.geometry.rfunction.expression.Enclosure;
import org.massinertia.geometry.rfunction.expression.Evaluator;
import org.massinertia.geometry.rfunction.expression.Expression;
import org.massinertia.geometry.rfunction.expression.Interval;
import org.massinertia.geometry.rfunction.expression.Tape;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

/** Each operation's enclosures and derivatives, against its values at points. */
class EvaluatorTest {
  private static final List<String> FUNCTIONS =
      List.of(
          "x*y - 3*z",
          "x/(y + z)",
          "(x + y)^3 - z^4",
          "abs(x*y)^1.5",
          "sqrt(x + y*z)",
          "exp(x*y)",
          "log(x + z)",
          "sin(3*x*y)",
          "cos(4*x + y)",
          "asin(x*y/3)",
          "atan(x*z)",
          "tanh(x - y)",
          "atan2(y, x)",
          "abs(x - y*z)",
          "min(x*y, z)",
          "floor(x + y)*z",
          "mod(x*y, 0.7)",
          "if(x > y, z, x*y)",
          "rfAND(x*z, y)",
          "diff(rfOR(x*z, y), x)",
          "rfANDrho(x, y*z, 0.8)",
          "normalise(1 - x^2 - y*z)");

  private final Evaluator evaluator = new Evaluator();

  private static void assertWithin(Interval range, double value, String what) {
    double slack = 1e-9 * (1 + Math.abs(value));
    assertTrue(
        value >= range.low() - slack && value <= range.high() + slack,
        what + ": " + value + " is outside " + range);
  }

  @Test
  void enclosuresHoldEveryValueAndSlope() {
    Random random = new Random(3);
    for (String text : FUNCTIONS) {
      Tape tape = new Tape(Programs.function("res = " + text));
      for (int trial = 0; trial < 300; trial++) {
        Vec3 corner = HonestErrorTest.gaussian(random);
        Box box =
            Box.of(corner)
                .union(
                    Box.of(
                        corner.plus(
                            HonestErrorTest.gaussian(random)
                                .times(Math.pow(10, -2 * random.nextDouble())))));
        Enclosure enclosure = evaluator.enclose(tape, box);
        for (int sample = 0; sample < 8; sample++) {
          Vec3 point =
              box.min()
                  .plus(
                      new Vec3(
                          random.nextDouble() * box.size().x(),
                          random.nextDouble() * box.size().y(),
                          random.nextDouble() * box.size().z()));
          assertWithin(enclosure.value(), evaluator.value(tape, point), text);
          for (int axis = 0; axis < 3; axis++)
            assertWithin(
                enclosure.slope(axis),
                evaluator.gradient(tape, point).get(axis),
                "slope of " + text);
        }
      }
    }
  }

  @Test
  void bothKindsOfDerivativeMatchDifferences() {
    Vec3 point = new Vec3(0.43, 0.61, 0.27);
    for (String text : FUNCTIONS) {
      Expression function = Programs.function("res = " + text);
      Tape tape = new Tape(function);
      for (int axis = 0; axis < 3; axis++) {
        Vec3 step = Algebra.coordinate(axis).slope().times(1e-6);
        double difference =
            (evaluator.value(tape, point.plus(step)) - evaluator.value(tape, point.minus(step)))
                / 2e-6;
        assertEquals(difference, evaluator.gradient(tape, point).get(axis), 1e-7, text);
        assertEquals(
            difference,
            evaluator.value(new Tape(Derivative.of(function, axis)), point),
            1e-7,
            text);
      }
    }
  }
}
