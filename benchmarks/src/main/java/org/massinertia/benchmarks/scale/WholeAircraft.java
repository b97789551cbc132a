package org.massinertia.benchmarks.scale;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import org.massinertia.benchmarks.db.Folders;

/**
 * Times a {@link GeneratedAircraft}: stored and reported, at its size and at a tenth; calculated
 * again after one part has changed; and on one core. Arguments: [placed parts, default 1000000]
 * [uses of each panel, default 10]. It writes 1 GB to the temporary folder.
 */
public final class WholeAircraft {
  private static final List<String> LAUNCHER_TUNING =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UseTransparentHugePages",
          "-XX:FreqInlineSize=100",
          "-XX:InlineSmallCode=1000",
          "-XX:InitialRAMPercentage=4",
          "-XX:NewSize=128m",
          "-XX:MetaspaceSize=128m");

  private WholeAircraft() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int placed = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1_000_000;
    int reuse = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 10;
    Path folder = Files.createTempDirectory("mip-aircraft");
    Path mount = StoreAndReport.launcher().resolveSibling("examples/uav/motor-mount.stp");
    try {
      double tenth =
          StoreAndReport.seconds(
              new GeneratedAircraft(folder.resolve("tenth"), mount).write(placed / 10, reuse),
              folder.resolve("tenth-home"));
      GeneratedAircraft aircraft = new GeneratedAircraft(folder.resolve("whole"), mount);
      Path project = aircraft.write(placed, reuse);
      double whole = StoreAndReport.seconds(project, folder.resolve("home"));
      System.out.printf(
          Locale.ROOT,
          "Stored and reported: %,d parts %.1f s, %,d parts %.1f s, ratio %.1f%n",
          placed / 10,
          tenth,
          placed,
          whole,
          whole / tenth);

      String cache = folder.resolve("cache").toString();
      Properties first = calculate("First calculation", false, project.toString(), cache);
      aircraft.changeOnePart();
      Properties again = calculate("After one part changed", false, project.toString(), cache);
      Properties alone = calculate("The same, no cache, one core", true, project.toString());
      System.out.printf(
          Locale.ROOT,
          "Recalculation / first: %.3f%nIntegration, one core / all %d: %.2f%n",
          seconds(again, "All") / seconds(first, "All"),
          Runtime.getRuntime().availableProcessors(),
          integration(alone) / integration(first));
      if (!again.getProperty("digits").equals(alone.getProperty("digits"))
          || again.getProperty("digits").equals(first.getProperty("digits"))) {
        throw new IllegalStateException(
            "The cache changed the digits, or the changed part did not.");
      }
      System.out.println("With and without the cache, the digits are the same.");
    } finally {
      Folders.delete(folder);
    }
  }

  private static Properties calculate(String name, boolean oneCore, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                StoreAndReport.HEAP,
                "-XX:+UseParallelGC"));
    command.addAll(LAUNCHER_TUNING);
    if (oneCore) {
      command.add("-XX:ActiveProcessorCount=1");
    }
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), Calculation.class.getName()));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Properties figures = new Properties();
    figures.load(process.getInputStream());
    if (process.waitFor() != 0) {
      throw new IOException(name + " failed.");
    }
    System.out.printf(
        Locale.ROOT,
        "%-30s %6.1f s: reading %.1f, ontology %.1f, integrating and cutting %.1f, the rest %.1f%n",
        name,
        seconds(figures, "All"),
        seconds(figures, "Reading"),
        seconds(figures, "Analysing"),
        integration(figures),
        seconds(figures, "Centering") + seconds(figures, "Looking for overlaps"));
    return figures;
  }

  private static double integration(Properties figures) {
    return seconds(figures, "Integrating") + seconds(figures, "Cutting");
  }

  private static double seconds(Properties figures, String stage) {
    return Double.parseDouble(figures.getProperty(stage, "0"));
  }
}
