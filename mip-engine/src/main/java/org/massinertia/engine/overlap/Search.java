package org.massinertia.engine.overlap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.massinertia.engine.weighing.IntegratedBody;
import org.massinertia.engine.weighing.Parallel;
import org.massinertia.model.body.Overlap;
import org.massinertia.model.body.OverlapEffort;
import org.massinertia.model.finding.Progress;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/** Examines pairs of solids, those that could count most twice first, until the budget is spent. */
final class Search {
  static final String STAGE = "Looking for overlaps";

  /**
   * Beyond these, candidates are examined out of turn and answers are forgotten, to bound the
   * memory.
   */
  private static final int MOST_WAITING = 100_000, MOST_REMEMBERED = 200_000;

  /**
   * So many pairs are shared among the cores; fixed, so that the cores do not change the findings.
   */
  private static final int BATCH = 64;

  /** Lines: as a rule, for a pair that could hold a notable mass, and in a complete search. */
  private static final int LINES = 64, MORE_LINES = 192, MOST_LINES = 768;

  /** Relative positions are the same to a tenth of a micrometre, and of a microradian. */
  private static final double STEPS = 1e7;

  /** After so many pairs, the most that one of the others can count twice; 0 if none is left. */
  record Left(long examined, double largest) {
    static final Left NOTHING = new Left(0, 0);
  }

  private record Position(IntegratedBody light, IntegratedBody heavy, Frame place) {}

  private final Budget budget;
  private final OverlapReport report;
  private final Progress progress;
  private final PriorityQueue<Candidate> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(candidate -> -candidate.stake()));
  private final Map<Position, Overlap> known = new HashMap<>();
  private long examined;
  private double largestLeft;

  Search(Budget budget, OverlapReport report, Progress progress) {
    this.budget = budget;
    this.report = report;
    this.progress = progress;
  }

  Left run(List<Node> solids) {
    List<Node> byStake =
        solids.stream().sorted(Comparator.comparingDouble(node -> -stake(node))).toList();
    for (int i = 0; i < byStake.size(); i++) {
      Node solid = byStake.get(i);
      progress.report(STAGE, i, byStake.size());
      // No pair of this solid, or of a later one, can come before those that now wait with more.
      examineDownTo(stake(solid));
      if (!Neighbours.find(solid, budget, this::offer)) {
        largestLeft = Math.max(largestLeft, stake(solid));
        break;
      }
    }
    examineDownTo(0);
    if (!waiting.isEmpty()) {
      largestLeft = Math.max(largestLeft, waiting.element().stake());
    }
    return new Left(examined, largestLeft);
  }

  private static double stake(Node solid) {
    return solid.solid().mass() * solid.placesOfAPair;
  }

  private void offer(Candidate candidate) {
    waiting.add(candidate);
    if (waiting.size() > MOST_WAITING || budget.isListingAhead()) {
      examineBatch(0);
    }
  }

  private void examineDownTo(double stake) {
    while (hasMoreThan(stake)) {
      examineBatch(stake);
    }
  }

  private boolean hasMoreThan(double stake) {
    return !waiting.isEmpty() && waiting.element().stake() >= stake && !budget.isSpent();
  }

  private void examineBatch(double stake) {
    Map<Position, List<Candidate>> batch = new LinkedHashMap<>();
    while (hasMoreThan(stake) && batch.size() < budget.pairsInHand(BATCH)) {
      Candidate next = waiting.remove();
      if (next.reflection() == null && isCopy(next)) {
        continue;
      }
      Position position =
          new Position(next.lighter().body(), next.heavier().body(), rounded(next.place()));
      Overlap overlap = known.get(position);
      if (overlap != null) {
        record(next, overlap);
      } else if (budget.prepare(position.light, position.heavy)) {
        batch.computeIfAbsent(position, key -> new ArrayList<>()).add(next);
      } else {
        largestLeft = Math.max(largestLeft, next.stake());
      }
    }
    List<Position> positions = List.copyOf(batch.keySet());
    List<List<Candidate>> alike = List.copyOf(batch.values());
    List<Parallel.Outcome<Overlap>> outcomes =
        Parallel.map(alike, each -> measure(each.get(0)), "", Progress.NONE);
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    for (int i = 0; i < positions.size(); i++) {
      // A body that was weighed is refused now only if its file has changed meanwhile.
      Overlap overlap = outcomes.get(i).value();
      if (overlap == null) {
        largestLeft = Math.max(largestLeft, alike.get(i).get(0).stake());
        continue;
      }
      budget.spend(overlap.work());
      known.put(positions.get(i), overlap);
      alike.get(i).forEach(candidate -> record(candidate, overlap));
    }
  }

  private void record(Candidate candidate, Overlap overlap) {
    examined++;
    report.add(candidate, overlap);
  }

  /** {@link Duplicates} tells of those, and finds them all. */
  private static boolean isCopy(Candidate pair) {
    IntegratedBody body = pair.lighter().body();
    return body.equals(pair.heavier().body())
        && Duplicates.samePlace(body.total(), body.total().toParent(pair.place()));
  }

  private Overlap measure(Candidate pair) {
    IntegratedBody light = pair.lighter().body(), heavy = pair.heavier().body();
    int lines = budget.complete ? MOST_LINES : report.isMuch(pair.stake()) ? MORE_LINES : LINES;
    // A power of two, so that a small change of the whole mass leaves the cached answer valid.
    double slight =
        budget.complete ? 0 : Math.scalb(1.0, Math.getExponent(report.slightVolume(pair)));
    return light
        .body()
        .overlap(
            heavy.body(),
            pair.place(),
            new OverlapEffort(lines, slight, budget.forPair(light, heavy)));
  }

  private static Frame rounded(Frame frame) {
    return new Frame(
        rounded(frame.origin()), rounded(frame.x()), rounded(frame.y()), rounded(frame.z()));
  }

  private static Vec3 rounded(Vec3 v) {
    // Adding zero makes -0.0 equal to 0.0.
    return new Vec3(
        Math.rint(v.x() * STEPS) + 0.0,
        Math.rint(v.y() * STEPS) + 0.0,
        Math.rint(v.z() * STEPS) + 0.0);
  }
}
