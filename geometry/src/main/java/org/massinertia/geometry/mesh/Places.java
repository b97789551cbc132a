package org.massinertia.geometry.mesh;

import java.math.BigDecimal;
import java.math.MathContext;
import org.massinertia.model.passport.Unit;
import org.massinertia.model.space.Vec3;

/** Words for places in a mesh, in the unit of its file, so that the user can find them there. */
final class Places {
  private Places() {}

  static String point(Vec3 p, Unit unit) {
    return "("
        + number(p.x(), 7)
        + ", "
        + number(p.y(), 7)
        + ", "
        + number(p.z(), 7)
        + ") "
        + unit.symbol();
  }

  static String length(double value, Unit unit) {
    return number(value, 3) + " " + unit.symbol();
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String number(double value, int digits) {
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e-6 ? rounded.toString() : rounded.toPlainString();
  }
}
