package org.massinertia.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.massinertia.model.Near.assertNear;
import static org.massinertia.model.Near.at;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.massinertia.model.space.CoordinatePlane;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.HalfSpace;
import org.massinertia.model.space.Region;
import org.massinertia.model.space.Segment;
import org.massinertia.model.space.Vec3;

class FramesTest {
  private static final Frame SKEW = Frame.fromDirections(at(1, 2, 3), at(2, 3, 6), at(5, -3, 8));

  @Test
  void directionsAreMadeOrthonormalAndXKeepsItsOwn() {
    assertNear(at(2, 3, 6).times(1 / 7.0), SKEW.x());
    assertNear(at(3, -6, 2).times(1 / 7.0), SKEW.y());
    assertNear(at(6, 2, -3).times(1 / 7.0), SKEW.z());
  }

  @Test
  void aPointGoesToTheParentAndComesBack() {
    Vec3 local = at(7, 14, 21), inParent = at(1 + 2 + 6 + 18, 2 + 3 - 12 + 6, 3 + 6 + 4 - 9);
    assertNear(inParent, SKEW.pointToParent(local));
    assertNear(local, SKEW.pointToLocal(inParent));
    assertNear(local, SKEW.inverse().pointToParent(inParent));
  }

  @Test
  void placingTakesTheChildsFrameFirst() {
    assertNear(at(3, 5, 9), SKEW.place(Frame.at(at(7, 0, 0))).origin());
    assertEquals(SKEW, SKEW.place(Frame.IDENTITY));
  }

  @Test
  void turnsAreRightHandedAboutEachAxis() {
    double cos = Math.sqrt(3) / 2;
    assertNear(
        at(0, 2 * cos - 1.5, 1 + 3 * cos),
        Frame.fromRotation(Vec3.ZERO, at(30, 0, 0)).pointToParent(at(0, 2, 3)));
    assertNear(
        at(1 + 3 * cos, 0, 2 * cos - 1.5),
        Frame.fromRotation(Vec3.ZERO, at(0, 30, 0)).pointToParent(at(3, 0, 2)));
    assertNear(
        at(2 * cos - 1.5, 1 + 3 * cos, 5),
        Frame.fromRotation(at(0, 0, 5), at(0, 0, 30)).pointToParent(at(2, 3, 0)));
  }

  @Test
  void quarterAndHalfTurnsAreExact() {
    assertEquals(0, Frame.fromRotation(Vec3.ZERO, at(0, 0, 180)).x().distanceTo(at(-1, 0, 0)));
    assertEquals(0, Frame.fromRotation(Vec3.ZERO, at(0, 0, -270)).x().distanceTo(Vec3.Y));
  }

  @ParameterizedTest
  @CsvSource({"XY, 1, 2, -3", "XZ, 1, -2, 3", "YZ, -1, 2, 3"})
  void aReflectionTurnsOneCoordinateAndTheHand(
      CoordinatePlane plane, double x, double y, double z) {
    assertEquals(at(x, y, z), plane.reflection().pointToParent(at(1, 2, 3)));
    assertFalse(plane.reflection().place(SKEW).isRightHanded());
    assertTrue(plane.reflection().place(plane.reflection()).isRightHanded());
  }

  @Test
  void aSegmentKeepsItsPointsInAnotherFrame() {
    Segment segment = new Segment(at(1, 1, 1), Vec3.Y, 5);
    assertNear(at(1, 4, 1), SKEW.pointToParent(segment.toLocal(SKEW).at(3)));
  }

  @Test
  void aHalfSpaceKeepsItsDistancesInAnotherFrame() {
    HalfSpace half = HalfSpace.before(at(0, 5, 0), Vec3.Y);
    assertEquals(-2, half.toLocal(SKEW).distance(SKEW.pointToLocal(at(8, 3, 9))), 1e-12);
  }

  @Test
  void aPlaneBelongsToTheSideThatHasReachedIt() {
    HalfSpace before = HalfSpace.before(at(0, 5, 0), Vec3.Y), after = before.complement();
    List<Vec3> points = List.of(at(0, 4, 0), at(0, 5, 0), at(0, 6, 0));
    assertEquals(List.of(true, false, false), points.stream().map(before::contains).toList());
    assertEquals(List.of(false, true, true), points.stream().map(after::contains).toList());
    assertEquals(
        List.of(false, true, false),
        points.stream()
            .map(Region.of(after, HalfSpace.before(at(0, 6, 0), Vec3.Y))::contains)
            .toList());
  }

  @Test
  void aFrameThatIsPlacedAndSeenFromItsParentIsItself() {
    Frame child = Frame.fromRotation(at(4, -5, 6), at(10, 20, 30));
    Frame seen = SKEW.toLocal(SKEW.place(child));
    assertNear(child.origin(), seen.origin());
    assertNear(child.x(), seen.x());
    assertNear(child.y(), seen.y());
    assertNear(child.z(), seen.z());
  }
}
