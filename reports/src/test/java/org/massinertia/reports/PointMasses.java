package org.massinertia.reports;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Axes;
import org.massinertia.model.space.Vec3;

/** Point masses {m, x, y, z} in structural axes, summed straight from the definitions. */
public record PointMasses(List<double[]> points) {
  public static PointMasses of(double[]... points) {
    return new PointMasses(List.of(points));
  }

  public PointMasses and(PointMasses other) {
    return new PointMasses(Stream.concat(points.stream(), other.points.stream()).toList());
  }

  public MassProperties in(Axes axes) {
    List<double[]> turned =
        points.stream()
            .map(
                p ->
                    switch (axes) {
                      case STRUCTURAL -> p;
                      case BODY -> new double[] {p[0], -p[1], p[2], -p[3]};
                      case GOST -> new double[] {p[0], -p[1], p[3], p[2]};
                    })
            .toList();
    double mass = turned.stream().mapToDouble(p -> p[0]).sum();
    double[] cg =
        IntStream.range(0, 4)
            .mapToDouble(k -> turned.stream().mapToDouble(p -> p[0] * p[k]).sum() / mass)
            .toArray();
    ToDoubleBiFunction<Integer, Integer> second =
        (i, j) -> turned.stream().mapToDouble(p -> p[0] * (p[i] - cg[i]) * (p[j] - cg[j])).sum();
    double xx = second.applyAsDouble(1, 1),
        yy = second.applyAsDouble(2, 2),
        zz = second.applyAsDouble(3, 3);
    return MassProperties.lumped(
        mass,
        new Vec3(cg[1], cg[2], cg[3]),
        new Inertia(
            yy + zz,
            xx + zz,
            xx + yy,
            second.applyAsDouble(1, 2),
            second.applyAsDouble(1, 3),
            second.applyAsDouble(2, 3)));
  }

  public static void assertAlike(MassProperties expected, MassProperties actual, double tolerance) {
    assertEquals(expected.mass(), actual.mass(), tolerance * expected.mass());
    assertEquals(
        0, expected.cg().distanceTo(actual.cg()), tolerance * expected.gyration().length());
    assertArrayEquals(
        expected.inertia().toArray(),
        actual.inertia().toArray(),
        tolerance * expected.inertia().izz());
  }
}
