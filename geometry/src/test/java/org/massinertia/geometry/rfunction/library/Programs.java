package org.massinertia.geometry.rfunction.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.massinertia.geometry.rfunction.RFunctionBody;
import org.massinertia.geometry.rfunction.language.Program;
import org.massinertia.geometry.rfunction.language.ProgramText;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Unit;
import org.massinertia.model.space.Region;

/** Runs the programs of tests, in metres. */
public final class Programs {
  public static final double TOLERANCE = 1e-6;

  private Programs() {}

  public static Program run(String text) {
    return Program.compile(
        ProgramText.of("test.rf", text), Map.of(), StandardLibrary.in(Unit.METRE));
  }

  public static RFunctionBody body(String shape) {
    return new RFunctionBody(run("res = " + shape + ";").body(), 1, "test.rf");
  }

  public static MassProperties whole(String shape) {
    return body(shape).moments(Region.ALL, TOLERANCE);
  }

  public static void assertVolume(double expected, String shape) {
    assertEquals(expected, whole(shape).volume(), 2 * TOLERANCE * expected, shape);
  }

  public static void assertRefused(String shape, String words) {
    String message = assertThrows(Refusal.class, () -> run("res = " + shape + ";")).getMessage();
    assertTrue(message.startsWith("test.rf:1") && message.contains(words), message);
  }

  /** By Simpson's rule. */
  public static double integral(double from, double to, DoubleUnaryOperator function) {
    int n = 20_000;
    return IntStream.rangeClosed(0, n)
            .mapToDouble(
                i ->
                    (i == 0 || i == n ? 1 : i % 2 == 1 ? 4 : 2)
                        * function.applyAsDouble(from + (to - from) * i / n))
            .sum()
        * (to - from)
        / (3 * n);
  }
}
