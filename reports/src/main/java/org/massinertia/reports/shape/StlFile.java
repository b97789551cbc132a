package org.massinertia.reports.shape;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.massinertia.model.body.DisplayMesh;
import org.massinertia.model.space.Vec3;

/** Writes binary STL. */
public final class StlFile {
  private static final int FACET = 50;

  private StlFile() {}

  /** Writes the mesh as it is; its positions must be millimetres, which is what printers assume. */
  public static void write(DisplayMesh mesh, OutputStream out) throws IOException {
    int[] corners = mesh.triangles();
    out.write(
        Arrays.copyOf("MIP binary STL, in millimetres".getBytes(StandardCharsets.US_ASCII), 80));
    ByteBuffer facet = ByteBuffer.allocate(FACET).order(ByteOrder.LITTLE_ENDIAN);
    out.write(facet.putInt(corners.length / 3).array(), 0, Integer.BYTES);
    for (int at = 0; at < corners.length; at += 3) {
      Vec3 a = Shading.vertex(mesh, corners[at]),
          b = Shading.vertex(mesh, corners[at + 1]),
          c = Shading.vertex(mesh, corners[at + 2]);
      facet.clear();
      for (Vec3 v : List.of(Shading.normal(a, b, c), a, b, c))
        facet.putFloat((float) v.x()).putFloat((float) v.y()).putFloat((float) v.z());
      out.write(facet.putShort((short) 0).array());
    }
  }
}
