package org.massinertia.engine.weighing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.finding.Progress;
import org.massinertia.model.finding.Refusal;

/**
 * Runs independent jobs on all cores. Each core takes the next job in turn, since their costs
 * differ widely.
 */
public final class Parallel {
  private Parallel() {}

  /** The outcome of a job: a value, or the reason why its input was refused. */
  public record Outcome<R>(@Nullable R value, @Nullable Refusal refusal) {}

  /**
   * The outcomes in the order of the jobs, so that sums over them give the same digits every run.
   */
  public static <T, R> List<Outcome<R>> map(
      List<T> jobs, Function<T, R> work, String stage, Progress progress) {
    List<Outcome<R>> outcomes =
        new ArrayList<>(Collections.nCopies(jobs.size(), new Outcome<R>(null, null)));
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int job = next.getAndIncrement(); job < jobs.size(); job = next.getAndIncrement()) {
            try {
              outcomes.set(job, new Outcome<>(work.apply(jobs.get(job)), null));
            } catch (Refusal refusal) {
              outcomes.set(job, new Outcome<R>(null, refusal));
            }
            progress.report(stage, done.incrementAndGet(), jobs.size());
          }
        };
    progress.report(stage, 0, jobs.size());
    List<ForkJoinTask<?>> others = new ArrayList<>();
    for (int core = 1;
        core < Math.min(Runtime.getRuntime().availableProcessors(), jobs.size());
        core++) {
      others.add(ForkJoinPool.commonPool().submit(worker));
    }
    worker.run();
    others.forEach(ForkJoinTask::join);
    return outcomes;
  }
}
