package org.massinertia.engine.weighing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a component holds by itself.
 *
 * @param knownMass to which it is rescaled, with all below it
 * @param lacksDensity some of its bodies stand at unit density, until a known mass settles them
 * @param hasDensity some of its substances have a real mass
 */
record Content(
    List<Substance> substances,
    @Nullable Double knownMass,
    boolean lacksDensity,
    boolean hasDensity) {}
