package org.massinertia.app.cache;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.massinertia.importer.memory.Shelf;
import org.massinertia.model.body.ContentKey;

/**
 * A file for each key. Each begins with a digest of the build, the key and its own content, so one
 * that is damaged, stale or under another's name reads as absent.
 */
final class EntryFolder implements Shelf {
  private static final int DIGEST_LENGTH = 64;
  private static final long LARGEST_ENTRY = 64L << 20;
  private static final long MOST_BYTES = 1L << 30;
  private static final long BLOCK = 4096;
  private static final Duration BETWEEN_PRUNINGS = Duration.ofDays(1);
  private static final String ENDING = ".body";

  private record Entry(Path file, long bytes, FileTime written) {}

  private final Path folder;
  private final String build;

  EntryFolder(Path folder, String build) {
    this.folder = folder;
    this.build = build;
  }

  @Override
  public Optional<ByteBuffer> read(String key) {
    try {
      Path file = file(key);
      // Of an absent file, the length is 0 and no exception.
      long size = file.toFile().length();
      if (size < DIGEST_LENGTH || size > LARGEST_ENTRY) {
        return Optional.empty();
      }
      byte[] bytes = new byte[(int) size];
      try (RandomAccessFile entry = new RandomAccessFile(file.toFile(), "r")) {
        entry.readFully(bytes);
      }
      int length = bytes.length - DIGEST_LENGTH;
      return Arrays.equals(digest(key, bytes, DIGEST_LENGTH), Arrays.copyOf(bytes, DIGEST_LENGTH))
          ? Optional.of(ByteBuffer.wrap(bytes, DIGEST_LENGTH, length))
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /**
   * Writes in place: whoever meets half a file, after a crash or from another run, finds its digest
   * wrong.
   */
  @Override
  public void write(String key, byte[] content) {
    Path file = file(key);
    byte[] bytes =
        ByteBuffer.allocate(DIGEST_LENGTH + content.length)
            .put(digest(key, content, 0))
            .put(content)
            .array();
    try {
      Path shelf = Objects.requireNonNull(file.getParent());
      if (!Files.isDirectory(shelf)) {
        Files.createDirectories(shelf);
      }
      Files.write(file, bytes);
    } catch (IOException unwritable) {
      // A full or read-only disk costs only the next run's time.
    }
  }

  /** Once a day at most, removes the oldest entries beyond the size limit. */
  void prune() {
    Path marker = folder.resolve("pruned");
    try {
      boolean first = !Files.exists(marker);
      if (first
          || Files.getLastModifiedTime(marker)
              .toInstant()
              .plus(BETWEEN_PRUNINGS)
              .isBefore(Instant.now())) {
        Files.writeString(marker, Instant.now().toString());
        if (!first) {
          keepNewest(MOST_BYTES);
        }
      }
    } catch (IOException | UncheckedIOException changedMeanwhile) {
      // The next day's run tries again.
    }
  }

  void keepNewest(long bytes) throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder, 2)) {
      for (Path file : files.filter(each -> each.toString().endsWith(ENDING)).toList()) {
        entries.add(
            new Entry(
                file, (Files.size(file) / BLOCK + 1) * BLOCK, Files.getLastModifiedTime(file)));
      }
    }
    entries.sort(Comparator.comparing(Entry::written).reversed());
    long left = bytes;
    for (Entry entry : entries) {
      left -= entry.bytes;
      if (left < 0) {
        Files.deleteIfExists(entry.file);
      }
    }
  }

  private Path file(String key) {
    String name = new ContentKey("entry").add(key).finish();
    return folder.resolve(name.substring(0, 2)).resolve(name.substring(2) + ENDING);
  }

  private byte[] digest(String key, byte[] bytes, int from) {
    return new ContentKey(build)
        .add(key)
        .add(bytes, from, bytes.length - from)
        .finish()
        .getBytes(StandardCharsets.US_ASCII);
  }
}
