package org.massinertia.importer.step;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/** Writes STEP text for tests. Each method adds entities and returns the reference to the last. */
final class StepWriter {
  /** An edge with its ends, so that loops can run through it either way. */
  record Edge(String reference, Vec3 from, Vec3 to, boolean forward) {
    Edge back() {
      return new Edge(reference, to, from, !forward);
    }
  }

  /** A product definition with its shape and the representation of it. */
  record Product(String definition, String shape, String representation, String context) {}

  private final StringBuilder data = new StringBuilder();
  private final Map<Vec3, String> vertices = new HashMap<>();
  private final Map<List<Vec3>, Edge> lines = new HashMap<>();
  private int count;
  private String frameOfReference = "";

  /** Adds an entity; each ? stands for the next value. */
  String add(String template, Object... values) {
    data.append('#').append(++count).append('=');
    int next = 0;
    for (char c : template.toCharArray())
      data.append(c == '?' ? text(values[next++]) : String.valueOf(c));
    data.append(";\n");
    return "#" + count;
  }

  /** The reference that a later entity will get; 1 is the next. */
  String ahead(int steps) {
    return "#" + (count + steps);
  }

  private static String text(Object value) {
    if (value instanceof Boolean flag) return flag ? ".T." : ".F.";
    if (value instanceof Double number)
      return Double.toString(Math.abs(number) < 1e-13 ? 0 : number).replaceFirst("\\.0$", ".");
    if (value instanceof Vec3 v) return text(List.of(v.x(), v.y(), v.z()));
    if (value instanceof List<?> list)
      return list.stream().map(StepWriter::text).collect(Collectors.joining(",", "(", ")"));
    return value.toString();
  }

  static Vec3 at(double x, double y, double z) {
    return new Vec3(x, y, z);
  }

  String point(Vec3 point) {
    return add("CARTESIAN_POINT('',?)", point);
  }

  String direction(Vec3 direction) {
    return add("DIRECTION('',?)", direction.unit());
  }

  String vector(Vec3 vector) {
    return add("VECTOR('',?,?)", direction(vector), vector.length());
  }

  String axes(Frame frame) {
    return add(
        "AXIS2_PLACEMENT_3D('',?,?,?)",
        point(frame.origin()),
        direction(frame.z()),
        direction(frame.x()));
  }

  /** A frame with the given z, and any x. */
  static Frame facing(Vec3 origin, Vec3 normal) {
    Vec3 z = normal.unit(), x = (Math.abs(z.x()) < 0.9 ? Vec3.X : Vec3.Y).normalTo(z).unit();
    return new Frame(origin, x, z.cross(x), z);
  }

  String vertex(Vec3 point) {
    return vertices.computeIfAbsent(point, p -> add("VERTEX_POINT('',?)", point(p)));
  }

  Edge edge(String curve, Vec3 from, Vec3 to, boolean along) {
    return new Edge(
        add("EDGE_CURVE('',?,?,?,?)", vertex(from), vertex(to), curve, along), from, to, true);
  }

  /** The straight edge between two points, shared with whoever asks for it again. */
  Edge line(Vec3 from, Vec3 to) {
    Edge back = lines.get(List.of(to, from));
    return back != null
        ? back.back()
        : lines.computeIfAbsent(
            List.of(from, to),
            ends -> edge(add("LINE('',?,?)", point(from), vector(to.minus(from))), from, to, true));
  }

  List<Edge> polygon(Vec3... corners) {
    return IntStream.range(0, corners.length)
        .mapToObj(i -> line(corners[i], corners[(i + 1) % corners.length]))
        .toList();
  }

  /** Counter-clockwise about the normal; a full circle if the ends are one. */
  Edge arc(Vec3 centre, Vec3 normal, Vec3 from, Vec3 to) {
    return edge(
        add("CIRCLE('',?,?)", axes(facing(centre, normal)), from.distanceTo(centre)),
        from,
        to,
        true);
  }

  Edge circle(Vec3 centre, Vec3 normal, double radius) {
    Vec3 start = facing(centre, normal).pointToParent(at(radius, 0, 0));
    return arc(centre, normal, start, start);
  }

  String bound(List<Edge> edges) {
    List<String> uses =
        edges.stream()
            .map(edge -> add("ORIENTED_EDGE('',*,*,?,?)", edge.reference(), edge.forward()))
            .toList();
    return add("FACE_BOUND('',?,.T.)", add("EDGE_LOOP('',?)", uses));
  }

  String bound(Edge... edges) {
    return bound(List.of(edges));
  }

  String bound(Vec3 pole) {
    return add("FACE_BOUND('',?,.T.)", add("VERTEX_LOOP('',?)", vertex(pole)));
  }

  String face(String surface, boolean sameSense, String... bounds) {
    return add("ADVANCED_FACE('',?,?,?)", List.of(bounds), surface, sameSense);
  }

  String plane(Vec3 point, Vec3 normal) {
    return add("PLANE('',?)", axes(facing(point, normal)));
  }

  String flat(Vec3 normal, Edge... edges) {
    return face(plane(edges[0].from(), normal), true, bound(edges));
  }

  String flat(Vec3... corners) {
    return face(
        plane(corners[0], corners[1].minus(corners[0]).cross(corners[2].minus(corners[1]))),
        true,
        bound(polygon(corners)));
  }

