package org.massinertia.benchmarks.rfunction;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Two jobs that take turns on one thread, so that a slow spell of the machine slows them alike.
 * Times are the processor's, in seconds. Each figure is the median of the later half of the turns;
 * the first half warms Java up.
 *
 * @param ratio of the second job's time to the first's
 */
record Turns(double first, double second, double ratio) {
  static Turns of(double seconds, Runnable first, Runnable second) {
    List<Turns> turns = new ArrayList<>();
    for (double spent = 0; spent < seconds; ) {
      double one = secondsOf(first), other = secondsOf(second);
      turns.add(new Turns(one, other, other / one));
      spent += one + other;
    }
    List<Turns> warm = turns.subList(turns.size() / 2, turns.size());
    return new Turns(
        median(warm, Turns::first), median(warm, Turns::second), median(warm, Turns::ratio));
  }

  static double secondsOf(Runnable job) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    job.run();
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
  }

  private static double median(List<Turns> turns, ToDoubleFunction<Turns> figure) {
    return turns.stream().mapToDouble(figure).sorted().toArray()[turns.size() / 2];
  }
}
