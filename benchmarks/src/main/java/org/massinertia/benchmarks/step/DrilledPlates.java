package org.massinertia.benchmarks.step;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.massinertia.model.space.Vec3;

/** Writes an assembly of plates that all differ, each with a row of holes, in mm. */
final class DrilledPlates {
  private static final int[][] SIDES = {
    {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
  };
  private final Writer out;
  private final int context;
  private final int application;
  private final int origin;
  private int count;
  private double volume;

  /** Writes the file and returns the volume of the plates in cubic metres. */
  static double write(Path file, int plates, int holes) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n");
      DrilledPlates writer = new DrilledPlates(out);
      writer.assembly(plates, holes);
      out.write("ENDSEC;\nEND-ISO-10303-21;\n");
      return writer.volume * 1e-9;
    }
  }

  private DrilledPlates(Writer out) throws IOException {
    this.out = out;
    context =
        add(
            "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#"
                + add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))")
                + "))REPRESENTATION_CONTEXT('',''))");
    application = add("APPLICATION_CONTEXT('automotive design')");
    origin = axes(Vec3.ZERO, Vec3.Z);
  }

  private int add(String entity) throws IOException {
    out.write("#" + ++count + "=" + entity + ";\n");
    return count;
  }

  private int triple(String type, Vec3 v) throws IOException {
    return add(type + "('',(" + v.x() + "," + v.y() + "," + v.z() + "))");
  }

  private int point(Vec3 v) throws IOException {
    return triple("CARTESIAN_POINT", v);
  }

  private int axes(Vec3 at, Vec3 normal) throws IOException {
    return add(
        "AXIS2_PLACEMENT_3D('',#" + point(at) + ",#" + triple("DIRECTION", normal.unit()) + ",$)");
  }

  private static String list(List<Integer> ids) {
    return ids.stream().map(id -> "#" + id).collect(Collectors.joining(",", "(", ")"));
  }

  /** A negative number runs through that edge backwards. */
  private int bound(int... edges) throws IOException {
    List<Integer> uses = new ArrayList<>();
    for (int edge : edges)
      uses.add(add("ORIENTED_EDGE('',*,*,#" + Math.abs(edge) + (edge > 0 ? ",.T.)" : ",.F.)")));
    return add("FACE_BOUND('',#" + add("EDGE_LOOP(''," + list(uses) + ")") + ",.T.)");
  }

  /** The definition and the representation of a product. */
  private int[] product(String name, List<Integer> items) throws IOException {
    int product = add("PRODUCT('" + name + "','" + name + "','',(#" + application + "))");
    int definition =
        add(
            "PRODUCT_DEFINITION('','',#"
                + add("PRODUCT_DEFINITION_FORMATION('','',#" + product + ")")
                + ",#"
                + application
                + ")");
    int representation = add("SHAPE_REPRESENTATION(''," + list(items) + ",#" + context + ")");
    add(
        "SHAPE_DEFINITION_REPRESENTATION(#"
            + add("PRODUCT_DEFINITION_SHAPE('','',#" + definition + ")")
            + ",#"
            + representation
            + ")");
    return new int[] {definition, representation};
  }

  private void assembly(int plates, int holes) throws IOException {
    List<Integer> places = new ArrayList<>();
    for (int i = 0; i < plates; i++)
      places.add(axes(new Vec3(0, 40.0 * (i % 100), 10 * Math.floor(i / 100.0)), Vec3.Z));
    int[] top = product("Stack", places);
    for (int i = 0; i < plates; i++) {
      int[] part =
          product(
              "Plate " + i,
              List.of(
                  origin,
                  plate(
                      new Vec3(10.0 * holes + 10, 20 + 10.0 * i / plates, 3 + Math.sqrt(i) / 1000),
                      holes)));
      int usage =
          add(
              "NEXT_ASSEMBLY_USAGE_OCCURRENCE('"
                  + i
                  + "','','',#"
                  + top[0]
                  + ",#"
                  + part[0]
                  + ",$)");
      int relation =
          add(
              "(REPRESENTATION_RELATIONSHIP('','',#"
                  + part[1]
                  + ",#"
                  + top[1]
                  + ")REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#"
                  + add("ITEM_DEFINED_TRANSFORMATION('','',#" + origin + ",#" + places.get(i) + ")")
                  + ")SHAPE_REPRESENTATION_RELATIONSHIP())");
      add(
          "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#"
              + relation
              + ",#"
              + add("PRODUCT_DEFINITION_SHAPE('','',#" + usage + ")")
              + ")");
    }
  }

  private int plate(Vec3 size, int holes) throws IOException {
    volume += (size.x() * size.y() - holes * Math.PI * 9) * size.z();
    Vec3[] corners = new Vec3[8];
    int[] vertices = new int[8];
    int[][] edges = new int[8][8];
    for (int i = 0; i < 8; i++) {
      corners[i] = new Vec3((i & 1) * size.x(), ((i >> 1) & 1) * size.y(), (i >> 2) * size.z());
      vertices[i] = add("VERTEX_POINT('',#" + point(corners[i]) + ")");
      for (int k = 0; k < i; k++)
        if (Integer.bitCount(i ^ k) == 1) {
          int line =
              add(
                  "LINE('',#"
                      + point(corners[k])
                      + ",#"
                      + add(
                          "VECTOR('',#"
                              + triple("DIRECTION", corners[i].minus(corners[k]).unit())
                              + ",1.)")
                      + ")");
          edges[k][i] =
              add("EDGE_CURVE('',#" + vertices[k] + ",#" + vertices[i] + ",#" + line + ",.T.)");
          edges[i][k] = -edges[k][i];
        }
    }
    List<List<Integer>> bounds = new ArrayList<>();
    for (int[] s : SIDES)
      bounds.add(
          new ArrayList<>(
              List.of(
                  bound(
                      edges[s[0]][s[1]],
                      edges[s[1]][s[2]],
                      edges[s[2]][s[3]],
                      edges[s[3]][s[0]]))));
    List<Integer> faces = new ArrayList<>();
    for (int i = 0; i < holes; i++) {
      Vec3 centre = new Vec3(10.0 * i + 10, size.y() / 2, 0);
      int low = circle(centre), high = circle(centre.plus(new Vec3(0, 0, size.z())));
      bounds.get(4).add(bound(low));
      bounds.get(5).add(bound(-high));
      faces.add(
          add(
              "ADVANCED_FACE('',"
                  + list(List.of(bound(-low), bound(high)))
                  + ",#"
                  + add("CYLINDRICAL_SURFACE('',#" + axes(centre, Vec3.Z) + ",3.)")
                  + ",.F.)"));
    }
    for (int i = 0; i < 6; i++) {
      Vec3 a = corners[SIDES[i][0]],
          normal = corners[SIDES[i][1]].minus(a).cross(corners[SIDES[i][2]].minus(a));
      faces.add(
          add(
              "ADVANCED_FACE('',"
                  + list(bounds.get(i))
                  + ",#"
                  + add("PLANE('',#" + axes(a, normal) + ")")
                  + ",.T.)"));
    }
    return add("MANIFOLD_SOLID_BREP('',#" + add("CLOSED_SHELL(''," + list(faces) + ")") + ")");
  }

  private int circle(Vec3 centre) throws IOException {
    int vertex = add("VERTEX_POINT('',#" + point(centre.plus(new Vec3(3, 0, 0))) + ")");
    return add(
        "EDGE_CURVE('',#"
            + vertex
            + ",#"
            + vertex
            + ",#"
            + add("CIRCLE('',#" + axes(centre, Vec3.Z) + ",3.)")
            + ",.T.)");
  }
}
