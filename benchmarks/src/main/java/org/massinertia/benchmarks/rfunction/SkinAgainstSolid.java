package org.massinertia.benchmarks.rfunction;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.HalfSpace;
import org.massinertia.model.space.Region;
import org.massinertia.model.space.Vec3;

/**
 * The skins of cambered, tapered, swept and twisted wings beside the solid wings, at 1e-4, and each
 * skin in 50 compartments. The argument is the seconds for which each skin and its solid take
 * {@link Turns}, 15 by default.
 */
public final class SkinAgainstSolid {
  private static final double TOLERANCE = 1e-4;
  private static final int COMPARTMENTS = 50;

  /** The twist is in degrees at the tip, and the sweep is a slope. */
  private record Wing(
      int section, int root, int tip, int span, double twist, double sweep, String skin) {
    String program(String result) {
      return String.format(
          Locale.ROOT,
          """
          share = z/%d;
          chord = mix(%d, %d, share);
          s = move(twist(move(naca(%d, chord), -0.25*chord), mix(-2, %s, share)), %s*z, 0.05*z);
          res = extrude(%s, 0, %d);
          """,
          span,
          root,
          tip,
          section,
          twist,
          sweep,
          result,
          span);
    }

    /** Across the line of quarter chords. */
    List<HalfSpace> cuts() {
      Vec3 axis = new Vec3(sweep, 0.05, 1).times(span);
      return IntStream.range(1, COMPARTMENTS)
          .mapToObj(i -> HalfSpace.before(axis.times((double) i / COMPARTMENTS), axis.unit()))
          .toList();
    }
  }

  private static final List<Wing> WINGS =
      List.of(
          new Wing(2412, 1600, 900, 5000, 1.5, 0.27, "hollow(s, 1)"),
          new Wing(4415, 2000, 800, 7000, 2, 0.5, "hollow(s, 1)"),
          new Wing(4412, 1500, 1100, 4500, 1, -0.1, "wall(s, 2)"),
          new Wing(6409, 400, 200, 1500, 2, 0, "hollow(s, 1)"));

  private SkinAgainstSolid() {}

  public static void main(String[] arguments) {
    double seconds = arguments.length > 0 ? Double.parseDouble(arguments[0]) : 15;
    System.out.println(
        "NACA  skin          solid, s   skin, s   ratio     error   cut, s     error");
    for (Wing wing : WINGS) {
      Turns turns = Turns.of(seconds, () -> total(wing, "s"), () -> total(wing, wing.skin()));
      List<MassProperties> pieces = new ArrayList<>();
      double cut =
          Turns.secondsOf(
              () ->
                  pieces.addAll(
                      Integration.body(wing.program(wing.skin())).cut(wing.cuts(), TOLERANCE)));
      System.out.printf(
          Locale.ROOT,
          "%04d  %-12s %9.2f %9.2f %7.1f %9.1e %8.2f %9.1e%n",
          wing.section(),
          wing.skin(),
          turns.first(),
          turns.second(),
          turns.ratio(),
          total(wing, wing.skin()).error(),
          cut,
          pieces.stream().mapToDouble(MassProperties::error).max().orElseThrow());
    }
  }

  private static MassProperties total(Wing wing, String result) {
    return Integration.body(wing.program(result)).moments(Region.ALL, TOLERANCE);
  }
}
