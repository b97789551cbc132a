package org.massinertia.geometry.mesh;

import org.massinertia.model.space.Box;
import org.massinertia.model.space.HalfSpace;
import org.massinertia.model.space.Vec3;

/**
 * A half-space that takes what it contains. Its answers depend on the points alone, so triangles
 * that share an edge are cut at the very same place.
 *
 * @param blur a point this near to the plane lies in it, so a rib at a station goes whole to one
 *     side
 */
record Cut(HalfSpace half, double blur) {
  boolean takes(Vec3 point) {
    double distance = half.distance(point);
    return half.closed() ? distance <= blur : distance < -blur;
  }

  boolean takesAll(Box box) {
    return half.distance(box.centre()) + box.reach(half.normal()) < -4 * blur;
  }

  boolean takesNone(Box box) {
    return half.distance(box.centre()) - box.reach(half.normal()) > 4 * blur;
  }

  Vec3 crossing(Vec3 taken, Vec3 left) {
    double before = half.distance(taken), beyond = half.distance(left);
    return before >= -blur
        ? taken
        : beyond <= blur ? left : taken.towards(left, before / (before - beyond));
  }
}
