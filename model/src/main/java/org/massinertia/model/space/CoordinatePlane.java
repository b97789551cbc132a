package org.massinertia.model.space;

/** A plane through two axes of a frame, used as a mirror. */
public enum CoordinatePlane {
  XY,
  XZ,
  YZ;

  /** The left-handed frame that reflects in this plane whatever it places. */
  public Frame reflection() {
    return new Frame(
        Vec3.ZERO,
        this == YZ ? Vec3.X.negated() : Vec3.X,
        this == XZ ? Vec3.Y.negated() : Vec3.Y,
        this == XY ? Vec3.Z.negated() : Vec3.Z);
  }
}
