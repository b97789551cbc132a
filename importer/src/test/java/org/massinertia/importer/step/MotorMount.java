package org.massinertia.importer.step;

import static org.massinertia.importer.step.StepWriter.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.massinertia.importer.step.StepWriter.Edge;
import org.massinertia.model.space.Vec3;

/**
 * The example's motor mount, in mm: a flange, a hollow cone and a front plate, turned about x and
 * drilled. {@code MotorMount FILE} writes it.
 */
public final class MotorMount {
  /** The corners of its section as x and radius, with the material on the left. */
  static final double[][] SECTION = {
    {0, 42}, {37, 27}, {37, 8}, {40, 8}, {40, 28}, {2.5, 43.2}, {2.5, 60}, {0, 60}
  };

  /**
   * Rings of holes: the two sides of the section that they pierce, their number, circle, radius and
   * first angle.
   */
  record Holes(int rear, int front, int count, double circle, double radius, double degrees) {}

  static final List<Holes> HOLES =
      List.of(
          new Holes(7, 5, 4, 52, 2.15, 45),
          new Holes(7, 5, 4, 52, 5, 0),
          new Holes(7, 5, 4, 52, 5, 22.5),
          new Holes(7, 5, 4, 52, 5, 67.5),
          new Holes(1, 3, 4, 15, 2.15, 45),
          new Holes(1, 3, 4, 19, 5, 0));

  private MotorMount() {}

  static String text() {
    StepWriter step = new StepWriter();
    List<Edge> rims =
        Stream.of(SECTION)
            .map(corner -> step.circle(at(corner[0], 0, 0), Vec3.X, corner[1]))
            .toList();
    List<List<String>> bounds = new ArrayList<>();
    for (int i = 0; i < SECTION.length; i++)
      bounds.add(
          new ArrayList<>(
              List.of(
                  step.bound(rims.get(i).back()), step.bound(rims.get((i + 1) % SECTION.length)))));
    List<String> faces = new ArrayList<>();
    for (Holes ring : HOLES)
      for (int k = 0; k < ring.count(); k++) {
        double angle = Math.toRadians(ring.degrees() + 360.0 * k / ring.count()),
            y = ring.circle() * StrictMath.cos(angle),
            z = ring.circle() * StrictMath.sin(angle);
        Vec3 centre = at(SECTION[ring.rear()][0], y, z);
        Edge rear = step.circle(centre, Vec3.X, ring.radius()),
            front = step.circle(at(SECTION[ring.front()][0], y, z), Vec3.X, ring.radius());
        Edge seam = step.line(rear.from(), front.from());
        bounds.get(ring.rear()).add(step.bound(rear));
        bounds.get(ring.front()).add(step.bound(front.back()));
        faces.add(
            step.face(
                step.add(
                    "CYLINDRICAL_SURFACE('',?,?)",
                    step.axes(StepWriter.facing(centre, Vec3.X)),
                    ring.radius()),
                false,
                step.bound(rear.back(), seam, front, seam.back())));
      }
    for (int i = 0; i < SECTION.length; i++) {
      double[] from = SECTION[i], to = SECTION[(i + 1) % SECTION.length];
      double along = to[0] - from[0], out = to[1] - from[1];
      String axes =
          step.axes(
              StepWriter.facing(at(from[0], 0, 0), along * out < 0 ? Vec3.X.negated() : Vec3.X));
      String surface =
          along == 0
              ? step.add("PLANE('',?)", axes)
              : out == 0
                  ? step.add("CYLINDRICAL_SURFACE('',?,?)", axes, from[1])
                  : step.add(
                      "CONICAL_SURFACE('',?,?,?)",
                      axes,
                      from[1],
                      StrictMath.atan(Math.abs(out / along)));
      faces.add(
          step.face(
              surface, along == 0 ? out > 0 : along < 0, bounds.get(i).toArray(String[]::new)));
    }
    step.productIn(
        step.context(step.metre(".MILLI."), step.radian()), "Motor mount", step.solid(faces));
    return step.text();
  }

  public static void main(String[] arguments) throws IOException {
    Files.writeString(Path.of(arguments[0]), text());
  }
}
