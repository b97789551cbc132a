package org.massinertia.reports.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.massinertia.model.results.Centering;
import org.massinertia.model.results.ResultTree;
import org.massinertia.model.results.Results;
import org.massinertia.reports.ReportRequest;
import org.massinertia.reports.content.AccountTables;
import org.massinertia.reports.content.AircraftTables;
import org.massinertia.reports.content.CaseTables;
import org.massinertia.reports.content.CenteringTables;
import org.massinertia.reports.content.CompartmentTables;
import org.massinertia.reports.content.GroupStatement;
import org.massinertia.reports.content.LikeParts;
import org.massinertia.reports.content.MarginTables;
import org.massinertia.reports.content.PartsList;
import org.massinertia.reports.content.PassportTables;
import org.massinertia.reports.content.Signatures;
import org.massinertia.reports.content.WeighingSheet;
import org.massinertia.reports.content.WeightTables;
import org.massinertia.reports.plot.AxesPlot;
import org.massinertia.reports.plot.AxisPlots;
import org.massinertia.reports.plot.BreakdownPlots;
import org.massinertia.reports.plot.CenteringPlots;
import org.massinertia.reports.plot.Plot;
import org.massinertia.reports.plot.ViewPlots;
import org.massinertia.reports.table.Measures;
import org.massinertia.reports.table.Table;

/** The chapters of a run's report, in their order. */
final class Chapters {
  private static final int ALL_LEVELS = Integer.MAX_VALUE;

  private final ReportRequest request;
  private final Results results;
  private final Measures measures;
  private final int mostNodes;
  private final boolean forReading;

  Chapters(ReportRequest request, int mostNodes, boolean forReading) {
    this.request = request;
    this.results = request.results();
    this.measures = Measures.of(request);
    this.mostNodes = mostNodes;
    this.forReading = forReading;
  }

  List<Chapter> all() {
    AircraftTables aircraft = new AircraftTables(results, measures);
    AccountTables accounts = new AccountTables(results, measures);
    PassportTables passport = new PassportTables(request);
    List<Chapter> chapters = new ArrayList<>();
    chapters.add(new Chapter("Findings", List.of(), List.of(aircraft.findings())));
    chapters.add(emptyAircraft(aircraft));
    chapters.add(status());
    chapters.addAll(centering());
    results.centering().weighings().forEach(each -> chapters.add(weighing(each)));
    chapters.add(weightControl());
    chapters.add(
        new Chapter(
            "Parts and tables",
            List.of(),
            List.of(
                new PartsList(results, measures, mostNodes).table(),
                accounts.files(),
                accounts.omissions(),
                accounts.readings())));
    chapters.add(
        new Chapter(
            "Uncertainty", List.of(), List.of(aircraft.uncertainty(), aircraft.contributors())));
    chapters.add(compartments());
    chapters.add(
        new Chapter("Input files", List.of(), List.of(passport.inputs(), passport.projectFile())));
    return chapters;
  }

  private Chapter emptyAircraft(AircraftTables aircraft) {
    if (!results.total().properties().hasCentre()) {
      return new Chapter("Empty aircraft", List.of(), List.of(aircraft.aggregatesInBrief()));
    }
    return new Chapter(
        "Empty aircraft",
        plots(
            () ->
                Stream.concat(
                        Stream.of(AxesPlot.of(results.passport(), measures)),
                        ViewPlots.of(results, measures, request.shapes()).stream())
                    .toList()),
        List.of(
            aircraft.totals(),
            aircraft.inertia(),
            aircraft.principalAxes(),
            aircraft.aggregates()));
  }

  private Chapter status() {
    GroupStatement groups = new GroupStatement(results, measures);
    MarginTables margins = new MarginTables(results, measures);
    List<Table> tables =
        new ArrayList<>(
            List.of(
                groups.statement(request.loadingCase(), ALL_LEVELS),
                groups.weightsOfCases(),
                margins.margins(ALL_LEVELS),
                margins.prospects()));
    tables.addAll(groups.schemes());
    return new Chapter("Weight status", List.of(), tables);
  }

  private List<Chapter> centering() {
    CaseTables cases = new CaseTables(results, measures);
    if (!cases.hasAnything()) {
      return List.of();
    }
    CenteringTables tables = new CenteringTables(results, measures);
    CenteringPlots plots = new CenteringPlots(results, measures);
    return List.of(
        new Chapter(
            "Centering",
            plots(plots::envelope),
            List.of(
                cases.cases(),
                cases.predicted(),
                cases.limits(),
                cases.envelopes(),
                tables.remedies(),
                cases.extremes(),
                cases.extremeLoads(),
                tables.burns(),
                tables.caseInertia(),
                tables.loads(),
                tables.tankFills())),
        new Chapter("Loading", plots(plots::loadingDiagrams), List.of(tables.loadingSequences())));
  }

  private Chapter weighing(Centering.Reconciliation weighing) {
    WeighingSheet sheet = new WeighingSheet(results, measures, weighing);
    return new Chapter(
        sheet.title(), List.of(), sheet.tables(), Signatures.ofWeighing(measures.language()));
  }

  private Chapter weightControl() {
    WeightTables weights = new WeightTables(results, measures, mostNodes);
    List<Table> tables = new ArrayList<>(weights.breakdowns());
    tables.addAll(List.of(weights.targets(), weights.corrections()));
    if (!forReading) {
      tables.add(weights.completeStatement());
      return new Chapter("Weight control", List.of(), tables);
    }
    ResultTree folded = LikeParts.folded(results.tree());
    tables.add(weights.statement(folded));
    return new Chapter("Weight control", BreakdownPlots.of(results, folded, measures), tables);
  }

  /** Without a stiffness axis a compartment is its aggregate, which a reader has seen already. */
  private Chapter compartments() {
    CompartmentTables tables = new CompartmentTables(results, measures);
    if (results.aggregates().stream().anyMatch(each -> !each.axis().isEmpty())) {
      return new Chapter(
          "Compartments",
          plots(() -> AxisPlots.of(results, measures)),
          List.of(
              tables.inAircraftAxes(),
              tables.frames(),
              tables.inOwnFrames(),
              tables.uncertainty(),
              tables.loaded()));
    }
    return new Chapter(
        "Compartments",
        List.of(),
        forReading
            ? List.of(tables.loaded())
            : List.of(tables.inAircraftAxes(), tables.frames(), tables.loaded()));
  }

  private List<Plot> plots(Supplier<List<Plot>> drawn) {
    return forReading ? drawn.get() : List.of();
  }
}
