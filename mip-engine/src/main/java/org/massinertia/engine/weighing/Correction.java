package org.massinertia.engine.weighing;

import org.jspecify.annotations.Nullable;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.CoordinatePlane;
import org.massinertia.model.space.Frame;

/**
 * Rescales a component to its known mass M with k = (M − W) / (modelled − W), W being the weighed
 * mass in it, and then applies its factor. Its members must have been corrected before.
 */
final class Correction {
  private static final double ROUNDING = 1e-9;
  private static final double LARGEST_USUAL = 2;

  private Correction() {}

  /**
   * With {@code uniform}, the bodies stand at unit density and k is their density, not a
   * correction.
   */
  static Component.Corrected of(Component component, boolean uniform, Findings findings) {
    MassProperties fixed = MassProperties.ZERO, free = MassProperties.ZERO;
    Box bounds = null;
    for (Substance substance : component.substances()) {
      free = free.plus(substance.whole());
      bounds = union(bounds, substance.bounds());
    }
    for (Component.Member member : component.members()) {
      Component.Corrected inner = member.component().corrected();
      if (inner.bounds() != null) {
        fixed = plus(fixed, inner.fixed(), member.frame(), member.quantity());
        free = plus(free, inner.free(), member.frame(), member.quantity());
        bounds = union(bounds, inner.bounds().toParent(member.frame()));
      }
    }
    CoordinatePlane symmetric = component.specification().symmetric();
    if (symmetric != null && bounds != null) {
      fixed = plus(fixed, fixed, symmetric.reflection(), 1);
      free = plus(free, free, symmetric.reflection(), 1);
      bounds = bounds.union(bounds.toParent(symmetric.reflection()));
    }
    double coefficient = coefficient(component, fixed.mass(), free.mass(), findings);
    TreePath path = component.path();
    if (!uniform
        && !component.isShort()
        && (coefficient > LARGEST_USUAL || coefficient < 1 / LARGEST_USUAL)) {
      findings.add(
          Finding.warning(
                  Code.LARGE_CORRECTION,
                  path.text(),
                  path.name()
                      + " is rescaled by "
                      + Findings.figure(coefficient)
                      + " to meet its known mass, so the model says little about how that mass is distributed. Check the mass, the densities and the units.")
              .about(path.name()));
    }
    double factor = component.specification().factor();
    if (factor != 1 && fixed.hasMass()) {
      findings.add(
          Finding.info(
              Code.WEIGHED_NOT_SCALED,
              path.text(),
              "The factor of "
                  + path.name()
                  + " leaves out the "
                  + findings.mass(fixed.mass())
                  + " in it that are weighed."));
    }
    double scale = coefficient * factor;
    free = free.scaled(scale);
    if (component.isWeighed()) {
      fixed = fixed.plus(free);
      free = MassProperties.ZERO;
    }
    return new Component.Corrected(fixed, free, uniform ? 1 : coefficient, scale, bounds);
  }

  private static double coefficient(
      Component component, double weighed, double rest, Findings findings) {
    Double known = component.content().knownMass();
    if (known == null || (rest == 0 && Math.abs(known - weighed) <= ROUNDING * known)) {
      return 1;
    }
    if (rest > 0 && known > weighed) {
      return (known - weighed) / rest;
    }
    String stated = component.path().name() + " is to weigh " + findings.mass(known) + ", but ";
    if (rest == 0) {
      findings.refuse(
          Code.NOTHING_TO_CORRECT,
          component.path().text(),
          stated
              + "it holds "
              + findings.mass(weighed)
              + " that are weighed and nothing else that a correction could rescale.",
          "Remove its `mass`, or add an item for the difference.");
    } else {
      findings.refuse(
          Code.CORRECTION_NOT_POSITIVE,
          component.path().text(),
          stated
              + "the weighed parts in it already make "
              + findings.mass(weighed)
              + ", so the correction coefficient for the rest would not be positive.",
          "Check its `mass` and those of the weighed parts.");
    }
    return 1;
  }

  private static MassProperties plus(
      MassProperties sum, MassProperties part, Frame frame, double quantity) {
    return part.isNothing() ? sum : sum.plus(part.toParent(frame).repeated(quantity));
  }

  private static Box union(@Nullable Box first, Box second) {
    return first == null ? second : first.union(second);
  }
}
