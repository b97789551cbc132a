package org.massinertia.model.tree;

import org.jspecify.annotations.Nullable;
import org.massinertia.model.space.CoordinatePlane;
import org.massinertia.model.space.Frame;

/**
 * How a definition stands in its parent.
 *
 * @param quantity multiplies the whole subtree, at one place
 * @param mirror a plane of the parent's frame in which a twin is added
 */
public record Placing(Frame frame, double quantity, @Nullable CoordinatePlane mirror) {
  public static final Placing IN_PLACE = at(Frame.IDENTITY);

  public static Placing at(Frame frame) {
    return new Placing(frame, 1, null);
  }
}
