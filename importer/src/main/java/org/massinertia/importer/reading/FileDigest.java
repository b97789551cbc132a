package org.massinertia.importer.reading;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A file's SHA-256, with the state that the file had before it was hashed. */
public record FileDigest(FileState state, long bytes, String sha256) {
  /** A new one for each of 20,000 files would be a gigabyte of garbage. */
  private static final ThreadLocal<byte[]> BUFFER =
      ThreadLocal.withInitial(() -> new byte[1 << 16]);

  /** Reads the whole file. */
  public static FileDigest of(ModelFile file) {
    try (InputStream in = Files.newInputStream(file.path())) {
      FileState state = FileState.of(file.path());
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      byte[] buffer = BUFFER.get();
      long bytes = 0;
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        digest.update(buffer, 0, count);
        bytes += count;
      }
      return new FileDigest(state, bytes, HexFormat.of().formatHex(digest.digest()));
    } catch (IOException e) {
      throw file.unreadable(e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }
}
