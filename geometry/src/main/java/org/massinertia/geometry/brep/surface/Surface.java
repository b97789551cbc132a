package org.massinertia.geometry.brep.surface;

import java.util.List;
import org.massinertia.model.space.Vec3;

/** A parametric surface. Direction 0 is u and direction 1 is v; the normal is Su × Sv. */
public interface Surface {
  /** Evaluates a surface for one thread. */
  @FunctionalInterface
  interface Probe {
    /**
     * Writes the point, Su and Sv into nine places.
     *
     * @param moving the direction in which the next calls are likely to differ from this one
     */
    void at(double u, double v, int moving, double[] out);
  }

  Probe probe();

  /** Ascending parameters from the start to the end, maybe infinite, between which it is smooth. */
  double[] breaks(int direction);

  /** Whether the lines along this direction are straight and evenly parametrised. */
  default boolean isStraight(int direction) {
    return false;
  }

  /**
   * Parameters from which to look for the point nearest to a given one, as pairs of u and v.
   *
   * @param thorough whether to search more finely, after a failure
   */
  List<double[]> seeds(Vec3 point, boolean thorough);

  /** Whether this parameter is an angle in radians. */
  default boolean isAngle(int direction) {
    return false;
  }
}
