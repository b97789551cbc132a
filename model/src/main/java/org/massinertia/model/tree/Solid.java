package org.massinertia.model.tree;

import org.jspecify.annotations.Nullable;
import org.massinertia.model.body.Body;

/**
 * A body of a part, with what its own file says that it is made of.
 *
 * @param density in kg/m3
 * @param material without a density it is looked up in the project's materials
 */
public record Solid(Body body, @Nullable Double density, @Nullable String material) {
  public static Solid of(Body body) {
    return new Solid(body, null, null);
  }
}
