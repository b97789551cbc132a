package org.massinertia.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.massinertia.app.history.LoadedRun;
import org.massinertia.db.RunStore;
import org.massinertia.reports.ReportRequest;
import org.massinertia.reports.json.JsonOutput;
import org.massinertia.reports.json.ResultsJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Writes a stored run's reports again, from the database alone.")
final class ReportCommand implements Callable<Integer> {
  @Spec CommandSpec command = CommandSpec.create();
  @Mixin ReportOptions reports = new ReportOptions();
  @Mixin DatabaseOptions database = new DatabaseOptions();

  @Parameters(
      index = "0",
      paramLabel = "RUN",
      description = "The run's number, as mip runs lists it.")
  long run;

  @Option(
      names = "--json",
      description = "Prints the results as JSON; writes reports only with --out.")
  boolean json;

  @Override
  public Integer call() throws IOException {
    reports.checkFormats();
    PrintWriter out = command.commandLine().getOut();
    try (RunStore store = database.open()) {
      LoadedRun stored = LoadedRun.from(store, run);
      ReportRequest request = stored.report(reports.loadingCase);
      request.selectedCase();
      if (json) {
        JsonOutput.document(
            out, fields -> ResultsJson.results(fields, stored.results(), ResultsJson.WHOLE_TREE));
      }
      if (!json || reports.folder != null) {
        PrintWriter notes = json ? command.commandLine().getErr() : out;
        reports.tell(reports.write(request), stored.results(), notes);
      }
    }
    return 0;
  }
}
