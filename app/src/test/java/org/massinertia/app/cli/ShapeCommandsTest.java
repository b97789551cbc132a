package org.massinertia.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.massinertia.app.api.Mip;
import org.massinertia.app.api.RunOptions;
import org.massinertia.model.mass.MassProperties;

class ShapeCommandsTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter(), err = new StringWriter();

  private int mip(String command, Path file, String... more) {
    return Main.execute(
        new PrintWriter(out),
        new PrintWriter(err),
        Stream.concat(Stream.of(command, file.toString()), Stream.of(more)).toArray(String[]::new));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static MassProperties weigh(Path file) {
    return Mip.calculate(file, RunOptions.defaults().withDensity("1000"))
        .results()
        .total()
        .properties();
  }

  @Test
  void aMeshIsInMillimetresAndWeighsWhatItsProjectDoes() throws IOException {
    Path project =
        write(
            "pair.yaml",
            """
        name: Pair
        units: {length: m}
        aggregates:
          - {name: Wedge, mirror: xz, placement: {origin: [1, 2, 0], rotate: [0, 0, 30]}, body: "res = extrude(convex_polygon([[0, 0], [1, 0], [0, 0.5]]), 0, 0.2);"}
        """);
    assertEquals(0, mip("mesh", project, "--out", folder.toString()), err.toString());
    assertTrue(out.toString().startsWith("16 triangles, watertight"), out.toString());
    MassProperties printed = weigh(folder.resolve("pair.stl"));
    assertEquals(100, printed.mass(), 0.01);
    assertEquals(0, printed.cg().distanceTo(weigh(project).cg()), 1e-4);
    BufferedImage picture = ImageIO.read(folder.resolve("pair.png").toFile());
    long painted =
        Arrays.stream(picture.getRGB(0, 0, 800, 600, null, 0, 800))
            .filter(colour -> colour != -1)
            .count();
    assertTrue(painted > 10_000 && painted < 240_000, "" + painted);
  }

  @Test
  void aMeshIsNeverWrittenOverItsOwnInput() throws IOException {
    assertEquals(
        0, mip("mesh", write("part.rf", "res = box(1, 2, 3);"), "--out", folder.toString()));
    assertEquals(2, mip("mesh", folder.resolve("part.stl"), "--out", folder.toString()));
    assertTrue(err.toString().contains("written over"), err.toString());
  }

  @Test
  void aSweepTabulatesEachValueAndKeepsThoseThatAreNotRefused() throws IOException {
    Path program =
        write("rod.rf", "length = 1; side = 1; res = extrude(rectangle(side, side), 0, length);");
    assertEquals(
        2,
        mip(
            "sweep",
            program,
            "--vary",
            "length=0:300",
            "--steps",
            "4",
            "--set",
            "side=100",
            "--density",
            "1000",
            "--out",
            folder.toString()));
    assertTrue(err.toString().contains("length = 0: rod.rf:1"), err.toString());
    List<String> rows = Files.readAllLines(folder.resolve("sweep.csv"));
    assertEquals(4, rows.size());
    for (int k = 1; k < 4; k++) {
      assertArrayEquals(
          new double[] {100 * k, k, 0, 0, 50 * k, k * 1e4 * (1 + k * k) / 12},
          Arrays.stream(rows.get(k).split(",")).limit(6).mapToDouble(Double::parseDouble).toArray(),
          1e-6);
    }
    assertEquals(5, Files.readString(folder.resolve("sweep.html")).split("<svg", -1).length);
  }

  @Test
  void aSweepOfAProjectReachesItsPrograms() throws IOException {
    write("cube.rf", "side = 1; res = box(side, side, side);");
    Path project =
        write(
            "cubes.yaml",
            "name: Cubes\naggregates:\n  - {name: Cube, file: cube.rf, density: 1000, parameters: {side: 50}}\n  - {name: Pump, mass: 2, cg: [0, 0, 0]}\n");
    assertEquals(
        0,
        mip("sweep", project, "--vary", "side=100,200", "--out", folder.toString()),
        err.toString());
    assertArrayEquals(
        new double[] {3, 10},
        Files.readAllLines(folder.resolve("sweep.csv")).stream()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[1]))
            .toArray(),
        1e-9);
  }

  @Test
  void aSweepOfWhatHasNoSuchParameterIsRefused() throws IOException {
    assertEquals(
        2,
        mip(
            "sweep",
            write("items.csv", "name,mass,x,y,z\nPump,2,0,0,0\n"),
            "--vary",
            "side=1:2",
            "--out",
            folder.toString()));
    assertEquals(
        2,
        mip(
            "sweep",
            write("cube.rf", "side = 1; res = ball(side);"),
            "--vary",
            "side=1:2:3",
            "--out",
            folder.toString()));
    assertFalse(Files.exists(folder.resolve("sweep.csv")));
  }

  @Test
  void theLineOfTwoCanalsIsPrintedByBranch() throws IOException {
    Path program =
        write(
            "cross.rf",
            "a = route([[-3, 0, 0], [3, 0, 0]], 1); b = route([[0, -3, 0], [0, 3, 0]], 0.5); res = canal([a, b]);");
    assertEquals(0, mip("intersect", program, "a", "b"), err.toString());
    List<double[]> rows =
        out.toString()
            .lines()
            .skip(1)
            .map(row -> Arrays.stream(row.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    assertEquals(List.of(1.0, 2.0), rows.stream().map(row -> row[0]).distinct().toList());
    rows.forEach(
        row -> assertEquals(1.5, Math.hypot(row[2], row[3]) + Math.hypot(row[1], row[3]), 1e-10));
    assertEquals(2, mip("intersect", program, "a", "res"));
  }
}
