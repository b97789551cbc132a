package org.massinertia.geometry.rfunction.contour;

import org.massinertia.model.space.Vec3;

/** Four corners in right-handed order, and what is left to decide between them. */
final class Tetrahedron {
  final Vertex[] corners;
  Decision decision;

  Tetrahedron(Vertex[] corners, Decision decision) {
    this.corners = corners;
    this.decision = decision;
    for (Vertex corner : corners) corner.around.add(this);
  }

  @SuppressWarnings("ReferenceEquality")
  int placeOf(Vertex vertex) {
    for (int k = 0; k < 4; k++) if (corners[k] == vertex) return k;
    return -1;
  }

  Vec3 centre() {
    return corners[0]
        .point
        .plus(corners[1].point)
        .plus(corners[2].point)
        .plus(corners[3].point)
        .times(0.25);
  }

  /** Takes it out of the mesh, as lying outside the body. */
  void discard() {
    for (Vertex corner : corners) {
      corner.around.remove(this);
      corner.exposed = true;
    }
  }
}
