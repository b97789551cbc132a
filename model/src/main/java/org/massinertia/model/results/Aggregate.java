package org.massinertia.model.results;

import java.util.List;
import org.massinertia.model.space.Vec3;

/**
 * A fuselage, a wing, a tail. Without a stiffness axis it is one compartment.
 *
 * @param axis the points of the stiffness axis in the aircraft's frame; empty without one
 */
public record Aggregate(
    String name, Estimate estimate, List<Vec3> axis, List<Compartment> compartments) {}
