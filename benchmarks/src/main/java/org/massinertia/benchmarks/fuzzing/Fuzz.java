package org.massinertia.benchmarks.fuzzing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs Jazzer on each format in turn, from the root of the repository: {@code fuzzing.Fuzz [SECONDS
 * [FORMAT...]]}.
 */
public final class Fuzz {
  static final int HANG_SECONDS = 60;

  private static final String READERS =
      "org.massinertia.importer.**"
          + java.io.File.pathSeparator
          + "org.massinertia.geometry.rfunction.language.**";

  private Fuzz() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int seconds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10;
    boolean clean = true;
    for (Format format : Format.named(Stream.of(arguments).skip(1).toList()))
      clean &= fuzz(new Workplace(format), seconds);
    System.exit(clean ? 0 : 1);
  }

  private static boolean fuzz(Workplace work, int seconds)
      throws IOException, InterruptedException {
    int exit =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-D" + Target.FORMAT + "=" + work.format,
                "-D" + Target.FOLDER + "=" + work.input,
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Target.class.getName(),
                "--instrumentation_includes=" + READERS,
                "--custom_hook_includes=" + READERS,
                "--keep_going=20",
                "--reproducer_path=" + work.failed,
                "-max_total_time=" + seconds,
                "-timeout=" + HANG_SECONDS,
                "-rss_limit_mb=3000",
                "-print_final_stats=1",
                "-artifact_prefix=" + work.failed + "/",
                work.corpus.toString(),
                work.seeds.toString())
            .redirectErrorStream(true)
            .redirectOutput(work.log.toFile())
            .start()
            .waitFor();
    List<String> lines = Files.readAllLines(work.log, StandardCharsets.ISO_8859_1);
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
        work.format.folder()
            + ": "
            + runs
            + " inputs, "
            + findings.size()
            + " findings"
            + (exit == 0 && findings.isEmpty() ? "" : "; see " + work.log));
    findings.forEach(finding -> System.out.println("  " + finding));
    return exit == 0 && findings.isEmpty();
  }
}
