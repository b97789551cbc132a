package org.massinertia.app.server.work;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.massinertia.app.server.log.Trace;
import org.massinertia.model.finding.Refusal;

/** A JVM of this release, held to an allowance. */
final class ChildProcess {
  /** The exit code of a JVM that was told to end on running out of memory. */
  static final int OUT_OF_MEMORY = 3;

  private static final Path NICE = Path.of("/usr/bin/nice");

  private ChildProcess() {}

  /** Starts a class's main method, so much nicer than the server. */
  static Process start(Class<?> main, Allowance allowance, int niceness) throws IOException {
    List<String> command = new ArrayList<>();
    // Pages stay quick while every core calculates.
    if (Files.isExecutable(NICE))
      command.addAll(List.of(NICE.toString(), "-n", String.valueOf(niceness)));
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx" + (allowance.memoryBytes() >> 20) + "m",
            // This collector gives up once it does little but collect; the others would crawl on.
            "-XX:+UseParallelGC",
            "-XX:GCTimeLimit=90",
            // It counts as free the room into which it has not yet grown, a tenth or more.
            "-XX:GCHeapFreeLimit=50",
            "-XX:+ExitOnOutOfMemoryError",
            // Standard output carries the messages, and nothing else may appear there.
            "-XX:+DisplayVMOutputToStderr",
            "-Xlog:disable",
            "-Djava.awt.headless=true"));
    // A server that is kept from the optimising compiler wants quick starts of its children too.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("-XX:TieredStopAtLevel="))
        .forEach(command::add);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    Map<String, String> environment = builder.environment();
    environment
        .keySet()
        .removeAll(
            Set.of(
                "MIP_DB_USER",
                "MIP_DB_PASSWORD",
                "MIP_TLS_PASSWORD",
                "_JAVA_OPTIONS",
                "JAVA_TOOL_OPTIONS",
                "JDK_JAVA_OPTIONS"));
    // A service often starts without a locale, and Java can then name only ASCII files.
    if (System.getProperty("os.name", "").equals("Linux")) environment.put("LC_ALL", "C.UTF-8");
    return builder.start();
  }

  /** Waits a moment for a process whose pipe has broken, and tells the user why it ended. */
  static String whyItEnded(Process process, Allowance allowance, boolean overdue) {
    int code =
        process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join().isAlive()
            ? -1
            : process.exitValue();
    if (overdue) {
      return "It took longer than the "
          + allowance.time().toSeconds()
          + " s that it is allowed, and was stopped.";
    }
    if (code == OUT_OF_MEMORY) {
      return "It needed more than the "
          + (allowance.memoryBytes() >> 20)
          + " MB of memory that it is allowed, and was stopped.";
    }
    return "Its process ended unexpectedly, with exit code " + code + ".";
  }

  /** In the child: the answer to a request that has thrown. Out of memory, it ends instead. */
  static Message answerTo(Throwable thrown) {
    Throwable cause = thrown;
    while (cause instanceof CompletionException && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof OutOfMemoryError) {
      Runtime.getRuntime().halt(OUT_OF_MEMORY);
    }
    if (cause instanceof Refusal refusal) {
      return new Message.Refused(refusal.faults());
    }
    if (System.getenv("MIP_DEBUG") != null) {
      thrown.printStackTrace();
    }
    return new Message.Failed(
        "The calculation met a fault of the program or the machine. The server's log says more.",
        Trace.of(thrown));
  }
}
