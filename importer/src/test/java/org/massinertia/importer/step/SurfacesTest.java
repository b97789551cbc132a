package org.massinertia.importer.step;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.massinertia.importer.step.Weighing.TOLERANCE;
import static org.massinertia.importer.step.Weighing.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.massinertia.importer.step.Specimens.Specimen;
import org.massinertia.model.body.Body;
import org.massinertia.model.body.DisplayMesh;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.HalfSpace;
import org.massinertia.model.space.Region;
import org.massinertia.model.space.Vec3;

class SurfacesTest {
  @TempDir Path folder;

  static List<Specimen> specimens() {
    return Specimens.all();
  }

  private Body body(Specimen specimen) {
    return new Weighing(folder).body(specimen.item());
  }

  private static Specimen named(String name) {
    return specimens().stream()
        .filter(specimen -> specimen.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Vec3 direction(Random random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
  }

  @ParameterizedTest
  @MethodSource("specimens")
  void hasItsClosedFormWithinTheStatedError(Specimen specimen) {
    MassProperties found = body(specimen).moments(Region.ALL, TOLERANCE);
    assertTrue(found.error() < TOLERANCE, () -> "error " + found.error());
    assertClose(specimen.expected(), found, found.error() + 1e-9);
  }

  @ParameterizedTest
  @MethodSource("specimens")
  void regionsThatFillSpaceAddUpToTheWhole(Specimen specimen) {
    Body body = body(specimen);
    Random random = new Random(specimen.name().hashCode());
    Vec3 centre = specimen.expected().cg();
    double size = specimen.expected().gyration().length();
    List<List<HalfSpace>> trials =
        List.of(
            List.of(
                HalfSpace.before(centre, Vec3.Z),
                HalfSpace.before(centre, Vec3.X),
                HalfSpace.before(centre, Vec3.Y)),
            Stream.generate(
                    () ->
                        HalfSpace.before(
                            centre.plus(direction(random).times(size / 2)), direction(random)))
                .limit(3)
                .toList());
    for (List<HalfSpace> cuts : trials) {
      assertClose(
          specimen.expected(),
          Region.between(cuts).stream()
              .map(region -> body.moments(region, TOLERANCE))
              .reduce(MassProperties.ZERO, MassProperties::plus),
          2e-6);
    }
    assertClose(
        body.moments(Region.ALL, TOLERANCE),
        body.cut(trials.get(1), TOLERANCE).stream()
            .reduce(MassProperties.ZERO, MassProperties::plus),
        1e-13);
  }

  @ParameterizedTest
  @MethodSource("specimens")
  void itsPictureHasAboutItsVolumeAndLiesInItsBounds(Specimen specimen) {
    Body body = body(specimen);
    DisplayMesh mesh = body.displayMesh();
    float[] p = mesh.positions();
    List<Vec3> corners =
        Arrays.stream(mesh.triangles())
            .mapToObj(v -> new Vec3(p[3 * v], p[3 * v + 1], p[3 * v + 2]))
            .toList();
    double volume = 0;
    for (int i = 0; i < corners.size(); i += 3)
      volume +=
          corners
                  .get(i)
                  .minus(specimen.expected().cg())
                  .dot(
                      corners
                          .get(i + 1)
                          .minus(corners.get(i))
                          .cross(corners.get(i + 2).minus(corners.get(i))))
              / 6;
    assertEquals(1, volume / specimen.expected().volume(), 0.04);
    Box seen = corners.stream().map(Box::of).reduce(Box::union).orElseThrow(),
        bounds = body.bounds();
    assertEquals(bounds.diagonal(), bounds.union(seen).diagonal(), 1e-6 * bounds.diagonal());
    assertTrue(bounds.diagonal() < 2 * seen.diagonal());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ball with a seam", "ball of two halves", "spline ball"})
  void aPlaneCutsACapOfAnySizeOffABall(String name) {
    Body body = body(named(name));
    Random random = new Random(5);
    for (double height : new double[] {-0.9, 0, 0.5, 0.95, 0.99, 0.999})
      for (int trial = 0; trial < 6; trial++) {
        Vec3 axis = trial == 0 ? Vec3.Z : direction(random);
        MassProperties cap =
            body.cut(List.of(HalfSpace.before(axis.times(height), axis)), TOLERANCE).get(1);
        assertClose(Specimens.cap(height).toParent(StepWriter.facing(Vec3.ZERO, axis)), cap, 1e-4);
      }
  }

  @Test
  void anObliquePlaneCutsAHoofOffACylinder() {
    Region hoof = Region.of(HalfSpace.before(Vec3.ZERO, new Vec3(-2, 0, 1).unit()));
    MassProperties found = body(named("cylinder without a seam")).moments(hoof, TOLERANCE);
    assertEquals(4.0 / 3, found.volume(), 1e-7);
    assertEquals(0, found.cg().distanceTo(new Vec3(3 * Math.PI / 16, 0, 3 * Math.PI / 16)), 1e-7);
  }

  @Test
  void aPlaneThatOnlyTouchesAFaceDoesNotDisturbIt() {
    Vec3 a = Vec3.ZERO, b = new Vec3(3, 1, 0.5), c = new Vec3(1, 3, 1), d = new Vec3(0.5, 1, 3);
    Body body =
        new Weighing(folder)
            .body(s -> s.solid(s.flat(a, c, b), s.flat(a, b, d), s.flat(a, d, c), s.flat(b, c, d)));
    for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
      double volume =
          Region.between(List.of(HalfSpace.before(axis.times(0.5), axis))).stream()
              .mapToDouble(region -> body.moments(region, TOLERANCE).volume())
              .sum();
      assertEquals(b.dot(c.cross(d)) / 6, volume, 1e-8);
    }
  }

  @Test
  void aFinerToleranceIsMet() {
    assertClose(Specimens.BALL, body(named("spline ball")).moments(Region.ALL, 1e-10), 1e-10);
    assertClose(
        Specimens.CYLINDER,
        body(named("spline cylinder without a seam")).moments(Region.ALL, 1e-10),
        1e-10);
  }

  @Test
  void theMotorMountHasTheVolumeOfItsSectionLessItsHoles() throws IOException {
    double volume = 0;
    double[][] section = MotorMount.SECTION;
    for (int i = 0; i < section.length; i++) {
      double[] a = section[i], b = section[(i + 1) % section.length];
      volume -= Math.PI * (b[0] - a[0]) * (a[1] * a[1] + a[1] * b[1] + b[1] * b[1]) / 3;
    }
    for (MotorMount.Holes ring : MotorMount.HOLES)
      volume -=
          ring.count()
              * Math.PI
              * ring.radius()
              * ring.radius()
              * (section[ring.front()][0] - section[ring.rear()][0]);
    assertEquals(
        1,
        Weighing.total(new Weighing(folder).read(MotorMount.text())).volume() / (volume * 1e-9),
        1e-7);
    assertEquals(MotorMount.text(), Files.readString(Path.of("../examples/uav/motor-mount.stp")));
  }
}
