package org.massinertia.app.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Prints a script for bash and zsh that completes commands and options.")
final class CompletionCommand implements Callable<Integer> {
  @Spec CommandSpec command = CommandSpec.create();

  @Override
  public Integer call() {
    // println would end the script with a carriage return on Windows, which bash takes for a
    // command.
    command
        .commandLine()
        .getOut()
        .print(AutoComplete.bash("mip", command.root().commandLine()) + "\n");
    return 0;
  }
}
