package org.massinertia.engine.overlap;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.massinertia.engine.weighing.Component;
import org.massinertia.engine.weighing.Findings;
import org.massinertia.engine.weighing.Placed;
import org.massinertia.model.body.OverlapSearch;
import org.massinertia.model.finding.Progress;
import org.massinertia.model.passport.Units;

/**
 * Tells of solids that overlap, of parts placed twice, and of whole models taken for halves. The
 * searches need only the weighed tree, and mostly keep to one core, so they go on beside the rest
 * of the calculation.
 */
public final class DoubleCounting implements AutoCloseable {
  private final Placed root;
  private final Findings findings;
  private final OverlapReport report;
  private final CompletableFuture<Search.Left> search;
  private final CompletableFuture<Duplicates> duplicates;
  private volatile Progress progress = Progress.NONE;

  /** Begins the searches. They add no finding before {@link #tell}. */
  public DoubleCounting(
      Placed root, OverlapSearch extent, double tolerance, Units units, Findings findings) {
    this.root = root;
    this.findings = findings;
    report = new OverlapReport(root.properties().mass(), units, findings);
    search =
        extent == OverlapSearch.NONE || root.properties().volume() == 0
            ? CompletableFuture.completedFuture(Search.Left.NOTHING)
            : begin("mip-overlaps", () -> search(extent, tolerance));
    duplicates = begin("mip-duplicates", () -> new Duplicates(root));
  }

  private static <T> CompletableFuture<T> begin(String name, Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task, name).start());
  }

  private Search.Left search(OverlapSearch extent, double tolerance) {
    List<Node> solids = Node.solidsOf(root);
    if (solids.isEmpty()) {
      return Search.Left.NOTHING;
    }
    Budget budget = new Budget(extent, solids, root.component().occurrences(), tolerance);
    return new Search(budget, report, (stage, done, total) -> progress.report(stage, done, total))
        .run(solids);
  }

  /** Waits for the search, whose progress is reported from now on, and adds all the findings. */
  public void tell(Progress shown) {
    if (!search.isDone()) {
      shown.report(Search.STAGE, 0, 0);
    }
    progress = shown;
    Search.Left left = await(search);
    if (left.largest() > 0) {
      report.stoppedEarly(left.examined(), left.largest());
    }
    Set<Component> toldOfReflection = report.finish();
    WholeAsHalf.check(root.component(), toldOfReflection, findings);
    await(duplicates).tell(!toldOfReflection.isEmpty(), findings);
  }

  private static <T> T await(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }

  /** Where the calculation has failed, ends the search at its next solid. */
  @Override
  public void close() {
    progress =
        (stage, done, total) -> {
          throw new CancellationException();
        };
    CompletableFuture.allOf(search, duplicates).handle((done, failed) -> true).join();
  }
}
