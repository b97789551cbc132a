package org.massinertia.model.body;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.massinertia.model.space.Vec3;

/** Builds a SHA-256 digest, in hexadecimal, that names something by its content. */
public final class ContentKey {
  private final MessageDigest digest;
  private final ByteBuffer number = ByteBuffer.allocate(Double.BYTES);

  /** Starts a key; the kind keeps apart equal bytes that mean different things. */
  public ContentKey(String kind) {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
    add(kind);
  }

  public ContentKey add(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return add(bytes.length).add(bytes, 0, bytes.length);
  }

  public ContentKey add(double value) {
    return add(number.putDouble(0, value).array(), 0, Double.BYTES);
  }

  public ContentKey add(Vec3 point) {
    return add(point.x()).add(point.y()).add(point.z());
  }

  public ContentKey add(byte[] bytes, int offset, int length) {
    digest.update(bytes, offset, length);
    return this;
  }

  public String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