  /** The corners of each side of a box, counter-clockwise from outside; the last is its top. */
  static List<Vec3[]> sides(Vec3 low, Vec3 high) {
    int[][] corners = {
      {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
    };
    return Stream.of(corners)
        .map(
            side ->
                IntStream.of(side)
                    .mapToObj(
                        i ->
                            at(
                                ((i & 1) == 0 ? low : high).x(),
                                ((i & 2) == 0 ? low : high).y(),
                                ((i & 4) == 0 ? low : high).z()))
                    .toArray(Vec3[]::new))
        .toList();
  }

  List<String> boxFaces(Vec3 low, Vec3 high) {
    return sides(low, high).stream().map(this::flat).toList();
  }

  String box(Vec3 low, Vec3 high) {
    return solid(boxFaces(low, high));
  }

  String shell(List<String> faces) {
    return add("CLOSED_SHELL('',?)", faces);
  }

  String solid(List<String> faces) {
    return add("MANIFOLD_SOLID_BREP('',?)", shell(faces));
  }

  String solid(String... faces) {
    return solid(List.of(faces));
  }

  String sheet(String... faces) {
    return add("SHELL_BASED_SURFACE_MODEL('',(?))", add("OPEN_SHELL('',?)", List.of(faces)));
  }

  /** A unit of length with an SI prefix, such as .MILLI. or $. */
  String metre(String prefix) {
    return add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(?,.METRE.))", prefix);
  }

  String radian() {
    return add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");
  }

  String converted(String kind, String name, double factor, String base) {
    return add(
        "(CONVERSION_BASED_UNIT('?',?)?_UNIT()NAMED_UNIT(*))",
        name,
        add("?_MEASURE_WITH_UNIT(?_MEASURE(?),?)", kind, kind, factor, base),
        kind);
  }

  String context(String length, String angle) {
    return add(
        "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((?,?))REPRESENTATION_CONTEXT('',''))",
        length,
        angle);
  }

  String metres() {
    return context(metre("$"), radian());
  }

  Product product(String name, String... items) {
    return productIn(metres(), name, items);
  }

  Product productIn(String context, String name, String... items) {
    if (frameOfReference.isEmpty()) {
      frameOfReference =
          add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
      add(
          "APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,?)",
          frameOfReference);
    }
    String product =
        add(
            "PRODUCT('?','?','',(?))",
            name,
            name,
            add("PRODUCT_CONTEXT('',?,'mechanical')", frameOfReference));
    String definition =
        add(
            "PRODUCT_DEFINITION('design','',?,?)",
            add("PRODUCT_DEFINITION_FORMATION('','',?)", product),
            add("PRODUCT_DEFINITION_CONTEXT('part definition',?,'design')", frameOfReference));
    String shape = add("PRODUCT_DEFINITION_SHAPE('','',?)", definition);
    String representation =
        add(
            "SHAPE_REPRESENTATION('',?,?)",
            Stream.concat(Stream.of(axes(Frame.IDENTITY)), Stream.of(items)).toList(),
            context);
    add("SHAPE_DEFINITION_REPRESENTATION(?,?)", shape, representation);
    return new Product(definition, shape, representation, context);
  }

  /** An occurrence without a placement. */
  String use(Product parent, Product child, String name) {
    return add(
        "NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','?','',?,?,$)",
        name,
        parent.definition(),
        child.definition());
  }

  void place(Product parent, Product child, String name, Frame frame) {
    relate(use(parent, child, name), child, Frame.IDENTITY, parent, frame);
  }

  /** Places an occurrence so that an axis in one product meets an axis in the other. */
  void relate(String occurrence, Product first, Frame inFirst, Product second, Frame inSecond) {
    String relationship =
        add(
            "(REPRESENTATION_RELATIONSHIP('','',?,?)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(?)SHAPE_REPRESENTATION_RELATIONSHIP())",
            first.representation(),
            second.representation(),
            add("ITEM_DEFINED_TRANSFORMATION('','',?,?)", axes(inFirst), axes(inSecond)));
    add(
        "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(?,?)",
        relationship,
        add("PRODUCT_DEFINITION_SHAPE('','',?)", occurrence));
  }

  String mapped(String representation, Frame frame) {
    return add(
        "MAPPED_ITEM('',?,?)",
        add("REPRESENTATION_MAP(?,?)", axes(Frame.IDENTITY), representation),
        axes(frame));
  }

  /** A product whose shape is in another file. */
  Product external(String name, String file) {
    Product product = product(name);
    add(
        "APPLIED_DOCUMENT_REFERENCE(?,'',(?))",
        add("DOCUMENT_FILE('?','','',?,'',$)", file, add("DOCUMENT_TYPE('geometry')")),
        product.definition());
    return product;
  }

  void property(Product product, String name, String description, String... items) {
    add(
        "PROPERTY_DEFINITION_REPRESENTATION(?,?)",
        add("PROPERTY_DEFINITION('?','?',?)", name, description, product.definition()),
        add("REPRESENTATION('?',?,?)", description, List.of(items), product.context()));
  }

  String text() {
    return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','MIP','');\n"
        + "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n"
        + data
        + "ENDSEC;\nEND-ISO-10303-21;\n";
  }
}
