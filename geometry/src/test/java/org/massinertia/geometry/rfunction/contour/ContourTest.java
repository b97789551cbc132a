package org.massinertia.geometry.rfunction.contour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.massinertia.geometry.mesh.TriangleMesh;
import org.massinertia.geometry.rfunction.expression.Expression;
import org.massinertia.geometry.rfunction.library.Programs;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

class ContourTest {
  private static final double DEVIATION = 1e-3;

  /**
   * Checks that each edge has two faces after rounding to a file's precision, and that the topology
   * is as expected.
   */
  private static TriangleMesh printable(String shape, int eulerCharacteristic) {
    TriangleMesh mesh = Programs.body(shape).surface(DEVIATION);
    Set<List<Vec3>> edges = new HashSet<>();
    Set<Vec3> vertices = new HashSet<>();
    UnaryOperator<Vec3> rounded =
        p -> new Vec3((float) p.x() + 0.0, (float) p.y() + 0.0, (float) p.z() + 0.0);
    for (int t = 0; t < mesh.triangleCount(); t++) {
      for (int k = 0; k < 3; k++) {
        vertices.add(rounded.apply(mesh.corner(t, k)));
        assertTrue(
            edges.add(
                List.of(
                    rounded.apply(mesh.corner(t, k)), rounded.apply(mesh.corner(t, (k + 1) % 3)))),
            shape);
      }
    }
    for (List<Vec3> edge : edges)
      assertTrue(edges.contains(List.of(edge.get(1), edge.get(0))), shape);
    assertEquals(eulerCharacteristic, vertices.size() - mesh.triangleCount() / 2, shape);
    return mesh;
  }

  @Property(tries = 15, seed = "8")
  void aTurnedBoxKeepsItsEightCornersAndNothingElse(
      @ForAll @IntRange(max = 360) int first, @ForAll @IntRange(max = 360) int second) {
    Expression box =
        Programs.run("res = rotate(box(3, 2, 1), " + first + ", " + second + ", 17);").body();
    TriangleMesh mesh = Contour.of(box, new Box(new Vec3(-2, -2, -2), new Vec3(2, 2, 2)), 0.004);
    assertEquals(12, mesh.triangleCount());
    assertEquals(6, mesh.volume(), 1e-4);
  }

  @Test
  void trianglesStayWithinTheDeviationOfACurvedSurface() {
    TriangleMesh torus = printable("torus(3, 1)", 0);
    for (int t = 0; t < torus.triangleCount(); t++) {
      Vec3 middle = torus.corner(t, 0).towards(torus.corner(t, 1), 0.5);
      for (Vec3 p : List.of(middle, middle.towards(torus.corner(t, 2), 1.0 / 3)))
        assertEquals(
            1,
            Math.hypot(Math.hypot(p.x(), p.y()) - 3, p.z()),
            1.5 * DEVIATION * torus.bounds().diagonal());
    }
  }

  @Test
  void aWallThinnerThanTheDeviationIsWhole() {
    assertEquals(
        4 * Math.PI * 1e-3,
        printable("wall(ball(1), 1e-3)", 4).volume(),
        0.02 * 4 * Math.PI * 1e-3);
  }

  @Test
  void aSpeckFarFromTheBodyIsFound() {
    assertEquals(
        41.02, printable("rfOR(ball(1), move(ball(0.02), 40))", 4).bounds().size().x(), 0.1);
  }

  @Test
  void piecesThatShareAFaceAreOne() {
    assertEquals(12, printable("repeat(box(1, 1, 1), 3, 1)", 2).triangleCount());
  }

  @Test
  void piecesThatOnlyTouchAreParted() {
    assertEquals(2, printable("repeat(box(1, 1, 1), 2, 1, 1)", 4).volume(), 1e-3);
    assertEquals(2, printable("repeat(box(1, 1, 1), 2, 1, 1, 1)", 4).volume(), 1e-3);
    assertEquals(
        62, printable("rfAND(box(4, 4, 4), -repeat(box(1, 1, 1), 2, 1, 1))", 4).volume(), 1e-2);
  }

  @Test
  void jumpsOfRepetitionLeaveNoSeam() {
    printable("rfAND(box(5, 1, 0.2), -at(circle(0.2), sawtooth(x, 1), y))", 2 - 2 * 5);
    printable("coil(rectangle(1, 1), 4, 2, 2.25)", 2);
  }

  @Test
  void libraryPartsArePrintable() {
    printable("nut(8)", 0);
    printable("countersunk_screw(8, 0.02)", 2);
    printable("cone(1, 2)", 2);
    printable("extrude(naca(2412, 1 - z/2), 0, 1)", 2);
    printable(
        "pipe([route([[0, 0, 0], [6, 0, 1], [10, 4, 0]], 1), route([[6, 0, 1], [6, -1, 6]], 0.6)], 0.15)",
        -2);
  }

  @Test
  void aMeshTooFineToMakeIsRefused() {
    assertEquals(
        "too-fine",
        assertThrows(Refusal.class, () -> Programs.body("ball(1)").surface(1e-9))
            .faults()
            .get(0)
            .code());
  }
}
