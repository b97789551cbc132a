package org.massinertia.engine.weighing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.massinertia.model.body.Body;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Progress;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.tree.Definition;
import org.massinertia.model.tree.Occurrence;

/** The distinct bodies of a project. */
final class Bodies {
  private static final double LARGEST_PLAUSIBLE = 150;
  private static final double SMALLEST_PLAUSIBLE = 1e-4;

  private final UnaryOperator<Body> standIn;
  private final Map<String, IntegratedBody> byContent = new LinkedHashMap<>();

  Bodies(UnaryOperator<Body> standIn) {
    this.standIn = standIn;
  }

  /**
   * A body keeps its key, so making them all here, on all cores, spares the walk that follows on
   * one.
   */
  static void makeKeys(Definition root) {
    Set<Definition> seen = new HashSet<>(List.of(root));
    Deque<Definition> waiting = new ArrayDeque<>(seen);
    List<Body> all = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Definition next = waiting.remove();
      next.specification().solids().forEach(solid -> all.add(solid.body()));
      for (Occurrence child : next.children()) {
        Definition inner = child.definition();
        boolean mayHoldBodies =
            !inner.children().isEmpty() || !inner.specification().solids().isEmpty();
        if (mayHoldBodies && seen.add(inner)) {
          waiting.add(inner);
        }
      }
    }
    Parallel.map(all, Body::contentKey, "Identifying", Progress.NONE);
  }

  IntegratedBody of(Body body, TreePath path) {
    return byContent.computeIfAbsent(
        body.contentKey(), key -> new IntegratedBody(standIn.apply(body), path));
  }

  /** Integrates those that are new. Those that are not wanted are only looked over for faults. */
  void integrate(
      Predicate<IntegratedBody> wanted,
      Consumer<IntegratedBody> whileAtHand,
      double tolerance,
      Progress progress,
      Findings findings) {
    List<IntegratedBody> bodies = byContent.values().stream().filter(IntegratedBody::ask).toList();
    List<Parallel.Outcome<List<Finding>>> outcomes =
        Parallel.map(
            bodies,
            each -> {
              if (!wanted.test(each)) {
                each.body().bounds();
                return List.<Finding>of();
              }
              each.integrate(tolerance);
              List<Finding> found = each.body().findings(tolerance);
              whileAtHand.accept(each);
              return found;
            },
            "Integrating",
            progress);
    for (int i = 0; i < bodies.size(); i++) {
      IntegratedBody body = bodies.get(i);
      TreePath path = body.path();
      Refusal refusal = outcomes.get(i).refusal();
      if (refusal != null) {
        body.fail(refusal);
      } else if (wanted.test(body)) {
        for (Finding found : Objects.requireNonNull(outcomes.get(i).value())) {
          findings.add(
              found.reworded(path.text(), path.name() + ": " + found.message()).about(path.name()));
        }
        if (body.isReal()) {
          checkSize(body, findings);
        }
      }
    }
  }

  private static void checkSize(IntegratedBody body, Findings findings) {
    TreePath path = body.path();
    double size = body.bounds().diagonal();
    if (!body.total().hasMass()) {
      findings.add(
          Finding.warning(
                  Code.NO_VOLUME,
                  path.text(),
                  path.name() + " has a body that encloses no volume, so it weighs nothing.")
              .about(path.name()));
    } else if (size > LARGEST_PLAUSIBLE || size < SMALLEST_PLAUSIBLE) {
      findings.add(
          Finding.warning(
                  Code.IMPLAUSIBLE_SIZE,
                  path.text(),
                  path.name()
                      + " measures "
                      + findings.length(size)
                      + " across, which is implausible for a part. Check its length unit.")
              .about(path.name()));
    }
  }
}
