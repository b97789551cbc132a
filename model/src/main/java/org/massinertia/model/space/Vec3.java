package org.massinertia.model.space;

import org.jspecify.annotations.Nullable;

/** A point or a direction. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);
  public static final Vec3 X = new Vec3(1, 0, 0);
  public static final Vec3 Y = new Vec3(0, 1, 0);
  public static final Vec3 Z = new Vec3(0, 0, 1);

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  public Vec3 negated() {
    return new Vec3(0 - x, 0 - y, 0 - z);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distanceTo(Vec3 other) {
    return minus(other).length();
  }

  /** The direction of this vector, which must not be zero. */
  public Vec3 unit() {
    double length = length();
    if (!(length > 0)) {
      throw new IllegalArgumentException("A vector of no length has no direction");
    }
    return new Vec3(x / length, y / length, z / length);
  }

  /** What is left of this vector when its part along a unit direction is taken away. */
  public Vec3 normalTo(Vec3 direction) {
    return minus(direction.times(dot(direction)));
  }

  /** The point that lies the given share of the way to another. */
  public Vec3 towards(Vec3 other, double share) {
    return plus(other.minus(this).times(share));
  }

  /** The coordinate on axis 0, 1 or 2. */
  public double get(int axis) {
    return switch (axis) {
      case 0 -> x;
      case 1 -> y;
      case 2 -> z;
      default -> throw new IndexOutOfBoundsException(axis);
    };
  }

  // A record's own is slow until Java has compiled it, and this is asked of every part.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vec3 that
        && Double.compare(x, that.x) == 0
        && Double.compare(y, that.y) == 0
        && Double.compare(z, that.z) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Double.hashCode(x) + Double.hashCode(y)) + Double.hashCode(z);
  }

  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
  }
}
