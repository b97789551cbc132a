package org.massinertia.geometry.rfunction.integration;

/**
 * What an integration may use. The result does not depend on the number of threads.
 *
 * @param work in steps of evaluation, which are the same on every machine
 * @param aligned whether pieces that are turned or swept inside their program are set straight
 *     first
 */
public record Effort(int threads, long work, int cells, boolean aligned) {
  public static final Effort DEFAULT =
      new Effort(Runtime.getRuntime().availableProcessors(), 6_000_000_000L, 600_000, true);

  public Effort withThreads(int count) {
    return new Effort(count, work, cells, aligned);
  }

  public Effort withWork(long steps) {
    return new Effort(threads, steps, cells, aligned);
  }

  public Effort unaligned() {
    return new Effort(threads, work, cells, false);
  }
}
