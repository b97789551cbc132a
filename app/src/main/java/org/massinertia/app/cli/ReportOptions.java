package org.massinertia.app.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.massinertia.app.api.DisplayOptions;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.project.CenteringPlan;
import org.massinertia.model.results.Results;
import org.massinertia.reports.DeckOptions;
import org.massinertia.reports.Display;
import org.massinertia.reports.ReportRequest;
import org.massinertia.reports.format.ReportFormat;
import picocli.CommandLine.Option;

/** Which reports a command writes, and where. */
final class ReportOptions {
  private static final Path DEFAULT_FOLDER = Path.of("mip-out");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the reports (default: mip-out).")
  @Nullable Path folder;

  @Option(
      names = "--format",
      paramLabel = "LIST",
      split = ",",
      description = "Any of html (the default), pdf, xlsx, csv, nastran, jsbsim, avl, cpacs.")
  List<String> formats = new ArrayList<>();

  @Option(
      names = "--case",
      paramLabel = "NAME",
      description = "The loading case that solver decks describe (default: Empty).")
  String loadingCase = CenteringPlan.EMPTY;

  @Option(
      names = "--units",
      paramLabel = "LIST",
      description = "The units to show, such as lb,in,slug-ft2 (default: the project's).")
  @Nullable String units;

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "The language of the reports: en (the default), uk or ru.")
  @Nullable String language;

  @Option(
      names = "--deck-units",
      paramLabel = "U",
      description =
          "The units of the Nastran deck: kg-m (the default), t-mm, kg-mm, lb-in or slinch-in.")
  @Nullable String deckUnits;

  @Option(
      names = "--deck-first",
      paramLabel = "N",
      description =
          "The first element number of the Nastran deck (default: after your model's last).")
  @Nullable String deckFirst;

  @Option(
      names = "--deck-without",
      paramLabel = "GROUPS",
      description = "The groups that the Nastran deck leaves out, since your model has them.")
  List<String> deckWithout = new ArrayList<>();

  private DeckOptions deck() {
    return DeckOptions.parse(deckUnits, deckFirst, deckWithout);
  }

  Display display() {
    return DisplayOptions.parse(units, language);
  }

  /** Refuses a format, a unit or a language that is not known, before any work is done. */
  void checkFormats() {
    formats.forEach(ReportFormat::of);
    deck();
    display();
  }

  /** Decks come last: an incomplete run refuses them, and still gives its reports. */
  private List<ReportFormat> chosen() {
    return (formats.isEmpty() ? List.of("html") : formats)
        .stream()
            .map(ReportFormat::of)
            .distinct()
            .sorted(Comparator.comparing(ReportFormat::isDeck))
            .toList();
  }

  /**
   * Writes each report under another name first, so that a failure leaves no half of one. Returns
   * the files.
   */
  List<Path> write(ReportRequest request) throws IOException {
    request.selectedCase();
    Path into = Objects.requireNonNullElse(folder, DEFAULT_FOLDER);
    List<Path> written = new ArrayList<>();
    for (ReportFormat format : chosen()) {
      if (!Files.isDirectory(into)) {
        Files.createDirectories(into);
      }
      Path file = into.resolve(format.fileName());
      Path draft = into.resolve("." + format.fileName() + "." + UUID.randomUUID());
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
          format.write(request.shown(display()).withDeck(deck()), out);
        }
        Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
      } catch (Refusal refusal) {
        throw Files.exists(file) ? withStale(refusal, file) : refusal;
      } finally {
        Files.deleteIfExists(draft);
      }
      written.add(file);
    }
    return written;
  }

  /** What the user must know of the files that were written. */
  void tell(List<Path> written, Results results, PrintWriter notes) {
    written.forEach(file -> notes.println("Wrote " + file));
    if (chosen().contains(ReportFormat.NASTRAN)) {
      deck()
          .misfit(results)
          .ifPresent(
              misfit ->
                  notes.println(
                      "Warning: " + misfit + " Give that model's units with --deck-units."));
    }
  }

  private static Refusal withStale(Refusal refusal, Path file) {
    return new Refusal(
        refusal.faults().stream()
            .map(
                fault ->
                    fault.reworded(
                        fault.where(),
                        fault.cause(),
                        fault.remedy() + " The file " + file + " is from an earlier run."))
            .toList());
  }
}
