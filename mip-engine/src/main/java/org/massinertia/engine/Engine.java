package org.massinertia.engine;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.massinertia.engine.centering.CenteringCalculation;
import org.massinertia.engine.compartments.Aggregates;
import org.massinertia.engine.compartments.EarlyCuts;
import org.massinertia.engine.control.AxisCheck;
import org.massinertia.engine.control.Breakdowns;
import org.massinertia.engine.control.ChordCheck;
import org.massinertia.engine.control.Plausibility;
import org.massinertia.engine.control.TreeTable;
import org.massinertia.engine.grids.GridDistribution;
import org.massinertia.engine.overlap.DoubleCounting;
import org.massinertia.engine.status.BookedMasses;
import org.massinertia.engine.status.StatusCalculation;
import org.massinertia.engine.uncertainty.Propagation;
import org.massinertia.engine.weighing.Findings;
import org.massinertia.engine.weighing.Omissions;
import org.massinertia.engine.weighing.Placed;
import org.massinertia.engine.weighing.WeighedAircraft;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Passport;
import org.massinertia.model.project.CenteringPlan;
import org.massinertia.model.project.WeightRules;
import org.massinertia.model.results.Accounting;
import org.massinertia.model.results.Aggregate;
import org.massinertia.model.results.Centering;
import org.massinertia.model.results.Estimate;
import org.massinertia.model.results.GridMasses;
import org.massinertia.model.results.ResultTree;
import org.massinertia.model.results.Results;
import org.massinertia.model.results.WeightStatus;
import org.massinertia.model.tree.ProductTree;

/** Parts, correction, compartments, aggregates, aircraft, centering: in that order. */
public final class Engine {
  private Engine() {}

  /**
   * Calculates a project from its clean tree. It takes the project's parts, so that the caller can
   * let go of the graph first.
   *
   * @throws Refusal with all the faults of the first stage that has any
   */
  public static Results calculate(
      Passport passport,
      WeightRules rules,
      CenteringPlan plan,
      List<Finding> earlier,
      ProductTree tree,
      EngineOptions options) {
    return calculate(passport, rules, plan, earlier, tree, options, aircraft -> {});
  }

  /** The same for a caller who also wants to see every part as it was weighed. */
  public static Results calculate(
      Passport passport,
      WeightRules rules,
      CenteringPlan plan,
      List<Finding> earlier,
      ProductTree tree,
      EngineOptions options,
      Consumer<WeighedAircraft> observer) {
    double tolerance = options.tolerance();
    Findings findings = new Findings(passport.units());
    earlier.forEach(findings::add);
    Omissions omissions = new Omissions(options.partial(), findings);

    WeighedAircraft aircraft =
        WeighedAircraft.of(
            tree,
            rules,
            options.standIn(),
            (whole, all) -> EarlyCuts.of(whole, all, rules.bareFile(), passport.axes(), tolerance),
            tolerance,
            options.progress(),
            omissions,
            findings);
    observer.accept(aircraft);
    try (DoubleCounting doubleCounting =
        new DoubleCounting(
            aircraft.root(), options.overlaps(), tolerance, passport.units(), findings)) {
      Placed root = aircraft.root();
      Aggregates aggregates =
          new Aggregates(root, rules.bareFile(), passport.axes(), tolerance, findings);
      List<Aggregate> cut = aggregates.cut(options.progress(), omissions);
      GridDistribution onGrids =
          new GridDistribution(aircraft, rules, tolerance, options.progress(), omissions, findings);
      Accounting accounting = new Accounting(aircraft.files(), omissions.toList());
      withoutExcluded(tree.findings(), accounting).forEach(findings::add);
      reportUnlocated(root, accounting, findings);
      Map<BookedMasses.Label, MassProperties> booked = BookedMasses.of(root);
      WeightStatus status = new StatusCalculation(booked, rules, findings).of(root);
      options.progress().report("Centering", 0, 0);
      Propagation total = new Propagation(root.properties()).add(root);
      Estimate empty = total.estimate();
      CenteringCalculation cases =
          new CenteringCalculation(
              aircraft,
              empty,
              aggregates,
              plan,
              rules,
              passport.axes(),
              accounting.isComplete(),
              tolerance,
              findings);
      Centering centering = cases.calculate(status.predicted());
      GridMasses grids = onGrids.with(cases.settledLoads());

      Plausibility.check(aircraft, rules.bareFile(), passport.units(), findings);
      AxisCheck.check(root, rules.bareFile(), cut, accounting.isComplete(), findings);
      ChordCheck.check(root, centering, accounting.isComplete(), findings);
      doubleCounting.tell(options.progress());
      ResultTree table = TreeTable.of(root, rules, findings);
      return new Results(
          passport,
          tolerance,
          tree.counts(),
          empty,
          table,
          cut,
          centering,
          Breakdowns.of(booked, rules),
          total.contributors(),
          findings.toList(),
          accounting,
          status,
          grids);
    }
  }

  /** What the ontology found about a part is of no interest once that part is excluded. */
  private static List<Finding> withoutExcluded(List<Finding> found, Accounting accounting) {
    List<String> excluded =
        accounting.of(Accounting.Kind.EXCLUDED).stream()
            .map(omission -> omission.path() + "/")
            .toList();
    return found.stream()
        .filter(finding -> excluded.stream().noneMatch((finding.path() + "/")::startsWith))
        .toList();
  }

  private static void reportUnlocated(Placed root, Accounting accounting, Findings findings) {
    List<String> paths =
        accounting.of(Accounting.Kind.UNLOCATED).stream().map(Accounting.Omission::path).toList();
    if (paths.isEmpty()) {
      return;
    }
    MassProperties total = root.properties();
    String what =
        total.hasMass() && !total.hasCentre()
            ? "Nothing in the empty aircraft has a position, so it has a mass, but no centre and no inertia."
            : "These have no position, so they count in the mass, but in no centre or inertia: "
                + Findings.names(paths)
                + "."
                + (total.unlocatedMass() == 0
                    ? ""
                    : " They make "
                        + findings.mass(total.unlocatedMass())
                        + " of the empty aircraft.");
    findings.add(
        Finding.warning(
            Code.NO_POSITION,
            "",
            what
                + " No limit is judged and no solver deck is written until they are given positions."));
  }
}
