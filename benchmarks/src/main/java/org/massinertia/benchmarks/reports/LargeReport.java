package org.massinertia.benchmarks.reports;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.SplittableRandom;
import org.massinertia.app.api.Mip;
import org.massinertia.app.api.Run;
import org.massinertia.app.api.RunOptions;
import org.massinertia.reports.ReportRequest;
import org.massinertia.reports.format.ReportFormat;

/**
 * Calculates a weight table and writes it in every format, in a JVM of its own whose heap is
 * capped. Arguments: pairs of rows and heap, by default 100000 1g 500000 2g.
 */
public final class LargeReport {
  private static final int PARTS_PER_ASSEMBLY = 250;
  private static final String CHILD = "--in-this-jvm";

  private LargeReport() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length > 0 && arguments[0].equals(CHILD)) {
      measure(Path.of(arguments[1]));
      return;
    }
    String[] pairs =
        arguments.length > 0 ? arguments : new String[] {"100000", "1g", "500000", "2g"};
    for (int k = 0; k + 1 < pairs.length; k += 2) {
      Path table = Files.createTempFile("mip-rows", ".csv");
      try {
        writeTable(table, Integer.parseInt(pairs[k]));
        System.out.println(pairs[k] + " rows, -Xmx" + pairs[k + 1]);
        Process child =
            new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Xmx" + pairs[k + 1],
                    "-cp",
                    System.getProperty("java.class.path"),
                    LargeReport.class.getName(),
                    CHILD,
                    table.toString())
                .inheritIO()
                .start();
        if (child.waitFor() != 0) {
          throw new IOException("The run on " + pairs[k] + " rows failed");
        }
      } finally {
        Files.delete(table);
      }
    }
  }

  private static void writeTable(Path table, int rows) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(table)) {
      out.write("level,name,mass,x,y,z,ixx,iyy,izz,sigma_mass\n");
      for (int row = 0; row < rows; row++) {
        out.write(
            row % PARTS_PER_ASSEMBLY == 0
                ? "1,Сборка " + row + ",,,,,,,,\n"
                : String.format(
                    Locale.ROOT,
                    "2,Part %d,%.4f,%.1f,%.1f,%.1f,900,1000,1100,0.001%n",
                    row,
                    random.nextDouble(0.01, 0.5),
                    random.nextDouble(30000),
                    random.nextDouble(-2000, 2000),
                    random.nextDouble(-1500, 2500)));
      }
    }
  }

  private static void measure(Path table) throws IOException {
    long begun = System.nanoTime();
    Run run = Mip.calculate(table, RunOptions.defaults());
    ReportRequest request =
        new ReportRequest(run.results(), run.shapes(), null, Instant.now(), "benchmark", "Empty");
    System.out.printf(
        Locale.ROOT,
        "  read and calculated in %.1f s%n  %-8s %8s %8s %10s%n",
        (System.nanoTime() - begun) / 1e9,
        "format",
        "wall s",
        "CPU s",
        "kB");
    for (ReportFormat format : ReportFormat.values()) {
      Path file = Files.createTempFile("mip-report", format.fileName());
      try {
        long wall = System.nanoTime(),
            cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
          format.write(request, out);
        }
        System.out.printf(
            Locale.ROOT,
            "  %-8s %8.2f %8.2f %10.0f%n",
            format.id(),
            (System.nanoTime() - wall) / 1e9,
            (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu) / 1e9,
            Files.size(file) / 1e3);
      } finally {
        Files.delete(file);
      }
    }
  }
}
