package org.massinertia.model.mass;

import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/** Moments and products of inertia. Products are positive integrals: ixy = +∫xy dm. */
public record Inertia(double ixx, double iyy, double izz, double ixy, double ixz, double iyz) {
  public static final Inertia ZERO = new Inertia(0, 0, 0, 0, 0, 0);

  /** The inertia of a point mass about a place from which it lies at the given offset. */
  public static Inertia ofPoint(double mass, Vec3 offset) {
    double x = offset.x(), y = offset.y(), z = offset.z();
    return new Inertia(
        mass * (y * y + z * z),
        mass * (x * x + z * z),
        mass * (x * x + y * y),
        mass * x * y,
        mass * x * z,
        mass * y * z);
  }

  public Inertia plus(Inertia other) {
    return new Inertia(
        ixx + other.ixx,
        iyy + other.iyy,
        izz + other.izz,
        ixy + other.ixy,
        ixz + other.ixz,
        iyz + other.iyz);
  }

  public Inertia times(double factor) {
    return new Inertia(
        ixx * factor, iyy * factor, izz * factor, ixy * factor, ixz * factor, iyz * factor);
  }

  /** The same moments with the other sign of the products. */
  public Inertia withProductsNegated() {
    return new Inertia(ixx, iyy, izz, 0 - ixy, 0 - ixz, 0 - iyz);
  }

  /** The inertia tensor applied to a vector. */
  public Vec3 apply(Vec3 v) {
    return new Vec3(
        ixx * v.x() - ixy * v.y() - ixz * v.z(),
        iyy * v.y() - ixy * v.x() - iyz * v.z(),
        izz * v.z() - ixz * v.x() - iyz * v.y());
  }

  /** This inertia, given in a frame's axes, in the axes of the frame's parent: R I Rᵀ. */
  public Inertia toParent(Frame frame) {
    Vec3 x = frame.directionToLocal(Vec3.X);
    Vec3 y = frame.directionToLocal(Vec3.Y);
    Vec3 z = frame.directionToLocal(Vec3.Z);
    Vec3 alongX = apply(x);
    Vec3 alongY = apply(y);
    return new Inertia(
        x.dot(alongX),
        y.dot(alongY),
        z.dot(apply(z)),
        0 - y.dot(alongX),
        0 - z.dot(alongX),
        0 - z.dot(alongY));
  }

  /** The six values in the order ixx, iyy, izz, ixy, ixz, iyz. */
  public double[] toArray() {
    return new double[] {ixx, iyy, izz, ixy, ixz, iyz};
  }

  public boolean isZero() {
    return ixx == 0 && iyy == 0 && izz == 0 && ixy == 0 && ixz == 0 && iyz == 0;
  }

  public boolean isFinite() {
    return Double.isFinite(ixx + iyy + izz + ixy + ixz + iyz);
  }
}
