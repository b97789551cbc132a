package org.massinertia.model.mass;

import org.massinertia.model.space.Vec3;

/** Standard deviations of a mass, of its centre and of its central inertia. */
public record Sigma(double mass, Vec3 cg, Inertia inertia) {}
