package org.massinertia.engine.centering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.massinertia.engine.compartments.Aggregates;
import org.massinertia.engine.status.BookedMasses;
import org.massinertia.engine.uncertainty.Propagation;
import org.massinertia.engine.weighing.Findings;
import org.massinertia.engine.weighing.Placed;
import org.massinertia.engine.weighing.WeighedAircraft;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Axes;
import org.massinertia.model.project.CenteringPlan;
import org.massinertia.model.project.WeightRules;
import org.massinertia.model.results.CaseResult;
import org.massinertia.model.results.Centering;
import org.massinertia.model.results.Estimate;
import org.massinertia.model.results.Standing;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/** Works out all that a centering plan asks for. */
public final class CenteringCalculation {
  private static final int FILL_STEPS = 10;

  private final WeighedAircraft aircraft;
  private final Estimate empty;
  private final Aggregates aggregates;
  private final CenteringPlan plan;
  private final Bounds bounds;
  private final Loading loading;
  private final double precision;
  private final Findings findings;
  private final Amounts amounts;
  private final Breaches breaches;
  private final Map<String, Double> growthOfLoads = new HashMap<>();
  private final Map<String, CenteringPlan.LoadingCase> cases = new LinkedHashMap<>();
  private final List<SettledLoad> settled = new ArrayList<>();

  public CenteringCalculation(
      WeighedAircraft aircraft,
      Estimate empty,
      Aggregates aggregates,
      CenteringPlan plan,
      WeightRules rules,
      Axes axes,
      boolean complete,
      double tolerance,
      Findings findings) {
    this.aircraft = aircraft;
    this.empty = empty;
    this.aggregates = aggregates;
    this.plan = plan;
    this.bounds = new Bounds(plan, axes, complete);
    this.loading = new Loading(aircraft, plan, axes, tolerance, findings);
    this.precision = tolerance / 10;
    this.findings = findings;
    cases.put(CenteringPlan.EMPTY, new CenteringPlan.LoadingCase(CenteringPlan.EMPTY, Map.of(), 0));
    this.amounts = new Amounts(loading, rules, findings);
    this.breaches = new Breaches(findings);
    plan.cases().forEach(each -> cases.put(each.name(), amounts.inShares(each)));
    for (CenteringPlan.Load load : plan.loads()) {
      double growth =
          loading.placed(load.name()).stream()
              .mapToDouble(placed -> BookedMasses.growth(BookedMasses.of(placed), rules).mass())
              .sum();
      if (growth != 0) {
        growthOfLoads.put(load.name(), growth / loading.full(load.name()).mass());
      }
    }
  }

  /** The prediction is the empty aircraft with its growth allowance. */
  public Centering calculate(MassProperties prediction) {
    List<CenteringPlan.Burn> planned = plan.burns().stream().map(amounts::inShares).toList();
    findings.stopAtFaults();
    Traces.States grown =
        (shares, pitch, near) -> loading.state(prediction, growthOfLoads, shares, pitch, near);
    // The cases come first, so that their digits do not depend on which levels a path has tried.
    List<CaseResult> results =
        cases.values().stream().map(each -> result(each, prediction, true)).toList();
    Traces traces = new Traces(loading, bounds, loading::state);
    boolean grows =
        !growthOfLoads.isEmpty() || prediction.mass() != aircraft.root().properties().mass();
    List<Centering.Trace> burns = new ArrayList<>();
    for (CenteringPlan.Burn burn : planned) {
      Centering.Trace trace = traces.burn(burn, named(cases, burn.from()));
      burns.add(trace);
      breaches.ofPath(
          Finding.Severity.ERROR,
          Code.BURN_OUTSIDE_LIMITS,
          burn.name(),
          "The burn " + burn.name(),
          trace,
          bounds);
      if (grows && trace.withinLimits()) {
        breaches.ofPath(
            Finding.Severity.WARNING,
            Code.PREDICTED_OUTSIDE_LIMITS,
            burn.name(),
            "As predicted with the growth allowance, the burn " + burn.name(),
            new Traces(loading, bounds, grown).burn(burn, named(cases, burn.from())),
            bounds);
      }
    }
    List<Centering.LoadingDiagram> diagrams =
        plan.boardings().stream()
            .map(boarding -> traces.diagram(boarding, named(cases, boarding.from())))
            .toList();
    for (Centering.LoadingDiagram diagram : diagrams) {
      for (Centering.Trace trace : diagram.traces()) {
        breaches.ofPath(
            Finding.Severity.WARNING,
            Code.LOADING_OUTSIDE_LIMITS,
            diagram.name(),
            "Loading " + trace.name() + (trace.name().endsWith(" first") ? "," : ""),
            trace,
            bounds);
      }
    }
    List<Centering.Reconciliation> weighings =
        plan.weighings().stream()
            .map(
                weighing ->
                    Weighings.reconcile(
                        weighing,
                        loading.state(named(cases, weighing.loadingCase()).shares(), 0, precision),
                        bounds,
                        findings))
            .toList();
    return new Centering(
        plan.mac(),
        plan.limits(),
        plan.lateral(),
        loading.loads().stream().map(this::describe).toList(),
        results,
        burns,
        diagrams,
        weighings,
        plan.mostMass(),
        extremes(prediction));
  }

