package org.massinertia.benchmarks.db;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Times a stored run on a small file, from the launcher's start to its end, with and without the
 * measures for a quick start. The variants take turns, so that a busy spell slows them alike.
 * Arguments: [rounds, default 7] [file, default a project of three items].
 */
public final class StartUp {
  private static final String PROJECT =
      """
      name: Small
      aggregates:
        - name: Body
          axis: {points: [[0, 0, 0], [3000, 0, 0]], compartments: [3]}
          parts:
            - {name: Engine, mass: 60, cg: [400, 0, 0]}
            - {name: Pump, mass: 2.4, cg: [1200, 100, 0]}
            - {name: Tail, mass: 9, cg: [2800, 0, 300]}
      """;

  private record Variant(String name, boolean quick, String options) {}

  private static final List<Variant> VARIANTS =
      List.of(
          new Variant("As shipped", true, ""),
          new Variant("Not overlapped or lazy", true, "-Dmip.overlap=false"),
          new Variant("Usual compiler thresholds", true, "-XX:CompileThresholdScaling=1"),
          new Variant("MIP_QUICK_START=off", false, ""));

  private StartUp() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 7;
    Path folder = Files.createTempDirectory("mip-start");
    try {
      Path file =
          arguments.length > 1
              ? Path.of(arguments[1]).toAbsolutePath()
              : Files.writeString(folder.resolve("small.yaml"), PROJECT);
      run(VARIANTS.get(0), file, folder.resolve("first"));
      System.out.printf(
          Locale.ROOT,
          "The run that creates the database: %.2f s%n",
          run(VARIANTS.get(0), file, folder.resolve("home")));
      double[][] seconds = new double[VARIANTS.size()][rounds];
      for (int round = 0; round < rounds; round++) {
        for (int at = 0; at < VARIANTS.size(); at++) {
          seconds[at][round] = run(VARIANTS.get(at), file, folder.resolve("home"));
        }
      }
      Arrays.stream(seconds).forEach(Arrays::sort);
      System.out.printf(
          Locale.ROOT,
          "%-32s %8s %8s %8s  %s%n",
          "",
          "median s",
          "least",
          "most",
          "shipped / this");
      for (int at = 0; at < VARIANTS.size(); at++) {
        double[] times = seconds[at];
        System.out.printf(
            Locale.ROOT,
            "%-32s %8.2f %8.2f %8.2f  %.2f%n",
            VARIANTS.get(at).name(),
            times[rounds / 2],
            times[0],
            times[rounds - 1],
            seconds[0][rounds / 2] / times[rounds / 2]);
      }
    } finally {
      Folders.delete(folder);
    }
  }

  private static double run(Variant variant, Path file, Path home)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
                System.getProperty("mip.launcher", "./mip"),
                "run",
                file.toString(),
                "--out",
                home.resolve("out").toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder
        .environment()
        .putAll(
            Map.of(
                "MIP_HOME",
                home.toString(),
                "MIP_QUICK_START",
                variant.quick() ? "on" : "off",
                "JAVA_OPTS",
                variant.options()));
    long begun = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IOException("The run failed: " + variant.name());
    }
    return (System.nanoTime() - begun) / 1e9;
  }
}
