package org.massinertia.engine.control;

import java.util.List;
import org.massinertia.engine.weighing.Component;
import org.massinertia.engine.weighing.Findings;
import org.massinertia.engine.weighing.Substance;
import org.massinertia.engine.weighing.TreePath;
import org.massinertia.engine.weighing.WeighedAircraft;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Unit;
import org.massinertia.model.passport.Units;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;
import org.massinertia.model.tree.Measured;

/**
 * Findings for tensors that no body can have, and for densities and sizes that hint at a wrong
 * unit.
 */
public final class Plausibility {
  // In metres: smaller than any drone, and larger than any aeroplane.
  private static final double SMALLEST_MODEL = 0.02;
  private static final double LARGEST_MODEL = 200;

  // An aggregate in metres that is read as millimetres is at most a thousandth of the aircraft.
  private static final double SMALLEST_AGGREGATE = 1 / 400.0;
  // Typed moments are rounded, and a flat plate meets the triangle inequality with nothing to
  // spare.
  private static final double TYPED_ROUNDING = 1e-6;

  // A plate lies on the edge of the triangle inequality, and three digits can push it 1% past.
  private static final double THREE_DIGITS = 0.01;

  private Plausibility() {}

  public static void check(
      WeighedAircraft aircraft, boolean bareFile, Units units, Findings findings) {
    for (Component component : aircraft.components()) {
      for (Substance substance : component.substances()) {
        if (substance instanceof Substance.Lump lump) {
          checkTensor(lump.whole(), component.path(), units.inertia(), findings);
        }
      }
      checkMeasured(component, units.length(), findings);
    }
    SolidsCheck solids = new SolidsCheck(findings);
    solids.check(aircraft.root(), false);
    aircraft.loads().values().stream()
        .flatMap(List::stream)
        .forEach(load -> solids.check(load, true));
    StrayTables.check(aircraft.root(), findings);
    Box bounds = aircraft.root().component().bounds();
    double size = bounds == null ? 0 : bounds.diagonal();
    String name = aircraft.root().path().name();
    if (size > LARGEST_MODEL || (size > 0 && size < SMALLEST_MODEL)) {
      findings.add(
          Finding.warning(
              Code.IMPLAUSIBLE_SIZE,
              "",
              "The whole of "
                  + name
                  + " measures "
                  + findings.length(size)
                  + (size > LARGEST_MODEL
                      ? " across. Check"
                      : " across. Unless it is one small part, check")
                  + " the length units."));
    } else if (!bareFile) {
      aircraft
          .root()
          .component()
          .members()
          .forEach(member -> checkAggregate(member.component(), size, findings));
    }
    if (!aircraft.root().properties().hasMass()) {
      findings.add(Finding.error(Code.NO_MASS, "", name + " weighs nothing."));
    }
  }

  private static void checkAggregate(Component aggregate, double whole, Findings findings) {
    Box bounds = aggregate.bounds();
    if (bounds != null
        && aggregate.properties(1).volume() > 0
        && bounds.diagonal() < SMALLEST_AGGREGATE * whole) {
      TreePath path = aggregate.path();
      findings.add(
          Finding.warning(
                  Code.IMPLAUSIBLE_SIZE,
                  path.text(),
                  path.name()
                      + " measures "
                      + findings.length(bounds.diagonal())
                      + " across, in an aircraft of "
                      + findings.length(whole)
                      + ". Check the length units of both.")
              .about(path.name()));
    }
  }

  private static void checkTensor(
      MassProperties item, TreePath path, Unit unit, Findings findings) {
    if (item.inertia().isZero()) {
      return;
    }
    // An item that is taken off has the inertia of a body, negated.
    Vec3 moments = item.scaled(item.mass() < 0 ? -1 : 1).principal().moments();
    double slack = TYPED_ROUNDING * Math.abs(moments.z());
    String broken;
    if (moments.x() < -slack) {
      broken = "one is negative";
    } else if (moments.x() + moments.y() < moments.z() * (1 - THREE_DIGITS)) {
      broken =
          "they break the triangle inequality, since the largest exceeds the sum of the other two";
    } else if (!item.hasMass()) {
      broken = "it has no mass";
    } else {
      return;
    }
    findings.add(
        Finding.error(
                Code.IMPOSSIBLE_TENSOR,
                path.text(),
                path.name()
                    + " has an inertia that no body can have. Its principal moments are "
                    + Findings.figure(moments.x() / unit.si())
                    + ", "
                    + Findings.figure(moments.y() / unit.si())
                    + " and "
                    + Findings.figure(moments.z() / unit.si())
                    + " "
                    + unit.symbol()
                    + ": "
                    + broken
                    + ". Check its figures, and the sign of its products.")
            .about(path.name()));
  }

  // CATIA's own measure of a part is a check on the geometry that was exported with it.
  private static void checkMeasured(Component component, Unit length, Findings findings) {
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
      double cube = Math.pow(length.si(), 3);
      TreePath path = component.path();
      findings.add(
          Finding.warning(
                  Code.MEASURED_DIFFERS,
                  path.text(),
                  "The geometry of "
                      + path.name()
                      + " differs from what CATIA measured: a volume of "
                      + Findings.figure(own.volume() / cube)
                      + " against "
                      + Findings.figure(catia.volume() / cube)
                      + " "
                      + length.symbol()
                      + "³, with the centres "
                      + findings.length(own.cg().distanceTo(catia.cg()))
                      + " apart. Export both from the same revision.")
              .about(path.name()));
    }
  }
}
