package org.massinertia.reports.terminal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.passport.Passport;
import org.massinertia.model.results.Results;
import org.massinertia.reports.content.AircraftTables;
import org.massinertia.reports.content.CenteringTables;
import org.massinertia.reports.content.Wording;
import org.massinertia.reports.table.PrintedTable;
import org.massinertia.reports.table.Table;

/** What a run prints: a screen or two, however large the aircraft. */
public final class TerminalSummary {
  private static final int MOST_ROWS = 40;
  private static final int MOST_FINDINGS = 20;

  private TerminalSummary() {}

  public static void write(Results results, Appendable out) throws IOException {
    Passport passport = results.passport();
    out.append(PrintedTable.oneLine(passport.name())).append('\n');
    if (!passport.entries().isEmpty()) {
      out.append(
              PrintedTable.oneLine(
                  passport.entries().entrySet().stream()
                      .map(entry -> entry.getKey() + " " + entry.getValue())
                      .collect(Collectors.joining(", "))))
          .append('\n');
    }
    out.append("Axes ")
        .append(Wording.axes(passport.axes()))
        .append(". Products as ")
        .append(TextTable.plain(Wording.products(passport.products())))
        .append(".\n");
    out.append("Nodes: ").append(Wording.nodes(results.counts())).append(".\n");
    AircraftTables aircraft = new AircraftTables(results);
    List<Table> tables = new ArrayList<>(List.of(aircraft.totals(), aircraft.inertia()));
    if (results.aggregates().size() > 1 || results.total().sigma() != null) {
      tables.add(aircraft.aggregatesInBrief());
    }
    CenteringTables centering = new CenteringTables(results);
    if (results.centering().cases().size() > 1 || results.centering().mac() != null) {
      tables.add(centering.cases());
    }
    tables.addAll(List.of(centering.remedies(), centering.worstPoints(), centering.weighings()));
    for (Table table : tables) {
      TextTable.write(table, MOST_ROWS, out);
    }
    findings(results.findings(), out);
  }

  private static void findings(List<Finding> findings, Appendable out) throws IOException {
    out.append(findings.isEmpty() ? "\nNo findings.\n" : "\nFindings\n");
    for (Finding finding :
        findings.stream()
            .sorted(Comparator.comparing(Finding::severity).reversed())
            .limit(MOST_FINDINGS)
            .toList()) {
      String place = finding.message().contains(finding.path()) ? "" : finding.path() + ": ";
      out.append("  ")
          .append(Wording.of(finding.severity()))
          .append(": ")
          .append(PrintedTable.oneLine(place + finding.message()))
          .append(" [")
          .append(finding.code())
          .append("]\n");
    }
    if (findings.size() > MOST_FINDINGS) {
      out.append("  ... and ")
          .append(Integer.toString(findings.size() - MOST_FINDINGS))
          .append(" more; --json lists them all\n");
    }
  }
}
