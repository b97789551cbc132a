package org.massinertia.engine.control;

import org.massinertia.engine.weighing.Component;
import org.massinertia.engine.weighing.Findings;
import org.massinertia.engine.weighing.Substance;
import org.massinertia.engine.weighing.TreePath;
import org.massinertia.engine.weighing.WeighedAircraft;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;
import org.massinertia.model.tree.Measured;

/**
 * Findings for tensors that no body can have, and for densities and sizes that hint at a wrong
 * unit.
 */
public final class Plausibility {
  // Lighter than any foam, and heavier than osmium, in kg/m3.
  private static final double LIGHTEST = 10;
  private static final double HEAVIEST = 23_000;
  private static final double SMALLEST_MODEL = 0.02;
  private static final double LARGEST_MODEL = 200;
  // Typed moments are rounded, and a flat plate meets the triangle inequality with nothing to
  // spare.
  private static final double TYPED_ROUNDING = 1e-6;

  private Plausibility() {}

  public static void check(WeighedAircraft aircraft, Findings findings) {
    for (Component component : aircraft.components()) {
      for (Substance substance : component.substances()) {
        if (substance instanceof Substance.Lump lump) {
          checkTensor(lump.whole(), component.path(), findings);
        } else if (substance instanceof Substance.Filled filled) {
          checkDensity(filled.density() * component.innerScale(1), component, findings);
        }
      }
      checkMeasured(component, findings);
    }
    Box bounds = aircraft.root().component().bounds();
    double size = bounds == null ? 0 : bounds.diagonal();
    String name = aircraft.root().path().name();
    if (size > LARGEST_MODEL || (size > 0 && size < SMALLEST_MODEL)) {
      findings.add(
          Finding.warning(
              "implausible-size",
              "",
              "The whole of "
                  + name
                  + " measures "
                  + Findings.figure(size)
                  + " m across. Check the length units."));
    }
    if (!aircraft.root().properties().hasMass()) {
      findings.add(Finding.error("no-mass", "", name + " weighs nothing."));
    }
  }

  private static void checkTensor(MassProperties item, TreePath path, Findings findings) {
    if (item.inertia().equals(Inertia.ZERO)) {
      return;
    }
    Vec3 moments = item.principal().moments();
    double slack = TYPED_ROUNDING * Math.abs(moments.z());
    String broken;
    if (moments.x() < -slack) {
      broken = "one is negative";
    } else if (moments.x() + moments.y() < moments.z() - slack) {
      broken =
          "they break the triangle inequality, since the largest exceeds the sum of the other two";
    } else if (!item.hasMass()) {
      broken = "it has no mass";
    } else {
      return;
    }
    findings.add(
        Finding.error(
            "impossible-tensor",
            path.text(),
            path.name()
                + " has an inertia that no body can have. Its principal moments are "
                + Findings.figure(moments.x())
                + ", "
                + Findings.figure(moments.y())
                + " and "
                + Findings.figure(moments.z())
                + " kg m2: "
                + broken
                + "."));
  }

  private static void checkDensity(double density, Component component, Findings findings) {
    if ((density < LIGHTEST && !component.awaitsMassFromAbove()) || density > HEAVIEST) {
      TreePath path = component.path();
      findings.add(
          Finding.warning(
              "implausible-density",
              path.text(),
              path.name()
                  + " has a density of "
                  + Findings.figure(density)
                  + " kg/m3, which no structural material has. Check the units of its density, mass and size."));
    }
  }

  // CATIA's own measure of a part is a check on the geometry that was exported with it.
  private static void checkMeasured(Component component, Findings findings) {
    Measured measured = component.specification().measured();
    MassProperties own = component.properties(1);
    if (measured == null || own.volume() == 0 || component.specification().symmetric() != null) {
      return;
    }
    MassProperties catia = measured.properties();
    boolean otherVolume = catia.volume() > 0 && Math.abs(own.volume() / catia.volume() - 1) > 0.02;
    boolean otherCentre =
        catia.hasMass() && own.cg().distanceTo(catia.cg()) > 0.05 * own.gyration().length();
    if (otherVolume || otherCentre) {
      TreePath path = component.path();
      findings.add(
          Finding.warning(
              "measured-differs",
              path.text(),
              "The geometry of "
                  + path.name()
                  + " differs from what CATIA measured: a volume of "
                  + Findings.figure(own.volume())
                  + " against "
                  + Findings.figure(catia.volume())
                  + " m3, with the centres "
                  + Findings.figure(own.cg().distanceTo(catia.cg()))
                  + " m apart. Export both from the same revision."));
    }
  }
}
