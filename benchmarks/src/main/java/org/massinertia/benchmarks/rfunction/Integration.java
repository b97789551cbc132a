package org.massinertia.benchmarks.rfunction;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.massinertia.geometry.rfunction.RFunctionBody;
import org.massinertia.geometry.rfunction.integration.Effort;
import org.massinertia.geometry.rfunction.language.Program;
import org.massinertia.geometry.rfunction.language.ProgramText;
import org.massinertia.geometry.rfunction.library.StandardLibrary;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.HalfSpace;
import org.massinertia.model.space.Region;
import org.massinertia.model.space.Vec3;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** JMH: from a program's text to its mass properties, on one thread and with nothing kept. */
@State(Scope.Thread)
public class Integration {
  static final int COMPARTMENTS = 20;
  private static final Vec3 OBLIQUE = new Vec3(0.8, 0.5, 0.33).unit();

  @Param("")
  public String file = "";

  @Param("1e-6")
  public double tolerance;

  private String text = "";
  private List<HalfSpace> cuts = List.of();

  static RFunctionBody body(String text) {
    return new RFunctionBody(
        Program.compile(ProgramText.of("benchmark", text), Map.of(), StandardLibrary.LIBRARY)
            .body(),
        1,
        "benchmark",
        Effort.DEFAULT.withThreads(1));
  }

  /** Spreads the planes over the length of a bar that has the body's spread along their normal. */
  @Setup
  public void read() throws IOException {
    text = Files.readString(Path.of(file));
    MassProperties whole = total();
    Inertia inertia = whole.inertia();
    double spread =
        (inertia.ixx() + inertia.iyy() + inertia.izz()) / 2 - OBLIQUE.dot(inertia.apply(OBLIQUE));
    double step = Math.sqrt(12 * spread / whole.mass()) / COMPARTMENTS;
    cuts =
        IntStream.range(1, COMPARTMENTS)
            .mapToObj(
                i ->
                    HalfSpace.before(
                        whole.cg().plus(OBLIQUE.times(step * (i - COMPARTMENTS / 2.0))), OBLIQUE))
            .toList();
  }

  @Benchmark
  public MassProperties total() {
    return body(text).moments(Region.ALL, tolerance);
  }

  /** Includes the total, whose cells the compartments start from. */
  public List<MassProperties> cut() {
    return body(text).cut(cuts, tolerance);
  }
}
