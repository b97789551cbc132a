package org.massinertia.reports.deck;

import java.util.Arrays;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Vec3;

/** Clears the traces of rounding, which a solver could take for a negative moment of inertia. */
public final class Roundoff {
  private static final double NOISE = 1e-14;

  private Roundoff() {}

  public static MassProperties cleared(MassProperties item) {
    double[] terms = item.inertia().toArray();
    double largest = Arrays.stream(terms).map(Math::abs).max().orElse(0);
    Arrays.setAll(terms, k -> cleared(terms[k], largest));
    return MassProperties.lumped(
        item.mass(),
        cleared(item.cg(), item.cg().length()),
        new Inertia(terms[0], terms[1], terms[2], terms[3], terms[4], terms[5]));
  }

  /** Coordinates that were worked out from others of the given size. */
  public static Vec3 cleared(Vec3 vector, double size) {
    return new Vec3(
        cleared(vector.x(), size), cleared(vector.y(), size), cleared(vector.z(), size));
  }

  private static double cleared(double value, double size) {
    return Math.abs(value) <= NOISE * size ? 0 : value;
  }
}
