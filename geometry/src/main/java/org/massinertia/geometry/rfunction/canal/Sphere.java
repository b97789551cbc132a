package org.massinertia.geometry.rfunction.canal;

import org.massinertia.model.space.Vec3;

/**
 * One sphere of a canal, with the first and second derivatives of its centre and radius along the
 * route.
 */
record Sphere(
    Vec3 centre,
    Vec3 velocity,
    Vec3 acceleration,
    double radius,
    double growth,
    double growthRate) {
  /** The unit direction of the route. */
  Vec3 tangent() {
    return velocity.unit();
  }

  /** The sine of the angle at which the surface opens. */
  double flare() {
    return growth / velocity.length();
  }

  /**
   * The centre of the circle in which the sphere, made smaller by an inset, touches its envelope.
   */
  Vec3 contact(double inset) {
    return centre.minus(tangent().times((radius - inset) * flare()));
  }

  /** How near the envelope is to folding over at a distance from the centre: it does at 1. */
  double strain(double distance) {
    double speed = velocity.length(), flare = flare();
    double turning =
        acceleration.normalTo(tangent()).length()
            + Math.abs(acceleration.dot(tangent()) * flare - growthRate);
    return flare * flare + distance * turning / (speed * speed);
  }
}
