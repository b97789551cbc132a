package org.massinertia.engine.compartments;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.massinertia.engine.weighing.Findings;
import org.massinertia.engine.weighing.IntegratedBody;
import org.massinertia.engine.weighing.Omissions;
import org.massinertia.engine.weighing.Parallel;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Progress;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.HalfSpace;

/**
 * Cuts bodies on all cores, and holds their pieces against their totals. Like cuts are made once.
 */
final class BodyCuts {
  /** The fewest that there should be, so that the cores end at about the same time. */
  private static final int BATCHES_OF_A_CORE = 16;

  /** One way to cut one body, which all the occurrences that are cut so wait for. */
  static final class Job {
    private final IntegratedBody body;
    private final List<HalfSpace> cuts;
    private List<MassProperties> pieces = List.of();

    private Job(IntegratedBody body, List<HalfSpace> cuts) {
      this.body = body;
      this.cuts = cuts;
    }

    /** At unit density, once it is made; none if it was refused. */
    List<MassProperties> pieces() {
      return pieces;
    }
  }

  private final double tolerance;
  private final Findings findings;
  private final @Nullable Omissions omissions;
  private final Map<IntegratedBody, Map<List<HalfSpace>, Job>> jobsOfBody = new LinkedHashMap<>();

  /** Without a list of omissions, a body that cannot be cut is refused. */
  BodyCuts(double tolerance, Findings findings, @Nullable Omissions omissions) {
    this.tolerance = tolerance;
    this.findings = findings;
    this.omissions = omissions;
  }

  Job ask(IntegratedBody body, List<HalfSpace> planes) {
    return jobsOfBody
        .computeIfAbsent(body, key -> new LinkedHashMap<>())
        .computeIfAbsent(planes, cuts -> new Job(body, cuts));
  }

  /** Makes those that were asked for since the last call. */
  void makeAll(Progress progress) {
    // All the cuts of one body follow each other, so that it is prepared once and can then be let
    // go.
    List<Job> jobs = new ArrayList<>();
    jobsOfBody.values().forEach(ofBody -> jobs.addAll(ofBody.values()));
    List<Parallel.Outcome<List<MassProperties>>> outcomes = cutAll(jobs, progress);
    for (int i = 0; i < jobs.size(); i++) {
      jobs.get(i).pieces = reconciled(jobs.get(i), outcomes.get(i));
    }
    jobsOfBody.clear();
  }

  /** One core takes the cuts of a body together, or the others would wait while it is prepared. */
  private List<Parallel.Outcome<List<MassProperties>>> cutAll(List<Job> jobs, Progress progress) {
    int most =
        Math.max(1, jobs.size() / (BATCHES_OF_A_CORE * Runtime.getRuntime().availableProcessors()));
    List<List<Job>> batches = new ArrayList<>();
    for (int from = 0, to = 1; to <= jobs.size(); to++) {
      if (to == jobs.size()
          || to - from == most
          || !jobs.get(to).body.equals(jobs.get(from).body)) {
        batches.add(jobs.subList(from, to));
        from = to;
      }
    }
    return Parallel.map(
            batches, batch -> batch.stream().map(this::cut).toList(), "Cutting", progress)
        .stream()
        .flatMap(batch -> Objects.requireNonNull(batch.value()).stream())
        .toList();
  }

  private Parallel.Outcome<List<MassProperties>> cut(Job job) {
    try {
      return new Parallel.Outcome<>(job.body.cut(job.cuts, tolerance), null);
    } catch (Refusal refusal) {
      return new Parallel.Outcome<List<MassProperties>>(null, refusal);
    }
  }

  // The pieces and the total are integrated apart. Their difference is a check of both, and is
  // spread so that no mass is lost.
  private List<MassProperties> reconciled(Job job, Parallel.Outcome<List<MassProperties>> outcome) {
    IntegratedBody body = job.body;
    List<MassProperties> pieces = outcome.value();
    if (pieces == null) {
      return uncut(job, Objects.requireNonNull(outcome.refusal()));
    }
    MassProperties sum = MassProperties.ZERO;
    for (MassProperties piece : pieces) {
      sum = sum.plus(piece);
    }
    if (!body.total().hasMass()) {
      // A point of a finite-element model may have an inertia and no mass.
      return body.isReal() ? List.of() : pieces;
    }
    Refusal inexact = body.tooInexact(pieces, tolerance);
    if (inexact != null) {
      return uncut(job, inexact);
    }
    double ratio = body.total().mass() / sum.mass();
    double gap = Math.abs(ratio - 1);
    if (!sum.isFinite() || !(gap < 0.01 + 10 * tolerance)) {
      return uncut(
          job,
          new Refusal(
              Code.CUT_FAILED,
              "",
              "The pieces of "
                  + body.path().name()
                  + " do not add up to the whole, so it cannot be cut reliably.",
              "Move the cutting plane a little, or export the part again."));
    }
    if (gap > 10 * Math.max(tolerance, body.total().error() + sum.error())) {
      findings.add(
          Finding.warning(
                  Code.PIECES_DIFFER,
                  body.path().text(),
                  "The pieces of "
                      + body.path().name()
                      + " differ from the whole by "
                      + Findings.figure(gap)
                      + " of its volume; they are rescaled to it.")
              .about(body.path().name()));
    } else if (sum.error() > 2 * Math.max(tolerance, body.total().error())) {
      findings.add(
          Finding.warning(
                  Code.TOLERANCE_NOT_REACHED,
                  body.path().text(),
                  "The pieces of "
                      + body.path().name()
                      + " did not reach the tolerance; their estimated error is "
                      + Findings.figure(sum.error())
                      + ".")
              .about(body.path().name()));
    }
    List<MassProperties> rescaled = new ArrayList<>(pieces.size());
    for (MassProperties piece : pieces) {
      rescaled.add(
          new MassProperties(
                  piece.mass(),
                  piece.volume(),
                  piece.cg(),
                  piece.inertia(),
                  Math.max(piece.error(), gap))
              .repeated(ratio));
    }
    return rescaled;
  }

  private List<MassProperties> uncut(Job job, Refusal refusal) {
    if (omissions == null) {
      findings.refuse(refusal, job.body.path().text());
      return List.of();
    }
    omissions.leaveOut(
        job.body.path(),
        refusal.faults(),
        1,
        "is not cut, and counts whole in the compartment of its centre");
    MassProperties whole = job.body.total();
    List<MassProperties> pieces = new ArrayList<>();
    while (pieces.size() < job.cuts.size()
        && job.cuts.get(pieces.size()).distance(whole.cg()) > 0) {
      pieces.add(MassProperties.ZERO);
    }
    pieces.add(whole);
    return pieces;
  }
}
