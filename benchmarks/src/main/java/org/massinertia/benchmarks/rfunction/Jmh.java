package org.massinertia.benchmarks.rfunction;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one method of {@link Integration} in a JVM of its own. */
final class Jmh {
  private Jmh() {}

  /** The mean time of a total in seconds, once the JVM is warm. */
  static double seconds(Path program, double tolerance) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(Integration.class.getName() + ".total$")
                .param("file", program.toAbsolutePath().toString())
                .param("tolerance", Double.toString(tolerance))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .warmupIterations(5)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(3)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }
}
