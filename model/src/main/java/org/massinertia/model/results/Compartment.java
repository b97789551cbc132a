package org.massinertia.model.results;

import org.jspecify.annotations.Nullable;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/**
 * What lies between two cutting planes, in the aircraft's frame.
 *
 * @param frame right-handed, at the middle of its piece of the axis
 * @param from the distance along the axis at which its piece begins
 * @param to the distance at which it ends; 0, like {@code from}, without an axis
 * @param cutNormal of its far plane, which passes through the end of its piece; absent on the last
 */
public record Compartment(
    Estimate estimate, Frame frame, double from, double to, @Nullable Vec3 cutNormal) {
  /** The same compartment in its own frame. */
  public MassProperties local() {
    return estimate.properties().toLocal(frame);
  }
}
