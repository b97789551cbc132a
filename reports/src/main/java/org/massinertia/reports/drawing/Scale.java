package org.massinertia.reports.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.massinertia.reports.table.Digits;
import org.massinertia.reports.table.Measure;

/**
 * A range of SI values along an edge of a chart, with ticks at round values of the user's unit.
 *
 * @param from the value at the left or lower end; the larger one where the axis runs backwards
 */
public record Scale(String name, Measure measure, double from, double to) {
  /** Holds the values with so large a share of their span to spare at each end. */
  public static Scale around(String name, Measure measure, DoubleStream values, double spare) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    if (range.getCount() == 0) {
      return new Scale(name, measure, 0, measure.si());
    }
    double span = range.getMax() - range.getMin(), size = Math.abs(range.getMax());
    double room = span > 1e-6 * size ? span * spare : size > 0 ? size / 10 : measure.si();
    return new Scale(name, measure, range.getMin() - room, range.getMax() + room);
  }

  public Scale reversed() {
    return new Scale(name, measure, to, from);
  }

  /** 0 at one end, 1 at the other. */
  public double share(double value) {
    return (value - from) / (to - from);
  }

  public double span() {
    return Math.abs(to - from);
  }

  String title() {
    return measure.unit().isEmpty() ? name : name + ", " + measure.unit();
  }

  /** At most so many SI values, at steps of 1, 2 or 5 times a power of ten. */
  List<Double> ticks(int most) {
    double least = measure.convert(span()) / most;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    double first = Math.ceil(measure.convert(Math.min(from, to)) / step - 1e-9);
    return IntStream.rangeClosed(0, most)
        .mapToObj(k -> (first + k) * step * measure.si())
        .filter(value -> value <= Math.max(from, to) + span() * 1e-9)
        .toList();
  }

  String print(double tick) {
    return Digits.significant(measure.convert(tick), 10);
  }
}
