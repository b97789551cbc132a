package org.massinertia.geometry.brep.topology;

import org.massinertia.model.space.Vec3;

/** An edge as one loop runs through it. */
public record EdgeUse(Edge edge, boolean forward) {
  public Vec3 start() {
    return forward ? edge.start() : edge.end();
  }

  public Vec3 end() {
    return forward ? edge.end() : edge.start();
  }

  public EdgeUse reversed() {
    return new EdgeUse(edge, !forward);
  }
}
