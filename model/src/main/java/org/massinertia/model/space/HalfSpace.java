package org.massinertia.model.space;

/**
 * The points with normal · p &lt; offset. The unit normal points out of it.
 *
 * @param closed whether the plane itself belongs to it, which matters to skins, lines and points
 */
public record HalfSpace(Vec3 normal, double offset, boolean closed) {
  /** All that has not reached the plane through a point, when moving along the unit normal. */
  public static HalfSpace before(Vec3 point, Vec3 normal) {
    return new HalfSpace(normal, normal.dot(point), false);
  }

  /** The distance beyond the plane: negative inside. */
  public double distance(Vec3 point) {
    return normal.dot(point) - offset;
  }

  public boolean contains(Vec3 point) {
    double distance = distance(point);
    return distance < 0 || (closed && distance == 0);
  }

  public HalfSpace complement() {
    return new HalfSpace(normal.negated(), -offset, !closed);
  }

  /** This half-space, given in a frame's parent, in that frame's own coordinates. */
  public HalfSpace toLocal(Frame frame) {
    return new HalfSpace(
        frame.directionToLocal(normal), offset - normal.dot(frame.origin()), closed);
  }
}
