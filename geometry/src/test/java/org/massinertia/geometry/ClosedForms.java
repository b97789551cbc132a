package org.massinertia.geometry;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Vec3;

/** Textbook moments at unit density, and their comparison with computed ones. */
public final class ClosedForms {
  private ClosedForms() {}

  public static MassProperties of(double volume, Vec3 centre, double xx, double yy, double zz) {
    return new MassProperties(
        volume, volume, centre, new Inertia(yy + zz, xx + zz, xx + yy, 0, 0, 0).times(volume), 0);
  }

  public static MassProperties box(Vec3 min, Vec3 max) {
    Vec3 s = max.minus(min);
    return of(
        s.x() * s.y() * s.z(),
        min.towards(max, 0.5),
        s.x() * s.x() / 12,
        s.y() * s.y() / 12,
        s.z() * s.z() / 12);
  }

  /** What is left of a body when a piece of it is taken away. */
  public static MassProperties without(MassProperties whole, MassProperties piece) {
    return whole.plus(piece.repeated(-1));
  }

  /** The largest error of the ten quantities, each against the scale that a reference body sets. */
  public static double difference(
      MassProperties expected, MassProperties actual, MassProperties scale) {
    double radius = Math.sqrt(scale.principal().moments().get(2) / scale.mass());
    double error = Math.abs(expected.mass() - actual.mass()) / scale.mass();
    Vec3 first =
        expected
            .cg()
            .minus(scale.cg())
            .times(expected.mass())
            .minus(actual.cg().minus(scale.cg()).times(actual.mass()));
    error = Math.max(error, first.length() / (scale.mass() * radius));
    double[] one = expected.inertiaAbout(scale.cg()).toArray(),
        other = actual.inertiaAbout(scale.cg()).toArray();
    for (int i = 0; i < one.length; i++)
      error = Math.max(error, Math.abs(one[i] - other[i]) / (scale.mass() * radius * radius));
    return error;
  }

  public static void assertClose(MassProperties expected, MassProperties actual, double tolerance) {
    double error = difference(expected, actual, expected);
    assertTrue(
        error <= tolerance,
        () -> "off by " + error + ": expected " + expected + " but was " + actual);
  }
}
