package org.massinertia.model.body;

/** Triangles to look at, in metres, counter-clockwise from outside. The arrays are not copied. */
public final class DisplayMesh {
  private final float[] positions;
  private final int[] triangles;

  public DisplayMesh(float[] positions, int[] triangles) {
    this.positions = positions;
    this.triangles = triangles;
  }

  /** The x, y and z of each vertex. */
  public float[] positions() {
    return positions;
  }

  /** Three vertex numbers per triangle. */
  public int[] triangles() {
    return triangles;
  }
}
