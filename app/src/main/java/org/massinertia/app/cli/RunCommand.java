package org.massinertia.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.massinertia.app.api.Installation;
import org.massinertia.app.api.Mip;
import org.massinertia.app.api.Run;
import org.massinertia.app.api.RunOptions;
import org.massinertia.app.history.StatusReports;
import org.massinertia.app.start.Background;
import org.massinertia.db.Revision;
import org.massinertia.db.RunStore;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.results.Results;
import org.massinertia.reports.ReportRequest;
import org.massinertia.reports.json.JsonOutput;
import org.massinertia.reports.json.ResultsJson;
import org.massinertia.reports.terminal.TerminalSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Calculates a project or a model, stores the run and writes its report.")
final class RunCommand implements Callable<Integer> {
  @Spec CommandSpec command = CommandSpec.create();
  @Mixin InputOptions input = new InputOptions();
  @Mixin ReportOptions reports = new ReportOptions();
  @Mixin DatabaseOptions database = new DatabaseOptions();

  @Option(
      names = "--json",
      description = "Prints the results as JSON; writes reports only with --out.")
  boolean json;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "Cuts the printed tree below this level; the root is 0.")
  int depth = ResultsJson.WHOLE_TREE;

  @Option(names = "--no-store", description = "Opens no database and no cache.")
  boolean noStore;

  @Option(
      names = "--note",
      paramLabel = "TEXT",
      description =
          "Why this revision was made; the status report gives it as the reason for its changes.")
  String note = "";

  private record Stored(String id, ReportRequest.@Nullable Earlier sinceBaseline) {}

  @Override
  public Integer call() throws IOException {
    if (depth < 0) {
      throw new Refusal(
          Code.BAD_DEPTH,
          "--depth",
          "There is no level " + depth + ".",
          "Give 0 for the root alone, or more.");
    }
    reports.checkFormats();
    checkNote();
    RunOptions options =
        input.runOptions().withCache(noStore ? null : Installation.home().resolve("cache"));
    PrintWriter out = command.commandLine().getOut(), err = command.commandLine().getErr();
    Background<RunStore> store = noStore ? null : Background.begin("database", database::open);
    Run run;
    try (TerminalProgress progress = TerminalProgress.onConsole(err)) {
      run = Mip.calculate(input.file, options.withProgress(progress));
      request(run, null).selectedCase();
    } catch (RuntimeException refused) {
      if (store != null) {
        close(store, refused);
      }
      throw refused;
    }
    print(run.results(), out);
    PrintWriter notes = json ? err : out;
    Stored stored = null;
    Background<?> closing = null;
    try {
      if (store != null) {
        stored = store(run, store, err);
        // An embedded database tidies its file as it closes, which the reports need not wait for.
        closing = Background.run("closing", () -> store.await().close());
        notes.println((json ? "" : "\n") + "Stored as run " + stored.id() + ".");
      }
    } finally {
      // A database that fails does not cost the user the reports.
      try {
        if (writesReports()) {
          reports.tell(write(request(run, stored), err), run.results(), notes);
        }
      } finally {
        if (closing != null) {
          closing.await();
        }
      }
    }
    return 0;
  }

  private boolean writesReports() {
    return !json || reports.folder != null;
  }

  private void checkNote() {
    if (!new Revision(note, null).note().isEmpty() && noStore) {
      throw new Refusal(
          Code.BAD_NOTE,
          "--note",
          "A note is kept with the stored run, and --no-store stores none.",
          "Leave one of the two out.");
    }
  }

  private void print(Results results, PrintWriter out) throws IOException {
    if (json) {
      JsonOutput.document(out, fields -> ResultsJson.results(fields, results, depth));
    } else {
      TerminalSummary.write(results, reports.display(), out);
    }
    if (out.checkError()) {
      throw new IOException("standard output was closed or is full");
    }
  }

  // Leaving now could cut off the making of the database's tables.
  private static void close(Background<RunStore> opening, RuntimeException cause) {
    try {
      opening.await().close();
    } catch (RuntimeException alsoFailed) {
      if (!alsoFailed.equals(cause)) {
        cause.addSuppressed(alsoFailed);
      }
    }
  }

  private Stored store(Run run, Background<RunStore> opening, PrintWriter err) {
    try (TerminalProgress progress = TerminalProgress.onConsole(err)) {
      progress.report("Storing", 0, 0);
      RunStore store = opening.await();
      long id = store.save(run.results(), run.shapes(), Installation.version(), note);
      return new Stored(
          Long.toString(id),
          writesReports() ? StatusReports.sinceBaseline(store, id, run.results()) : null);
    } catch (RuntimeException failed) {
      close(opening, failed);
      throw failed;
    }
  }

  private List<Path> write(ReportRequest request, PrintWriter err) throws IOException {
    try (TerminalProgress progress = TerminalProgress.onConsole(err)) {
      progress.report("Writing reports", 0, 0);
      return reports.write(request);
    }
  }

  private ReportRequest request(Run run, @Nullable Stored stored) {
    return new ReportRequest(
            run.results(),
            run.shapes(),
            stored == null ? null : stored.id(),
            Instant.now(),
            Installation.version(),
            reports.loadingCase)
        .since(stored == null ? null : stored.sinceBaseline());
  }
}
