package org.massinertia.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.massinertia.db.RunStore;

/** Runs the usual commands on a tiny project, so that Java can list the classes that they load. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes an empty folder, which is also MIP_HOME. */
  public static void main(String[] arguments) throws IOException {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    // A command that fails only leaves its classes out of the archive.
    for (List<String> command : prepare(Path.of(arguments[0]))) {
      Main.execute(nowhere, nowhere, command.toArray(String[]::new));
    }
    System.exit(0);
  }

  /** Writes the project into the folder, and returns the commands. */
  static List<List<String>> prepare(Path folder) throws IOException {
    for (String name : List.of("project.yaml", "equipment.csv", "fitting.obj")) {
      try (InputStream in = Rehearsal.class.getResourceAsStream("rehearsal/" + name)) {
        Files.copy(Objects.requireNonNull(in), folder.resolve(name));
      }
    }
    String project = folder.resolve("project.yaml").toString();
    String out = folder.resolve("out").toString();
    String database = "--db=" + RunStore.embeddedUrl(folder);
    return List.of(
        List.of("--version"),
        List.of("run", project, database, "--out", out),
        List.of("run", project, database, "--json"),
        List.of("runs", database),
        List.of("diff", "1", "2", database),
        List.of("report", "1", database, "--out", out, "--format=csv,xlsx,nastran"));
  }
}
