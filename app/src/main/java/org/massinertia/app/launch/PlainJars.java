package org.massinertia.app.launch;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Java 17 silently archives no class from a jar whose real path needs escaping in a URL, as with a
 * space or a Cyrillic letter. So the archive is made through links to a copy in a plain folder, and
 * the links are then turned to the real jars, which Java takes for the same by size and time.
 */
final class PlainJars implements AutoCloseable {
  private static final int FIRST_JAVA_KNOWN_TO_COPE = 25;

  private final Path jar;
  private final Path links;
  private final @Nullable Path copy;

  PlainJars(Path jar, Path links) throws IOException {
    this.jar = jar;
    this.links = links;
    URI address = jar.toRealPath().toUri();
    boolean needed =
        !address.getRawPath().equals(address.getPath())
            && Runtime.version().feature() < FIRST_JAVA_KNOWN_TO_COPE;
    // Windows lets few users make links.
    boolean possible = jar.getFileSystem().supportedFileAttributeViews().contains("posix");
    copy = needed && possible ? Files.createTempDirectory("mip-jars") : null;
  }

  /** The main jar, by the name under which it is to be archived. */
  Path jar() throws IOException {
    if (copy == null) {
      return jar;
    }
    Files.copy(jar, copy.resolve(jar.getFileName()), StandardCopyOption.COPY_ATTRIBUTES);
    Path libraries = Files.createDirectory(copy.resolve("lib"));
    try (Stream<Path> files = Files.list(jar.resolveSibling("lib"))) {
      for (Path file : files.toList()) {
        Files.copy(file, libraries.resolve(file.getFileName()), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    linkTo(copy.resolve(jar.getFileName()));
    return links.resolve(jar.getFileName());
  }

  private void linkTo(Path main) throws IOException {
    Files.createDirectories(links);
    for (Path target : List.of(main, main.resolveSibling("lib"))) {
      Path link = links.resolve(target.getFileName());
      Files.deleteIfExists(link);
      Files.createSymbolicLink(link, target);
    }
  }

  @Override
  public void close() throws IOException {
    if (copy != null) {
      delete(copy);
      linkTo(jar);
    }
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
