package org.massinertia.benchmarks.step;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.massinertia.app.server.work.Scratch;

/**
 * Writes one STEP file of distinct drilled plates, weighs it in a limited heap, and compares the
 * volume with its closed form.
 *
 * <p>Arguments: plates (20000), holes in each (13, which makes over 500 MB), and the heap (2g).
 */
public final class LargeAssembly {
  private LargeAssembly() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int plates = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20_000,
        holes = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 13;
    String heap = arguments.length > 2 ? arguments[2] : "2g";
    double apart = Double.NaN;
    try (Scratch scratch = new Scratch(Files.createTempDirectory("mip-step"))) {
      Path file = scratch.folder().resolve("plates.stp");
      double volume = DrilledPlates.write(file, plates, holes);
      ProcessBuilder command = TimedProcess.mip(file, "--density", "2780");
      command.environment().put("JAVA_OPTS", "-Xmx" + heap);
      TimedProcess run = TimedProcess.run(command, scratch.folder());
      if (run.exit() == 0)
        apart =
            new JsonMapper().readTree(run.output()).requiredAt("/total/volume").asDouble() / volume
                - 1;
      System.out.printf(
          Locale.ROOT,
          "%d solids of %d faces, %.0f MB, heap %s: %s%n%.1f MB/s; the volume is off by %.1e%n",
          plates,
          holes + 6,
          Files.size(file) / 1e6,
          heap,
          run.describe(),
          Files.size(file) / 1e6 / run.seconds(),
          apart);
    }
    System.exit(Math.abs(apart) < 1e-6 ? 0 : 1);
  }
}
