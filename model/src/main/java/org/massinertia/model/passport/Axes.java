package org.massinertia.model.passport;

import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/** The direction of the project's axes on the aircraft. All three sets are right-handed. */
public enum Axes {
  /** x aft, y right, z up. */
  STRUCTURAL,
  /** x forward, y right, z down. */
  BODY,
  /** x forward, y up, z right. */
  GOST;

  public Vec3 aft() {
    return this == STRUCTURAL ? Vec3.X : Vec3.X.negated();
  }

  public Vec3 right() {
    return this == GOST ? Vec3.Z : Vec3.Y;
  }

  public Vec3 up() {
    return aft().cross(right());
  }

  /** The structural axes as a frame in these: {@code toLocal} with it converts to them. */
  public Frame structural() {
    return new Frame(Vec3.ZERO, aft(), right(), up());
  }
}
