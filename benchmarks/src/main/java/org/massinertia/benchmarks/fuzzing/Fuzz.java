package org.massinertia.benchmarks.fuzzing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Runs Jazzer on each format in turn, from the root of the repository: {@code fuzzing.Fuzz [SECONDS
 * [FORMAT...]]}. What it learns, its log and the inputs that fail are kept in
 * benchmarks/target/fuzz.
 */
public final class Fuzz {
  private static final int HANG_SECONDS = 60;
  private static final Path SEEDS = Path.of("benchmarks", "fuzz-seeds");

  private Fuzz() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (!Files.isDirectory(SEEDS))
      throw new IllegalArgumentException("Run this from the root of the repository.");
    int seconds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10;
    List<Format> formats =
        arguments.length > 1
            ? Stream.of(arguments)
                .skip(1)
                .map(name -> Format.valueOf(name.toUpperCase(Locale.ROOT)))
                .toList()
            : List.of(Format.values());
    boolean clean = true;
    for (Format format : formats) clean &= fuzz(format, seconds);
    System.exit(clean ? 0 : 1);
  }

  private static boolean fuzz(Format format, int seconds) throws IOException, InterruptedException {
    Path work = Path.of("benchmarks", "target", "fuzz", format.folder()).toAbsolutePath();
    Path corpus = Files.createDirectories(work.resolve("corpus"));
    Path failed = Files.createDirectories(work.resolve("failed"));
    Path folder = Files.createDirectories(work.resolve("input"));
    Files.copy(
        SEEDS.resolve("obj/prism.obj"),
        folder.resolve("prism.obj"),
        StandardCopyOption.REPLACE_EXISTING);
    Path seeds = SEEDS.resolve(format.folder());
    if (format == Format.STEP)
      Files.copy(
          Path.of("examples/uav/motor-mount.stp"),
          corpus.resolve("motor-mount.stp"),
          StandardCopyOption.REPLACE_EXISTING);
    Path log = work.resolve("jazzer.log");
    int exit =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:-OmitStackTraceInFastThrow",
                "-D" + Target.FORMAT + "=" + format,
                "-D" + Target.FOLDER + "=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Target.class.getName(),
                "--instrumentation_includes=org.massinertia.importer.**",
                "--custom_hook_includes=org.massinertia.importer.**",
                "--keep_going=20",
                "--reproducer_path=" + failed,
                "-max_total_time=" + seconds,
                "-timeout=" + HANG_SECONDS,
                "-rss_limit_mb=3000",
                "-print_final_stats=1",
                "-artifact_prefix=" + failed + "/",
                corpus.toString(),
                seeds.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
    List<String> findings =
        lines.stream()
            .filter(
                line -> line.startsWith("== Java Exception") || line.contains("ERROR: libFuzzer"))
            .toList();
    String runs =
        lines.stream()
            .filter(line -> line.startsWith("stat::number_of_executed_units"))
            .map(line -> line.replaceAll("\\D", ""))
            .findFirst()
            .orElse("no");
    System.out.println(
        format.folder()
            + ": "
            + runs
            + " inputs, "
            + findings.size()
            + " findings"
            + (exit == 0 && findings.isEmpty() ? "" : "; see " + log));
    findings.forEach(finding -> System.out.println("  " + finding));
    return exit == 0 && findings.isEmpty();
  }
}
