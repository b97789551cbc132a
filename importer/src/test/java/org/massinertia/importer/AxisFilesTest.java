package org.massinertia.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.massinertia.importer.Samples.*;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.massinertia.model.space.Vec3;

class AxisFilesTest {
  @TempDir Path folder;

  private void assertAxis(String name, String text) {
    Samples samples = new Samples(folder);
    samples.write(name, text);
    List<Vec3> points =
        product(
                samples.read(
                    "p.yaml",
                    "units: {length: in}\naggregates: [{name: A, mass: 1, cg: [0, 0, 0], axis: {file: "
                        + name
                        + ", select: Spar}}]"),
                "A")
            .axis()
            .points();
    assertEquals(2, points.size());
    assertNear(new Vec3(0.1, 0, 0), points.get(0));
    assertNear(new Vec3(0.1, 2, 0), points.get(1));
  }

  @Test
  void aStepPolylineKeepsItsOwnUnit() {
    assertAxis(
        "axis.stp",
        """
        ISO-10303-21;
        HEADER;FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;
        DATA;
        #1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
        #2=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#1))REPRESENTATION_CONTEXT('',''));
        #3=CARTESIAN_POINT('',(100.,0.,0.));
        #4=CARTESIAN_POINT('',(100.,2000.,0.));
        #5=POLYLINE('Spar',(#3,#4));
        #6=GEOMETRIC_CURVE_SET('',(#5));
        #7=GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION('',(#6),#2);
        ENDSEC;
        END-ISO-10303-21;
        """);
  }

  @Test
  void anAxisDrawnInCatiaIsPlacedWithItsPart() {
    assertAxis(
        "tree.xml",
        """
        <CatiaTree format="1" main="wing"><Application><Collection name="Documents">
        <Document name="Wing.CATProduct"><Product id="wing" name="Wing"><Collection name="Products">
        <Instance name="Box.1" reference="box" position="0 1 0 -1 0 0 0 0 1 100 0 0"/></Collection></Product></Document>
        <Document name="Box.CATPart"><Product id="box" name="Box"/><Part name="Box"><Axis name="Spar" points="0 0 0 2000 0 0"/></Part></Document>
        </Collection></Application></CatiaTree>""");
  }

  @Test
  void aMeshHoldsNoAxis() {
    Samples samples = new Samples(folder);
    samples.write("t.stl", tetrahedron(1));
    samples.refused(
        "p.yaml", "aggregates: [{name: A, axis: {file: t.stl}}]", "unknown-format", "polyline");
  }
}
