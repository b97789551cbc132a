package org.massinertia.benchmarks.fuzzing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/** The folders of one format under benchmarks/target/fuzz, with its first inputs in place. */
final class Workplace {
  private static final Path SEEDS = Path.of("benchmarks", "fuzz-seeds");

  final Format format;
  final Path seeds;
  final Path corpus;
  final Path failed;
  final Path input;
  final Path log;

  Workplace(Format format) throws IOException {
    if (!Files.isDirectory(SEEDS))
      throw new IllegalArgumentException("Run this from the root of the repository.");
    this.format = format;
    Path work = Path.of("benchmarks", "target", "fuzz", format.folder()).toAbsolutePath();
    seeds = Files.createDirectories(work.resolve("seeds"));
    corpus = Files.createDirectories(work.resolve("corpus"));
    failed = Files.createDirectories(work.resolve("failed"));
    input = Files.createDirectories(work.resolve("input"));
    log = work.resolve("jazzer.log");
    copy(SEEDS.resolve("obj/prism.obj"), input);
    try (Stream<Path> files = Files.list(SEEDS.resolve(format.folder()))) {
      for (Path seed : files.toList()) copy(seed, seeds);
    }
    if (format == Format.STEP) copy(Path.of("examples/uav/motor-mount.stp"), seeds);
  }

  private static void copy(Path file, Path folder) throws IOException {
    Files.copy(
        file,
        folder.resolve(String.valueOf(file.getFileName())),
        StandardCopyOption.REPLACE_EXISTING);
  }
}
