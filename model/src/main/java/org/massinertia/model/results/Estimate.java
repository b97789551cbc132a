package org.massinertia.model.results;

import org.jspecify.annotations.Nullable;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.mass.Sigma;

/** Mass properties with their standard deviations, where the input has any. */
public record Estimate(MassProperties properties, @Nullable Sigma sigma) {
  public static Estimate of(MassProperties properties) {
    return new Estimate(properties, null);
  }
}
