package org.massinertia.model.space;

import org.jspecify.annotations.Nullable;

/** An axis-aligned box. */
public record Box(Vec3 min, Vec3 max) {
  public static Box of(Vec3 point) {
    return new Box(point, point);
  }

  public Box union(Box other) {
    return new Box(
        new Vec3(
            Math.min(min.x(), other.min.x()),
            Math.min(min.y(), other.min.y()),
            Math.min(min.z(), other.min.z())),
        new Vec3(
            Math.max(max.x(), other.max.x()),
            Math.max(max.y(), other.max.y()),
            Math.max(max.z(), other.max.z())));
  }

  /** What both hold; null if that has no volume. */
  public @Nullable Box intersection(Box other) {
    Vec3 low =
        new Vec3(
            Math.max(min.x(), other.min.x()),
            Math.max(min.y(), other.min.y()),
            Math.max(min.z(), other.min.z()));
    Vec3 high =
        new Vec3(
            Math.min(max.x(), other.max.x()),
            Math.min(max.y(), other.max.y()),
            Math.min(max.z(), other.max.z()));
    return low.x() < high.x() && low.y() < high.y() && low.z() < high.z()
        ? new Box(low, high)
        : null;
  }

  public double volume() {
    Vec3 size = size();
    return size.x() * size.y() * size.z();
  }

  public Vec3 centre() {
    return min.towards(max, 0.5);
  }

  public Vec3 size() {
    return max.minus(min);
  }

  public double diagonal() {
    return size().length();
  }

  /** How far the box reaches from its centre along a unit direction. */
  public double reach(Vec3 direction) {
    return reach(size(), direction.x(), direction.y(), direction.z());
  }

  private static double reach(Vec3 size, double x, double y, double z) {
    return (Math.abs(x) * size.x() + Math.abs(y) * size.y() + Math.abs(z) * size.z()) / 2;
  }

  /** The box in a frame's parent that holds this box, given in that frame. */
  public Box toParent(Frame frame) {
    Vec3 centre = frame.pointToParent(centre());
    Vec3 size = size(), x = frame.x(), y = frame.y(), z = frame.z();
    Vec3 half =
        new Vec3(
            reach(size, x.x(), y.x(), z.x()),
            reach(size, x.y(), y.y(), z.y()),
            reach(size, x.z(), y.z(), z.z()));
    return new Box(centre.minus(half), centre.plus(half));
  }
}
