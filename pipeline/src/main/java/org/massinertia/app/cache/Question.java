package org.massinertia.app.cache;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.massinertia.model.body.OverlapEffort;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.HalfSpace;
import org.massinertia.model.space.Vec3;

/** What a body is asked, bit for bit, as the key of its answer. The first byte tells the kind. */
final class Question {
  private static final byte MOMENTS = 0, CUT = 1, BOUNDS = 2, FINDINGS = 3, WORK = 4, OVERLAP = 5;
  private static final int BYTES_OF_A_PLANE = 4 * Double.BYTES + 1;

  private Question() {}

  static ByteBuffer moments(List<HalfSpace> region, double tolerance) {
    return of(MOMENTS, region, tolerance);
  }

  static ByteBuffer cut(List<HalfSpace> planes, double tolerance) {
    return of(CUT, planes, tolerance);
  }

  static ByteBuffer bounds() {
    return of(BOUNDS, List.of(), 0);
  }

  static ByteBuffer findings(double tolerance) {
    return of(FINDINGS, List.of(), tolerance);
  }

  static ByteBuffer work(double tolerance) {
    return of(WORK, List.of(), tolerance);
  }

  static ByteBuffer overlap(String otherKey, Frame place, OverlapEffort effort) {
    byte[] other = otherKey.getBytes(StandardCharsets.UTF_8);
    ByteBuffer key = ByteBuffer.allocate(1 + 15 * Double.BYTES + other.length).put(OVERLAP);
    key.putLong(effort.lines()).putDouble(effort.slight()).putLong(effort.mostWork());
    List.of(place.origin(), place.x(), place.y(), place.z()).forEach(vector -> put(vector, key));
    return key.put(other).flip();
  }

  private static ByteBuffer of(byte kind, List<HalfSpace> planes, double tolerance) {
    ByteBuffer key = ByteBuffer.allocate(1 + Double.BYTES + BYTES_OF_A_PLANE * planes.size());
    key.put(kind).putDouble(tolerance);
    for (HalfSpace plane : planes) {
      put(plane.normal(), key).putDouble(plane.offset()).put((byte) (plane.closed() ? 1 : 0));
    }
    return key.flip();
  }

  private static ByteBuffer put(Vec3 vector, ByteBuffer key) {
    return key.putDouble(vector.x()).putDouble(vector.y()).putDouble(vector.z());
  }
}
