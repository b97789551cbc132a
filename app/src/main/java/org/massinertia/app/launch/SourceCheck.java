package org.massinertia.app.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Tells {@code mip.cmd}, which cannot compare times, whether a clone must be built again. */
public final class SourceCheck {
  private SourceCheck() {}

  /** Takes the clone's folder, and exits with 1 if it must be built. */
  public static void main(String[] arguments) throws IOException {
    System.exit(isStale(Path.of(arguments[0])) ? 1 : 0);
  }

  static boolean isStale(Path clone) throws IOException {
    Path stamp = clone.resolve("app/target/build.stamp");
    FileTime built =
        Files.getLastModifiedTime(Files.exists(stamp) ? stamp : stamp.resolveSibling("mip.jar"));
    List<Path> sources = new ArrayList<>(List.of(clone.resolve("pom.xml")));
    try (Stream<Path> modules = Files.list(clone)) {
      modules.forEach(
          module -> sources.addAll(List.of(module.resolve("pom.xml"), module.resolve("src/main"))));
    }
    for (Path source : sources) {
      if (Files.exists(source) && hasChanged(source, built)) {
        return true;
      }
    }
    return false;
  }

  /** Folders count too: that is how a deleted file shows. */
  private static boolean hasChanged(Path source, FileTime since) throws IOException {
    try (Stream<Path> newer =
        Files.find(
            source,
            Integer.MAX_VALUE,
            (path, file) -> file.lastModifiedTime().compareTo(since) > 0)) {
      return newer.findAny().isPresent();
    }
  }
}