  /** The loads of the user's cases, once these are calculated. */
  public List<SettledLoad> settledLoads() {
    return List.copyOf(settled);
  }

  private List<CaseResult> extremes(MassProperties prediction) {
    if (!empty.properties().hasCentre()) {
      return List.of();
    }
    Extremes extremes = new Extremes(loading, empty.properties());
    Vec3 aft = bounds.axes().aft();
    return List.of(
        result(
            new CenteringPlan.LoadingCase("Most forward", extremes.towards(aft.negated()), 0),
            prediction,
            false),
        result(
            new CenteringPlan.LoadingCase("Most aft", extremes.towards(aft), 0),
            prediction,
            false));
  }

  private static <T> T named(Map<String, T> all, String name) {
    return Objects.requireNonNull(all.get(name), name);
  }

  private Centering.Load describe(CenteringPlan.Load load) {
    List<MassProperties> fills =
        IntStream.rangeClosed(0, load.liquid() ? FILL_STEPS : -1)
            .mapToObj(
                step ->
                    loading
                        .onBoard(load, (double) step / FILL_STEPS, 0, Loading.PATH_PRECISION)
                        .properties())
            .toList();
    return new Centering.Load(
        load.name(), load.liquid(), loading.full(load.name()), fills, load.kind());
  }

  /** Only a case that the user planned is distributed, told of and given remedies. */
  private CaseResult result(
      CenteringPlan.LoadingCase given, MassProperties prediction, boolean planned) {
    MassProperties state = aircraft.root().properties(), predicted = prediction;
    List<CaseResult.OnBoard> onBoard = new ArrayList<>();
    for (CenteringPlan.Load load : loading.loads()) {
      double share = given.shares().getOrDefault(load.name(), 0.0);
      if (share > 0) {
        Tank.Fill fill = loading.onBoard(load, share, given.pitch(), precision);
        if (planned) {
          settled.add(new SettledLoad(given.name(), load, fill.properties(), fill.air()));
        }
        onBoard.add(
            new CaseResult.OnBoard(
                load.name(), share, fill.properties(), planned ? pieces(load, fill) : List.of()));
        predicted =
            predicted.plus(
                fill.properties().scaled(1 + growthOfLoads.getOrDefault(load.name(), 0.0)));
        state = state.plus(fill.properties());
      }
    }
    Bounds own = bounds.under(given.limits());
    if (planned) {
      // The empty aircraft is seldom meant to fly.
      breaches.ofCase(
          given.name(),
          state,
          predicted,
          own,
          !given.name().equals(CenteringPlan.EMPTY) || cases.size() == 1);
    }
    Standing standing = own.standing(state);
    return new CaseResult(
        given.name(),
        estimate(state, onBoard),
        given.pitch(),
        standing.percentMac(),
        standing.withinLimits(),
        standing.margin(),
        own.lateralOffset(state),
        onBoard,
        planned && own.isOutside(state) ? Remedies.of(state, onBoard, own) : List.of(),
        standing.armMargin(),
        standing.massMargin(),
        given.limits(),
        new CaseResult.Predicted(predicted, own.standing(predicted)));
  }

  private List<CaseResult.Piece> pieces(CenteringPlan.Load load, Tank.Fill fill) {
    if (load.aggregate() == null || !fill.properties().hasCentre()) {
      return List.of();
    }
    List<CaseResult.Piece> pieces =
        aggregates.distribute(loading.placed(load.name()), fill.air(), load.aggregate());
    double share =
        fill.properties().locatedMass()
            / pieces.stream().mapToDouble(piece -> piece.properties().locatedMass()).sum();
    return pieces.stream()
        .map(
            piece ->
                new CaseResult.Piece(
                    piece.aggregate(), piece.compartment(), piece.properties().repeated(share)))
        .toList();
  }

  private Estimate estimate(MassProperties state, List<CaseResult.OnBoard> onBoard) {
    if (onBoard.isEmpty()) {
      return empty;
    }
    Propagation propagation = new Propagation(state).add(aircraft.root());
    for (CaseResult.OnBoard load : onBoard) {
      // A liquid's error sits where the liquid has settled, not at the middle of its tank.
      Vec3 settled = load.properties().cg().minus(loading.full(load.name()).cg());
      for (Placed placed : loading.placed(load.name())) {
        propagation.add(
            new Placed(
                placed.component(),
                placed.path(),
                Frame.at(settled).place(placed.frame()),
                placed.fromAbove(),
                placed.quantity() * load.share()));
      }
    }
    return propagation.estimate();
  }
}
