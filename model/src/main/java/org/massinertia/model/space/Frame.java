package org.massinertia.model.space;

/**
 * An orthonormal frame given in its parent's. It is left-handed where it places a mirrored twin.
 * The constructor trusts its axes; {@link #fromDirections} makes them orthonormal.
 */
public record Frame(Vec3 origin, Vec3 x, Vec3 y, Vec3 z) {
  public static final Frame IDENTITY = new Frame(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z);

  public static Frame at(Vec3 origin) {
    return new Frame(origin, Vec3.X, Vec3.Y, Vec3.Z);
  }

  /** The right-handed frame with x along the first direction and y as near the second as can be. */
  public static Frame fromDirections(Vec3 origin, Vec3 x, Vec3 y) {
    Vec3 unitX = x.unit();
    Vec3 unitY = y.normalTo(unitX).unit();
    return new Frame(origin, unitX, unitY, unitX.cross(unitY));
  }

  /** Turned by degrees about the parent's x, then its y, then its z. */
  public static Frame fromRotation(Vec3 origin, Vec3 degrees) {
    double cx = cos(degrees.x()), sx = sin(degrees.x());
    double cy = cos(degrees.y()), sy = sin(degrees.y());
    double cz = cos(degrees.z()), sz = sin(degrees.z());
    Frame aboutX = new Frame(Vec3.ZERO, Vec3.X, new Vec3(0, cx, sx), new Vec3(0, -sx, cx));
    Frame aboutY = new Frame(Vec3.ZERO, new Vec3(cy, 0, -sy), Vec3.Y, new Vec3(sy, 0, cy));
    Frame aboutZ = new Frame(origin, new Vec3(cz, sz, 0), new Vec3(-sz, cz, 0), Vec3.Z);
    return aboutZ.place(aboutY.place(aboutX));
  }

  // Quarter turns are exact, so that a part turned by 90 degrees gains no product of inertia.
  private static double sin(double degrees) {
    return degrees % 180 == 0 ? 0 : Math.sin(Math.toRadians(degrees));
  }

  private static double cos(double degrees) {
    return Math.abs(degrees % 180) == 90 ? 0 : Math.cos(Math.toRadians(degrees));
  }

  public Vec3 directionToParent(Vec3 local) {
    return new Vec3(
        x.x() * local.x() + y.x() * local.y() + z.x() * local.z(),
        x.y() * local.x() + y.y() * local.y() + z.y() * local.z(),
        x.z() * local.x() + y.z() * local.y() + z.z() * local.z());
  }

  public Vec3 pointToParent(Vec3 local) {
    return origin.plus(directionToParent(local));
  }

  public Vec3 directionToLocal(Vec3 direction) {
    return new Vec3(x.dot(direction), y.dot(direction), z.dot(direction));
  }

  public Vec3 pointToLocal(Vec3 point) {
    return directionToLocal(point.minus(origin));
  }

  /** A frame that is given in this one, seen from this one's parent. */
  public Frame place(Frame child) {
    if (child.isIdentity()) {
      return this;
    }
    return new Frame(
        pointToParent(child.origin),
        directionToParent(child.x),
        directionToParent(child.y),
        directionToParent(child.z));
  }

  /** The parent's frame, seen from this one. */
  public Frame inverse() {
    return toLocal(IDENTITY);
  }

  /** A frame that is given in this one's parent, seen from this one. */
  public Frame toLocal(Frame other) {
    return new Frame(
        pointToLocal(other.origin),
        directionToLocal(other.x),
        directionToLocal(other.y),
        directionToLocal(other.z));
  }

  public boolean isIdentity() {
    return origin.equals(Vec3.ZERO) && x.equals(Vec3.X) && y.equals(Vec3.Y) && z.equals(Vec3.Z);
  }

  public boolean isRightHanded() {
    return x.cross(y).dot(z) > 0;
  }
}
