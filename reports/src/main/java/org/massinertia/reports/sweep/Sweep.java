package org.massinertia.reports.sweep;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Passport;
import org.massinertia.reports.content.Wording;
import org.massinertia.reports.drawing.Chart;
import org.massinertia.reports.drawing.Colour;
import org.massinertia.reports.drawing.Drawing;
import org.massinertia.reports.drawing.Scale;
import org.massinertia.reports.plot.Plot;
import org.massinertia.reports.table.Digits;
import org.massinertia.reports.table.Measure;
import org.massinertia.reports.table.Measures;
import org.massinertia.reports.table.Table;
import org.massinertia.reports.table.TableBuilder;

/**
 * One model, calculated for several values of a parameter.
 *
 * @param passport of any of the calculations, for the name, the units and the signs
 */
public record Sweep(Passport passport, String parameter, List<Step> steps) {
  /** The total for one value, which is in the program's own terms. */
  public record Step(double value, MassProperties total, List<Finding> findings) {}

  private static final Measure PLAIN = new Measure(Measure.Kind.RATIO, "", 1, 0);
  private static final double PLOT_HEIGHT = 180;

  private record Series(String name, ToDoubleFunction<MassProperties> value) {}

  private record Remark(double value, Finding finding) {}

  public String title() {
    return passport.name() + " against " + parameter;
  }

  private Measures measures() {
    return Measures.of(
        passport.units(),
        passport.products(),
        steps.stream()
            .map(Step::total)
            .max(Comparator.comparingDouble(MassProperties::mass))
            .orElse(MassProperties.ZERO));
  }

  private static String print(double value) {
    return Digits.significant(value, 10);
  }

  private TableBuilder<Step> rows(String title) {
    return new TableBuilder<>(title, measures(), steps).text(parameter, step -> print(step.value));
  }

  /** Tables narrow enough for a page or a console. */
  public List<Table> tables() {
    List<Remark> remarks =
        steps.stream()
            .flatMap(step -> step.findings.stream().map(finding -> new Remark(step.value, finding)))
            .toList();
    return Stream.of(
            rows("Mass and centre")
                .massAndCentre(Step::total)
                .figure("Error", Measure.SCIENTIFIC, step -> step.total.error())
                .build(),
            rows("Inertia about the centre of mass")
                .inertia("I", step -> step.total.inertia())
                .build(),
            new TableBuilder<>("Findings", measures(), remarks)
                .text(parameter, remark -> print(remark.value))
                .text("Severity", remark -> Wording.of(remark.finding.severity()))
                .text("Finding", remark -> remark.finding.message())
                .build())
        .filter(table -> !table.isEmpty())
        .toList();
  }

  /** All the figures in one table. */
  Table complete() {
    return new TableBuilder<>(title(), measures(), steps)
        .figure(parameter, PLAIN, Step::value)
        .properties(Step::total)
        .figure("Error", Measure.SCIENTIFIC, step -> step.total.error())
        .build();
  }

  public List<Plot> plots() {
    Measures measures = measures();
    double moment =
        steps.stream()
            .mapToDouble(step -> step.total.inertia().ixx() + step.total.inertia().iyy())
            .max()
            .orElse(0);
    double radius =
        steps.stream().mapToDouble(step -> step.total.gyration().length()).max().orElse(0);
    Measure products = measures.product();
    // A scale runs upwards, so the user's sign of the products goes into the values.
    double sign = Math.signum(products.si());
    return List.of(
        plot("Mass", measures.mass(), 0, new Series("Mass", MassProperties::mass)),
        plot(
            "Centre of mass",
            measures.length(),
            radius,
            new Series("x", p -> p.cg().x()),
            new Series("y", p -> p.cg().y()),
            new Series("z", p -> p.cg().z())),
        plot(
            "Moments of inertia",
            measures.moment(),
            0,
            new Series("Ixx", p -> p.inertia().ixx()),
            new Series("Iyy", p -> p.inertia().iyy()),
            new Series("Izz", p -> p.inertia().izz())),
        plot(
            "Products of inertia",
            measures.moment(),
            moment,
            new Series("Ixy", p -> sign * p.inertia().ixy()),
            new Series("Ixz", p -> sign * p.inertia().ixz()),
            new Series("Iyz", p -> sign * p.inertia().iyz())));
  }

  /** A thousandth of the natural size is always in view, so that rounding noise lies flat. */
  private Plot plot(String title, Measure measure, double naturalSize, Series... series) {
    List<Step> weighed =
        steps.stream()
            .filter(step -> step.total.hasMass())
            .sorted(Comparator.comparingDouble(Step::value))
            .toList();
    DoubleStream values =
        Arrays.stream(series)
            .flatMapToDouble(one -> weighed.stream().map(Step::total).mapToDouble(one.value))
            .flatMap(v -> DoubleStream.of(v - 1e-3 * naturalSize, v + 1e-3 * naturalSize));
    Measure shown =
        new Measure(
            measure.kind(),
            measure.printedUnit(),
            measure.si() * Math.pow(10, measure.exponent()),
            0);
    Chart chart =
        new Chart(
            Plot.HALF_WIDTH,
            PLOT_HEIGHT,
            Scale.around(parameter, PLAIN, steps.stream().mapToDouble(Step::value), 0.04),
            Scale.around(title, shown, values, 0.08));
    chart.grid();
    for (int k = 0; k < series.length; k++) {
      Series one = series[k];
      Drawing.Pen pen = new Drawing.Pen(Colour.series(k), 1.6, k == 2);
      List<Drawing.Spot> spots =
          weighed.stream()
              .map(step -> chart.at(step.value, one.value.applyAsDouble(step.total)))
              .toList();
      chart.trace(pen, spots);
      // Each series has smaller dots than the one before, so that equal ones all show.
      for (Drawing.Spot spot : spots)
        chart
            .sketch()
            .dot(spot, 1.6 + series.length - 1 - k + (series.length == 1 ? 1 : 0), pen.colour());
      if (series.length > 1) chart.sketch().key(one.name, pen);
    }
    return new Plot(title, "", chart.sketch().finish());
  }
}
