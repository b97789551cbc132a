package org.massinertia.app.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.geometry.rfunction.canal.Intersection;
import org.massinertia.geometry.rfunction.canal.Route;
import org.massinertia.geometry.rfunction.language.Program;
import org.massinertia.geometry.rfunction.language.Value;
import org.massinertia.geometry.rfunction.library.Canals;
import org.massinertia.importer.ImportOptions;
import org.massinertia.importer.Importer;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.space.Vec3;
import org.massinertia.reports.content.Wording;
import org.massinertia.reports.table.Digits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "intersect",
    description =
        "Prints, as CSV, the points of the line where two canal surfaces of a program meet.")
final class IntersectCommand implements Callable<Integer> {
  private static final int DIGITS = 12;

  @Spec CommandSpec command = CommandSpec.create();
  @Mixin InputOptions input = new InputOptions();

  @Parameters(
      index = "1",
      paramLabel = "FIRST",
      description = "The name of a route in the program.")
  String first = "";

  @Parameters(index = "2", paramLabel = "SECOND", description = "The name of another.")
  String second = "";

  @Option(
      names = "--step",
      paramLabel = "S",
      description =
          "The distance between points, in the program's unit (default: 1/10 of the least radius).")
  @Nullable Double step;

  @Override
  public Integer call() {
    if (step != null && !(step > 0))
      throw new Refusal(
          "out-of-range",
          "--step",
          "The step is not above zero.",
          "Give a length in the program's unit.");
    Program program =
        Importer.readProgram(
            input.file, new ImportOptions(null, input.unit, input.parameters, null, input.allowed));
    Route one = route(program, first), other = route(program, second);
    List<Intersection.Branch> branches;
    try {
      branches =
          Intersection.of(
              one,
              other,
              step != null ? step : Math.min(one.leastRadius(), other.leastRadius()) / 10);
    } catch (Route.Unfit unfit) {
      throw new Refusal(
          "no-line",
          input.file.toString(),
          "No line can be given: " + unfit.getMessage(),
          "Name two routes that cross, or give a larger --step.");
    }
    PrintWriter out = command.commandLine().getOut();
    out.println("branch,x,y,z,u,v");
    for (int k = 0; k < branches.size(); k++) {
      for (Intersection.Point point : branches.get(k).points()) {
        Vec3 p = point.position();
        out.println(
            (k + 1)
                + ","
                + DoubleStream.of(p.x(), p.y(), p.z(), point.u(), point.v())
                    .mapToObj(value -> Digits.significant(value, DIGITS))
                    .collect(Collectors.joining(",")));
      }
    }
    long closed = branches.stream().filter(Intersection.Branch::closed).count();
    command
        .commandLine()
        .getErr()
        .println(
            branches.isEmpty()
                ? "The two surfaces do not cross."
                : Wording.count(closed, "closed loop")
                    + " and "
                    + Wording.count(branches.size() - closed, "open line")
                    + ".");
    return 0;
  }

  private Route route(Program program, String name) {
    Value value = program.values().get(name);
    if (value == null)
      throw new Refusal(
          "unknown-name",
          input.file.toString(),
          "The program assigns no " + Words.quote(name) + ".",
          Words.suggest(name, program.values().keySet(), "names"));
    try {
      return Canals.route(value);
    } catch (Route.Unfit unfit) {
      throw new Refusal(
          "program-argument",
          input.file.toString(),
          Words.quote(name) + " is no route: " + unfit.getMessage(),
          "Name a list that canal or pipe would take.");
    }
  }
}
