package org.massinertia.geometry.brep.topology;

import java.util.List;
import org.massinertia.geometry.brep.surface.Surface;
import org.massinertia.model.space.Vec3;

/**
 * A piece of a surface. Without loops it is all of the surface.
 *
 * @param sense how the face's normal stands to the surface's
 * @param vertices of loops that are a single point, such as the apex of a cone
 */
public record Face(
    Surface surface, Sense sense, List<Loop> loops, List<Vec3> vertices, Origin origin) {
  /**
   * The face's normal against the surface's. Where it is not sure, the loops alone tell what they
   * can.
   */
  public enum Sense {
    SAME,
    OPPOSITE,
    LIKELY_SAME,
    LIKELY_OPPOSITE,
    UNKNOWN;

    public boolean isSure() {
      return this == SAME || this == OPPOSITE;
    }

    public boolean isOpposite() {
      return this == OPPOSITE || this == LIKELY_OPPOSITE;
    }

    public Sense flipped() {
      return switch (this) {
        case SAME -> OPPOSITE;
        case OPPOSITE -> SAME;
        case LIKELY_SAME -> LIKELY_OPPOSITE;
        case LIKELY_OPPOSITE -> LIKELY_SAME;
        case UNKNOWN -> UNKNOWN;
      };
    }
  }

  /** The same face with its loops run backwards, after which its sense cannot be trusted. */
  Face turned() {
    return new Face(
        surface, Sense.UNKNOWN, loops.stream().map(Loop::reversed).toList(), vertices, origin);
  }
}
