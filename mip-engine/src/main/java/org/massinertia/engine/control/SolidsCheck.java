package org.massinertia.engine.control;

import java.util.HashSet;
import java.util.Set;
import org.massinertia.engine.weighing.Component;
import org.massinertia.engine.weighing.Findings;
import org.massinertia.engine.weighing.Placed;
import org.massinertia.engine.weighing.Substance;
import org.massinertia.engine.weighing.TreePath;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Vec3;

/** Findings for solids with a mean density, or a bulk, that no aircraft part has. */
final class SolidsCheck {
  /** In kg/m3: lighter than any foam, and heavier than osmium. */
  private static final double LIGHTEST = 10, HEAVIEST = 23_000;

  /**
   * A known mass may be spread over an outer shape, which is mostly air, but is not lighter than
   * air.
   */
  private static final double LIGHTEST_SHAPE = 1;

  /**
   * A solid is too bulky if it is beyond all three, in kg, m and kg/m3. The heaviest real parts are
   * skins, which are thin, and an outer shape at its true mean density floats.
   */
  private static final double BULKY_MASS = 1500, BULKY_THICKNESS = 0.05, BULKY_DENSITY = 950;

  private record Setting(Component component, double fromAbove) {}

  private final Findings findings;
  private final Set<Setting> seen = new HashSet<>();

  SolidsCheck(Findings findings) {
    this.findings = findings;
  }

  /**
   * With {@code vouchedFor} its mass is taken on trust: a known mass above rescales it, or it is a
   * load.
   */
  void check(Placed placed, boolean vouchedFor) {
    check(placed.component(), placed.fromAbove(), vouchedFor);
  }

  private void check(Component component, double fromAbove, boolean vouchedFor) {
    if (component.properties(1).volume() == 0 || !seen.add(new Setting(component, fromAbove))) {
      return;
    }
    boolean ownMass = component.specification().mass() != null;
    boolean known =
        vouchedFor || ownMass || component.awaitsMassFromAbove() || component.coefficient() != 1;
    for (Substance substance : component.substances()) {
      if (substance instanceof Substance.Filled filled && filled.body().isReal()) {
        double density = filled.density() * component.innerScale(fromAbove);
        boolean spread = ownMass || component.awaitsMassFromAbove() || filled.density() == 1;
        if (density > HEAVIEST
            || (density > 0 && density < (spread && known ? LIGHTEST_SHAPE : LIGHTEST))) {
          tellDensity(component.path(), density);
        } else if (!known) {
          checkBulk(component.path(), filled.body().total(), density);
        }
      }
    }
    for (Component.Member member : component.members()) {
      check(member.component(), component.innerScale(fromAbove), known);
    }
  }

  private void tellDensity(TreePath path, double density) {
    findings.add(
        Finding.warning(
                Code.IMPLAUSIBLE_DENSITY,
                path.text(),
                path.name()
                    + " has a density of "
                    + findings.density(density)
                    + ", which no structural material has. Check the units of its density, mass and size.")
            .about(path.name()));
  }

  private void checkBulk(TreePath path, MassProperties shape, double density) {
    double volume = shape.mass();
    if (density < BULKY_DENSITY || density * volume < BULKY_MASS) {
      return;
    }
    // The two longer sides of the block that has the same moments.
    Vec3 moments = shape.principal().moments();
    double length = Math.sqrt(6 * (moments.y() + moments.z() - moments.x()) / volume);
    double breadth = Math.sqrt(6 * (moments.x() + moments.z() - moments.y()) / volume);
    double thickness = volume / (length * breadth);
    if (thickness > BULKY_THICKNESS) {
      findings.add(
          Finding.warning(
                  Code.IMPLAUSIBLE_SOLID,
                  path.text(),
                  path.name()
                      + " weighs "
                      + findings.mass(density * volume)
                      + " as one solid of "
                      + findings.density(density)
                      + ", on average "
                      + findings.length(thickness)
                      + " thick. No aircraft part is so massive. If it is an outer shape, give it its `mass`, or export it as surfaces or a mesh and give a `thickness`; otherwise check its length unit.")
              .about(path.name()));
    }
  }
}
