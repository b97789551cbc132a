package org.massinertia.reports;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.passport.Units;
import org.massinertia.model.space.Vec3;

/**
 * A project's empty mass and centering over its runs.
 *
 * @param units those to show it in
 * @param points oldest first
 */
public record Trend(String project, Units units, List<Point> points) {
  /** One run, in kg and m; the centre is absent where there is no mass. */
  public record Point(
      long run, Instant calculated, double mass, @Nullable Vec3 cg, @Nullable Double percentMac) {}

  /** The mass that a point gained on the one before it; absent for the first. */
  public @Nullable Double change(int point) {
    return point == 0 ? null : points.get(point).mass() - points.get(point - 1).mass();
  }
}
