package org.massinertia.benchmarks.rfunction;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The time of a total and of a cut into 20 oblique compartments, at 1e-6. Arguments: programs
 * without includes, or folders of them; by default two plain bodies and some of the examples.
 */
public final class SampleBodies {
  private static final double SECONDS = 12;
  private static final List<String> EXAMPLES =
      List.of(
          "benchmarks/programs",
          "examples/uav/panel.rf",
          "examples/uav/wheel.rf",
          "examples/rfunction/impeller-open.rf");

  private SampleBodies() {}

  public static void main(String[] arguments) throws IOException {
    Path root =
        Path.of(System.getProperty("mip.launcher", "mip")).toAbsolutePath().resolveSibling("");
    List<Path> given =
        arguments.length > 0
            ? Stream.of(arguments).map(Path::of).toList()
            : EXAMPLES.stream().map(root::resolve).toList();
    System.out.printf(
        Locale.ROOT,
        "%-24s %10s %10s %10s %12s%n",
        "program",
        "error",
        "total, ms",
        "cut, ms",
        "cut / total");
    for (Path place : given) {
      try (Stream<Path> files = Files.walk(place, 1)) {
        for (Path program :
            files.filter(file -> file.toString().endsWith(".rf")).sorted().toList()) {
          Integration body = new Integration();
          body.file = program.toString();
          body.tolerance = 1e-6;
          body.read();
          Turns turns = Turns.of(SECONDS, body::total, body::cut);
          System.out.printf(
              Locale.ROOT,
              "%-24s %10.1e %10.2f %10.2f %12.1f%n",
              program.getFileName(),
              body.total().error(),
              1000 * turns.first(),
              1000 * turns.second(),
              turns.ratio());
        }
      }
    }
  }
}
