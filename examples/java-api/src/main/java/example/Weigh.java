package example;

import java.nio.file.Path;
import java.util.Locale;
import org.massinertia.app.api.Mip;
import org.massinertia.app.api.RunOptions;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.results.Aggregate;
import org.massinertia.model.results.Results;

/** Prints the mass and centre of each aggregate of a project. */
public final class Weigh {
  private Weigh() {}

  public static void main(String[] arguments) {
    try {
      Results results = Mip.calculate(Path.of(arguments[0]), RunOptions.defaults()).results();
      for (Aggregate aggregate : results.aggregates()) {
        print(aggregate.name(), aggregate.estimate().properties());
      }
      print("Total", results.total().properties());
    } catch (Refusal refusal) {
      refusal.faults().forEach(fault -> System.err.println(fault.describe()));
      System.exit(2);
    }
  }

  // Results are in kg and m, whatever units the project is written in.
  private static void print(String name, MassProperties properties) {
    System.out.printf(
        Locale.ROOT,
        "%-32s %10.3f kg at x = %.4f m%n",
        name,
        properties.mass(),
        properties.cg().x());
  }
}
