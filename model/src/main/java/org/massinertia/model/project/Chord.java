package org.massinertia.model.project;

import org.massinertia.model.passport.Axes;
import org.massinertia.model.space.Vec3;

/**
 * The mean aerodynamic chord.
 *
 * @param leadingEdge its x coordinate in the project's axes
 */
public record Chord(double leadingEdge, double length) {
  /** The distance of a point aft of the leading edge, in percent of the chord. */
  public double percent(Vec3 point, Axes axes) {
    return 100 * axes.aft().x() * (point.x() - leadingEdge) / length;
  }

  /** The x coordinate that lies at a percentage of the chord. */
  public double station(double percent, Axes axes) {
    return leadingEdge + axes.aft().x() * percent * length / 100;
  }
}
