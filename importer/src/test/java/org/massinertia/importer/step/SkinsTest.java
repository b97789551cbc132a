package org.massinertia.importer.step;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.massinertia.importer.step.StepWriter.at;
import static org.massinertia.importer.step.Weighing.TOLERANCE;
import static org.massinertia.importer.step.Weighing.assertClose;
import static org.massinertia.importer.step.Weighing.exact;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.massinertia.model.body.Body;
import org.massinertia.model.finding.Fault;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.project.Project;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.HalfSpace;
import org.massinertia.model.space.Region;
import org.massinertia.model.space.Vec3;

class SkinsTest {
  private static final double T = 0.01;
  @TempDir Path folder;
  private final StepWriter step = new StepWriter();

  private Project skin(String... items) {
    step.product("Panel", items);
    return new Weighing(folder).skin(step, T);
  }

  private String plate() {
    return step.flat(at(0, 0, 0), at(2, 0, 0), at(2, 1, 0), at(0, 1, 0));
  }

  private static MassProperties slab() {
    return Weighing.box(at(0, 0, -T / 2), at(2, 1, T / 2));
  }

  @Test
  void aFlatSkinIsASlab() {
    assertClose(slab(), Weighing.total(skin(step.sheet(plate()))), 1e-12);
  }

  @Test
  void aHoleCountsAsOneWhicheverWayItsLoopRuns() {
    String face =
        step.face(
            step.plane(Vec3.ZERO, Vec3.Z),
            false,
            step.bound(step.polygon(at(0, 0, 0), at(2, 0, 0), at(2, 1, 0), at(0, 1, 0))),
            step.bound(step.circle(at(1, 0.5, 0), Vec3.Z, 0.25)));
    assertEquals((2 - PI / 16) * T, Weighing.total(skin(step.sheet(face))).volume(), 1e-10);
  }

  @Test
  void aTubeIsCutIntoRings() {
    String face =
        step.face(
            Specimens.cylinder(step),
            true,
            step.bound(step.circle(Vec3.ZERO, Vec3.Z, 1)),
            step.bound(step.circle(at(0, 0, 2), Vec3.Z, 1)));
    List<MassProperties> rings =
        Weighing.solids(skin(step.sheet(face)))
            .get(0)
            .body()
            .cut(List.of(HalfSpace.before(at(0, 0, 0.5), Vec3.Z)), TOLERANCE);
    double across = 0.5 + T * T / 24;
    assertClose(exact(PI * T, at(0, 0, 0.25), across, across, 0.25 / 12), rings.get(0), 1e-8);
    assertClose(exact(3 * PI * T, at(0, 0, 1.25), across, across, 2.25 / 12), rings.get(1), 1e-8);
  }

  @Test
  void aZoneOfASphereHasTheAreaOfItsHeight() {
    Body ball =
        Weighing.solids(
                skin(
                    step.sheet(
                        step.face(Specimens.sphere(step, Vec3.Z), true, step.bound(Vec3.Z)))))
            .get(0)
            .body();
    Vec3 n = at(1, 2, 2).unit();
    assertEquals(
        2 * PI * 0.7 * T,
        ball.moments(
                Region.of(new HalfSpace(n, 0.9, false), new HalfSpace(n, 0.2, false).complement()),
                TOLERANCE)
            .volume(),
        1e-8);
  }

  @Test
  void aSkinInACuttingPlaneGoesWholeToOneSide() {
    List<MassProperties> pieces =
        Weighing.solids(skin(step.sheet(plate())))
            .get(0)
            .body()
            .cut(List.of(HalfSpace.before(Vec3.ZERO, Vec3.Z)), TOLERANCE);
    assertEquals(0, pieces.get(0).mass());
    assertClose(slab(), pieces.get(1), 1e-12);
  }

  @Test
  void surfacesWithoutFacesBoundThemselves() {
    String net =
        step.add(
            "BEZIER_SURFACE('',1,1,((?,?),(?,?)),.UNSPECIFIED.,.F.,.F.,.F.)",
            step.point(at(0, 0, 0)),
            step.point(at(0, 1, 0)),
            step.point(at(2, 0, 0)),
            step.point(at(2, 1, 0)));
    String window =
        step.add("RECTANGULAR_TRIMMED_SURFACE('',?,5.,1.,0.,3.,.T.,.T.)", Specimens.cylinder(step));
    String rim =
        step.add(
            "COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,?)",
            step.add("CIRCLE('',?,2.)", step.axes(Frame.IDENTITY)));
    String disc =
        step.add(
            "CURVE_BOUNDED_SURFACE('',?,(?),.F.)",
            step.plane(Vec3.ZERO, Vec3.Z),
            step.add("OUTER_BOUNDARY_CURVE('',(?),.F.)", rim));
    Project project =
        skin(
            step.add(
                "GEOMETRIC_SET('',(?,?,?,?))", net, window, disc, step.plane(Vec3.ZERO, Vec3.X)));
    assertEquals((2 + 3 * (2 * PI - 4) + 4 * PI) * T, Weighing.total(project).volume(), 1e-8);
  }

  @Test
  void aTessellatedShellIsASkinToo() {
    String face =
        step.add(
            "TRIANGULATED_FACE('',?,4,(),$,(),((1,2,3),(1,3,4)))",
            step.add("COORDINATES_LIST('',4,((0.,0.,0.),(2.,0.,0.),(2.,1.,0.),(0.,1.,0.)))"));
    assertClose(slab(), Weighing.total(skin(step.add("TESSELLATED_SHELL('',(?),$)", face))), 1e-12);
  }

  @Test
  void withoutAThicknessItIsRefusedByName() {
    step.product("Panel", step.sheet(plate()));
    Fault fault = new Weighing(folder).fault(step.text());
    assertEquals("no-thickness", fault.code());
    assertTrue(fault.cause().contains("Panel"));
  }

  @Test
  void looseFacesBesideASolidAreLeftOutWithAFinding() {
    Project project = skin(step.box(Vec3.ZERO, at(1, 1, 1)), step.sheet(plate()));
    assertEquals(1, Weighing.total(project).volume(), 1e-12);
    assertEquals(List.of("step-loose-faces", "thickness-unused"), Weighing.codes(project));
  }
}
