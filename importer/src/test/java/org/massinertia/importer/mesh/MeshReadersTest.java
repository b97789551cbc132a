package org.massinertia.importer.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.massinertia.importer.ImportOptions;
import org.massinertia.importer.Importer;
import org.massinertia.model.body.Body;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.finding.Source;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Region;
import org.massinertia.model.space.Vec3;

class MeshReadersTest {
  private static final double[][] POINTS = {{0, 0, 0}, {1.5, 0, 0}, {0, 2, 0}, {0, 0, 4}};
  private static final int[][] FACES = {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}};
  private static final String OBJ = "v 0 0 0\nv 1.5 0 0\nv 0 2 0\nv 0 0 4\n";
  @TempDir Path folder;

  private static String textStl() {
    StringBuilder text = new StringBuilder("solid vertex facet part\n");
    for (int[] face : FACES) {
      text.append(" facet normal nan nan nan\n  outer loop\n");
      for (int v : face)
        text.append(
            String.format(
                Locale.ROOT, "   vertex %e %e %e\n", POINTS[v][0], POINTS[v][1], POINTS[v][2]));
      text.append("  endloop\n endfacet\n");
    }
    return text + "endsolid part\n";
  }

  private static byte[] binaryStl(int count) {
    ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * 4).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put(
            String.format(Locale.ROOT, "%-80s", "solid part\nfacet normal")
                .getBytes(StandardCharsets.US_ASCII))
        .putInt(count);
    for (int[] face : FACES) {
      bytes.put(new byte[12]);
      for (int v : face) for (double c : POINTS[v]) bytes.putFloat((float) c);
      bytes.putShort((short) 0);
    }
    return bytes.array();
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private Body body(String name, byte[] bytes) throws IOException {
    return Importer.read(Files.write(folder.resolve(name), bytes), ImportOptions.NONE)
        .root()
        .specification()
        .solids()
        .get(0)
        .body();
  }

  private void assertTetrahedron(String name, byte[] bytes) throws IOException {
    MassProperties whole = body(name, bytes).moments(Region.ALL, 1e-6);
    assertEquals(1.5 * 2 * 4 / 6 * 1e-9, whole.volume(), 1e-22);
    assertEquals(0, whole.cg().distanceTo(new Vec3(1.5, 2, 4).times(0.25e-3)), 1e-16);
  }

  private void assertRefused(String name, byte[] bytes, String words) {
    String message = assertThrows(Refusal.class, () -> body(name, bytes).bounds()).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void textStlIsReadAsEditorsAndExportersSaveIt() throws IOException {
    String stl = textStl();
    for (String text :
        List.of(
            stl,
            "\uFEFF" + stl.replace("\n", "\r\n"),
            stl.replace("\n", "\r"),
            stl.toUpperCase(Locale.ROOT),
            stl.replace('.', ','),
            stl.replace("e+00", "D+000"))) assertTetrahedron("a.STL", utf8(text));
    assertTetrahedron("a.stl", stl.getBytes(StandardCharsets.UTF_16));
    assertTetrahedron("upload", utf8(stl));
  }

  @Test
  void binaryStlMayBeginWithSolidOrLackItsCount() throws IOException {
    assertTetrahedron("a.stl", binaryStl(4));
    assertTetrahedron("a.stl", binaryStl(0));
  }

  @Test
  void damagedStlIsRefusedWithItsPlace() {
    assertRefused("a.stl", binaryStl(Integer.MAX_VALUE), "has room for 4");
    assertRefused("a.stl", binaryStl(3), "announces 3");
    assertRefused("a.stl", utf8(textStl().replace("endsolid part", "")), "cut short");
    assertRefused(
        "a.stl",
        utf8(textStl().replaceFirst("2.0+e\\+00", "NaN").replace("\n", "\r\n")),
        "a.stl:5: ");
    assertRefused(
        "a.stl", utf8(textStl().replaceFirst("2.0+e\\+00", "1e999")), "not a finite point");
    assertRefused(
        "a.stl", utf8(textStl().replaceFirst("2.0+e\\+00", "2,000")), "both points and commas");
    assertRefused("a.stl", utf8("solid a\nendsolid a\n"), "no faces");
  }

  @Test
  void objTakesSlashesNegativeNumbersContinuedLinesAndFacesFirst() throws IOException {
    assertTetrahedron(
        "a.obj",
        utf8(
            "# part\nmtllib a.mtl\no Крыло\n"
                + OBJ
                + "vn 0 0 1\nf 1/1/1 3//1 2/1 # base\nf -4 -3 \\\r\n -1\nf 2 3 4\nf 3 1 4"));
    assertTetrahedron("a.obj", utf8("f 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n" + OBJ));
  }

  @Test
  void damagedObjIsRefusedWithItsLine() {
    assertRefused("a.obj", utf8(OBJ + "f 1 2 5\n"), "a.obj:5: A face names vertex 5");
    assertRefused("a.obj", utf8(OBJ + "f 0 1 2\n"), "counted from 1");
    assertRefused("a.obj", utf8("v 1 2\nv 1 2 3\n"), "a.obj:1: A coordinate is missing");
    assertRefused("a.obj", utf8(OBJ + "surf 0 1 0 1 1 2 3 4\n"), "free-form");
  }

  @Test
  void aFileThatChangesAfterItWasHashedIsRefused() throws IOException {
    Body body = body("a.stl", binaryStl(4));
    Files.write(folder.resolve("a.stl"), utf8(textStl()));
    assertEquals("changed-file", assertThrows(Refusal.class, body::bounds).faults().get(0).code());
  }

  @Property(tries = 2000, seed = "5")
  void numbersAreRoundedAsJavaRoundsThem(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String text =
        String.format(
            Locale.ROOT,
            "%." + random.nextInt(20) + (random.nextBoolean() ? "e" : "f"),
            random.nextGaussian() * Math.pow(10, random.nextInt(-25, 25)));
    assertEquals(
        Double.parseDouble(text),
        new WordScanner(new StringReader(text), 9, WordScanner.Layout.FREE, Source.NONE)
            .nextNumber(),
        text);
  }
}
