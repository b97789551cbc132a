package org.massinertia.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.mass.Principal;
import org.massinertia.model.passport.Axes;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.HalfSpace;
import org.massinertia.model.space.Region;
import org.massinertia.model.space.Vec3;

class MassPropertiesTest {
  @Test
  void twoPointsFarFromTheOriginKeepTheirDigits() {
    Vec3 far = new Vec3(1e9, 1e9, 1e9);
    MassProperties sum =
        MassProperties.lumped(1, far, Inertia.ZERO)
            .plus(MassProperties.lumped(3, far.plus(new Vec3(1, 2, 4)), Inertia.ZERO));
    assertArrayEquals(new double[] {15, 12.75, 3.75, 1.5, 3, 6}, sum.inertia().toArray(), 1e-14);
  }

  @Test
  void aRodTurnedIntoTheFirstQuadrantHasAPositiveProduct() {
    Inertia turned =
        new Inertia(0, 2, 2, 0, 0, 0).toParent(Frame.fromRotation(Vec3.ZERO, new Vec3(0, 0, 45)));
    assertArrayEquals(new double[] {1, 1, 2, 1, 0, 0}, turned.toArray(), 1e-15);
  }

  @Test
  void aRotationTurnsAboutTheParentsXThenYThenZ() {
    Frame frame = Frame.fromRotation(Vec3.ZERO, new Vec3(90, 90, 0));
    assertEquals(0, frame.x().distanceTo(Vec3.Z.negated()) + frame.y().distanceTo(Vec3.X));
  }

  @Test
  void otherAxesAreTurnsOfTheStructuralOnes() {
    Vec3 structural = new Vec3(1, 2, 3);
    assertEquals(new Vec3(-1, 2, -3), Axes.BODY.structural().pointToParent(structural));
    assertEquals(new Vec3(-1, 3, 2), Axes.GOST.structural().pointToParent(structural));
  }

  @Property(tries = 200, seed = "1")
  void principalMomentsAndAxesAreRecoveredFromAnyTurn(@ForAll long seed) {
    Random random = new Random(seed);
    Frame frame =
        Frame.fromRotation(
            Vec3.ZERO,
            new Vec3(random.nextDouble(360), random.nextDouble(360), random.nextDouble(360)));
    Principal principal = Principal.of(new Inertia(5, 3, 7, 0, 0, 0).toParent(frame));
    assertEquals(0, principal.moments().distanceTo(new Vec3(3, 5, 7)), 1e-13);
    assertEquals(1, Math.abs(principal.first().dot(frame.y())), 1e-13);
    assertEquals(1, principal.first().cross(principal.second()).dot(principal.third()), 1e-13);
  }

  @Property(tries = 200, seed = "2")
  void everyPointLiesInExactlyOneRegion(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Vec3> anywhere =
        () -> new Vec3(random.nextInt(3), random.nextInt(3), random.nextInt(3));
    List<HalfSpace> cuts =
        Stream.generate(
                () ->
                    HalfSpace.before(
                        anywhere.get(), anywhere.get().minus(new Vec3(0.5, 1, 1)).unit()))
            .limit(4)
            .toList();
    Vec3 point = anywhere.get();
    assertEquals(1, Region.between(cuts).stream().filter(region -> region.contains(point)).count());
  }
}
