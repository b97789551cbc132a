package org.massinertia.app.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.massinertia.db.RunStore;
import org.massinertia.reports.content.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Fills an empty database, of any vendor, from a backup.")
final class RestoreCommand implements Callable<Integer> {
  @Spec CommandSpec command = CommandSpec.create();
  @Mixin DatabaseOptions database = new DatabaseOptions();

  @Parameters(index = "0", paramLabel = "FILE", description = "A file that mip backup wrote.")
  Path file = Path.of("");

  @Override
  public Integer call() {
    try (RunStore store = database.open()) {
      command
          .commandLine()
          .getOut()
          .println("Restored " + Wording.count(store.restore(file), "run") + " from " + file);
    }
    return 0;
  }
}
