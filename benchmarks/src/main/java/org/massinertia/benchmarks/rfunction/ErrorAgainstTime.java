package org.massinertia.benchmarks.rfunction;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.massinertia.benchmarks.db.Folders;
import org.massinertia.model.space.Region;
import org.massinertia.model.space.Vec3;
import org.openjdk.jmh.runner.RunnerException;

/**
 * True error against time on crossed cylinders, on one thread: the integrator, voxels, and the
 * levelSet of manifold-3d, which needs Node.js and npm. Argument: the seconds that one run of
 * another method may take, 15 by default.
 */
public final class ErrorAgainstTime {
  private static final String MANIFOLD = "manifold-3d@3.5.4";
  private static final double[] TOLERANCES = {1e-2, 1e-4, 1e-6, 1e-9, 1e-12};

  private record Run(String method, String setting, double seconds, double error) {
    Run printed() {
      System.out.printf(
          Locale.ROOT, "%-12s %-18s %12.5f s %10.1e%n", method, setting, seconds, error);
      return this;
    }
  }

  private ErrorAgainstTime() {}

  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    double limit = arguments.length > 0 ? Double.parseDouble(arguments[0]) : 15;
    Path folder = Files.createTempDirectory("mip-levelset");
    try {
      List<Run> ours = integrator(folder);
      for (List<Run> others : List.of(voxels(limit), manifold(folder, limit))) {
        Run best =
            others.stream()
                .filter(run -> run.seconds() <= limit)
                .min(Comparator.comparingDouble(Run::error))
                .orElseThrow();
        Run match =
            ours.stream()
                .filter(run -> run.error() <= best.error())
                .min(Comparator.comparingDouble(Run::seconds))
                .orElseThrow();
        System.out.printf(
            Locale.ROOT,
            "%s at its best in %.0f s: %.1e in %.2f s. MIP: %.1e in %.4f s, %.0f times as fast.%n",
            best.method(),
            limit,
            best.error(),
            best.seconds(),
            match.error(),
            match.seconds(),
            best.seconds() / match.seconds());
      }
    } finally {
      Folders.delete(folder);
    }
  }

  private static List<Run> integrator(Path folder) throws IOException, RunnerException {
    Path program = Files.writeString(folder.resolve("cylinders.rf"), CrossedCylinders.program());
    List<Run> runs = new ArrayList<>();
    for (double tolerance : TOLERANCES) {
      double error =
          CrossedCylinders.error(
              Integration.body(CrossedCylinders.program()).moments(Region.ALL, tolerance));
      runs.add(
          new Run(
                  "MIP",
                  String.format(Locale.ROOT, "tolerance %.0e", tolerance),
                  Jmh.seconds(program, tolerance),
                  error)
              .printed());
    }
    return runs;
  }

  /** Each grid takes about twice as long as the one before. */
  private static List<Run> voxels(double limit) {
    List<Run> runs = new ArrayList<>();
    for (int perSide = 128;
        runs.isEmpty() || 2 * runs.get(runs.size() - 1).seconds() <= limit;
        perSide = perSide * 5 / 4) {
      long start = System.nanoTime();
      double error = CrossedCylinders.error(Voxels.crossedCylinders(perSide));
      runs.add(
          new Run("voxels", perSide + " a side", (System.nanoTime() - start) / 1e9, error)
              .printed());
    }
    return runs;
  }

  /** Its error is that of the volume alone, which can only flatter it. */
  private static List<Run> manifold(Path folder, double limit)
      throws IOException, InterruptedException {
    try (InputStream script =
        Objects.requireNonNull(ErrorAgainstTime.class.getResourceAsStream("level-set.mjs"))) {
      Files.copy(script, folder.resolve("level-set.mjs"));
    }
    output(
        folder,
        List.of(
            "npm",
            "install",
            "--silent",
            "--no-audit",
            "--ignore-scripts",
            "--prefix",
            ".",
            MANIFOLD));
    List<String> command =
        new ArrayList<>(
            List.of(
                "node",
                "level-set.mjs",
                Double.toString(limit),
                Double.toString(CrossedCylinders.REACH)));
    for (Vec3 axis :
        List.of(
            CrossedCylinders.FRAME.x(), CrossedCylinders.FRAME.y(), CrossedCylinders.FRAME.z())) {
      for (int i = 0; i < 3; i++) command.add(Double.toString(axis.get(i)));
    }
    return output(folder, command)
        .lines()
        .map(line -> line.split(" ", -1))
        .map(
            words ->
                new Run(
                        "manifold-3d",
                        "edge " + words[0],
                        Double.parseDouble(words[1]),
                        Math.abs(Double.parseDouble(words[2]) / CrossedCylinders.VOLUME - 1))
                    .printed())
        .toList();
  }

  private static String output(Path folder, List<String> command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) throw new IOException(command.get(0) + " failed");
    return output;
  }
}
