package org.massinertia.geometry.mesh;

/** A body that can give its whole surface as a closed mesh, fine enough to print. */
public interface Meshable {
  /**
   * The surface, in metres.
   *
   * @param deviation how far the triangles may lie from the true surface, as a share of the body's
   *     diagonal
   */
  TriangleMesh surface(double deviation);
}
