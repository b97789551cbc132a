package org.massinertia.geometry.rfunction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.massinertia.geometry.rfunction.expression.Algebra;
import org.massinertia.geometry.rfunction.expression.Expression;
import org.massinertia.geometry.rfunction.expression.Substitution;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.HalfSpace;
import org.massinertia.model.space.Region;
import org.massinertia.model.space.Vec3;

/**
 * Unions and differences of randomly placed solids have edges and corners of every kind, and no
 * closed form. But the answers for one scene must agree within their errors, though their cells
 * differ wholly.
 */
class RandomSceneTest {
  private static final int SCENES = 24 * Integer.getInteger("mip.honesty.rounds", 1);
  private static final double TOLERANCE = 1e-8;

  private static final List<String> SOLIDS =
      List.of(
          "1 - x^2 - 2*y^2 - 3*z^2",
          "rfAND(0.3 - x^2 - y^2, 1 - z^2)",
          "rfAND(1 - x^2, 0.3 - y^2, 0.2 - z^2)",
          "rfAND(0.5*(1 - z) - hypot(x, y), z + 0.5)",
          "1 - abs(x) - abs(y) - abs(z)",
          "rfAND(0.3 - (x - 0.4*z)^2 - y^2*(1.2 + z), 1 - z^2)");

  private static Expression solid(Random random) {
    Vec3 origin = HonestErrorTest.gaussian(random).times(0.25);
    Frame frame =
        random.nextInt(3) == 0
            ? Frame.at(origin)
            : Frame.fromDirections(
                origin, HonestErrorTest.gaussian(random), HonestErrorTest.gaussian(random));
    return Substitution.toLocal(
        Programs.function("res = " + SOLIDS.get(random.nextInt(SOLIDS.size()))), frame);
  }

  private static void assertAgree(MassProperties whole, List<MassProperties> parts) {
    MassProperties sum = parts.stream().reduce(MassProperties.ZERO, MassProperties::plus);
    assertTrue(whole.error() <= TOLERANCE, "reports " + whole.error());
    assertEquals(0, Programs.deviation(whole, sum), whole.error() + sum.error());
  }

  @TestFactory
  Stream<DynamicTest> thePartsOfASceneMakeItsWhole() {
    return IntStream.range(0, SCENES)
        .mapToObj(
            scene ->
                DynamicTest.dynamicTest(
                    "scene " + scene,
                    () -> {
                      Random random = new Random(7919L * scene + 1);
                      Expression a = solid(random), b = solid(random);
                      RFunctionBody union = new RFunctionBody(Algebra.max(a, b), 1, "");
                      MassProperties whole = union.moments(Region.ALL, TOLERANCE);
                      Vec3 normal = HonestErrorTest.gaussian(random).unit();
                      assertAgree(
                          whole,
                          union.cut(
                              List.of(
                                  new HalfSpace(normal, -0.1, false),
                                  new HalfSpace(
                                      normal
                                          .plus(HonestErrorTest.gaussian(random).times(0.3))
                                          .unit(),
                                      0.2,
                                      false)),
                              TOLERANCE));
                      assertAgree(
                          whole,
                          Stream.of(a, Algebra.min(b, Algebra.negated(a)))
                              .map(
                                  part ->
                                      new RFunctionBody(part, 1, "").moments(Region.ALL, TOLERANCE))
                              .toList());
                    }));
  }
}
