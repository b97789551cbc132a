package org.massinertia.benchmarks.scale;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * An aircraft of 10 aggregates, each 20 m long with 20 compartments, as a PDM table per aggregate.
 * There is one distinct part for every 50 placed. Half are the example's motor mount, each moved
 * inside its own STEP file; half are rings of 960 triangles, 20 to 200 mm across. They are
 * scattered and turned at random in panels of 100, so no two cuts are alike.
 */
final class GeneratedAircraft {
  private static final int AGGREGATES = 10;
  private static final int IN_A_PANEL = 100;
  private static final int USES_OF_A_PART = 50;
  private static final int AROUND = 40, ACROSS = 12;
  private static final Pattern FIRST_COORDINATE =
      Pattern.compile("(CARTESIAN_POINT\\('[^']*',\\s*\\()([^,]+)(?=,[^,)]+,[^,)]+\\))");

  private final Path folder;
  private final String mount;
  private final Random random = new Random(1);

  GeneratedAircraft(Path folder, Path mount) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.mount = Files.readString(mount);
  }

  /** Writes all the files, with each panel placed so many times, and returns the project file. */
  Path write(int placed, int reuse) throws IOException {
    StringBuilder project =
        new StringBuilder("name: Generated\nmaterials: {alloy: 2780}\naggregates:\n");
    int distinct = placed / USES_OF_A_PART / AGGREGATES;
    for (int aggregate = 0; aggregate < AGGREGATES; aggregate++) {
      String name = "A" + aggregate;
      Files.createDirectories(folder.resolve(name));
      for (int part = 0; part < distinct; part++) {
        writePart(name, part);
      }
      writeTable(name, distinct, placed / AGGREGATES / IN_A_PANEL / reuse, reuse);
      project.append(
          String.format(
              Locale.ROOT,
              "  - {name: %s, file: %s.csv, material: alloy, placement: {origin: [0, %d, 0]}, axis: {points: [[0, 0, 0], [20000, 0, 0]], compartments: [20]}}%n",
              name,
              name,
              5000 * aggregate));
    }
    return Files.writeString(folder.resolve("aircraft.yaml"), project);
  }

  /** Gives one STEP part another shape. */
  void changeOnePart() throws IOException {
    writePart("A0", 0);
  }

  private void writeTable(String name, int distinct, int panels, int reuse) throws IOException {
    try (Writer table = Files.newBufferedWriter(folder.resolve(name + ".csv"))) {
      table.write("Parent,Child,File,Tx,Ty,Tz,Rx,Ry,Rz\n");
      for (int panel = 0; panel < panels; panel++) {
        for (int use = 0; use < reuse; use++) {
          table.write(name + ",Panel " + panel + ",," + placement(19_000, 0) + "\n");
        }
        for (int row = 0; row < IN_A_PANEL; row++) {
          int part = (panel * IN_A_PANEL + row) % distinct;
          table.write(
              "Panel "
                  + panel
                  + ","
                  + name
                  + "-"
                  + part
                  + ","
                  + file(name, part)
                  + ","
                  + placement(1000, 360)
                  + "\n");
        }
      }
    }
  }

  private String placement(int length, int degrees) {
    return String.format(
        Locale.ROOT,
        "%.2f,%d,%d,%d,%d,%d",
        random.nextDouble(length),
        random.nextInt(2000),
        random.nextInt(2000),
        random.nextInt(degrees + 1),
        random.nextInt(degrees + 1),
        random.nextInt(degrees + 1));
  }

  private static String file(String aggregate, int part) {
    return aggregate + "/" + part + (part % 2 == 0 ? ".stp" : ".stl");
  }

  private void writePart(String aggregate, int part) throws IOException {
    Path file = folder.resolve(file(aggregate, part));
    if (part % 2 == 0) {
      double shift = random.nextDouble(20);
      Files.writeString(
          file,
          FIRST_COORDINATE
              .matcher(mount)
              .replaceAll(
                  found ->
                      "$1"
                          + BigDecimal.valueOf(Double.parseDouble(found.group(2)) + shift)
                              .toPlainString()));
    } else {
      Files.write(file, ring(random.nextDouble(8, 80), random.nextDouble(0.1, 0.4)));
    }
  }

  private static byte[] ring(double radius, double thickness) {
    float[][][] points = new float[AROUND][ACROSS][];
    for (int i = 0; i < AROUND; i++) {
      for (int j = 0; j < ACROSS; j++) {
        double u = 2 * Math.PI * i / AROUND,
            v = 2 * Math.PI * j / ACROSS,
            out = radius * (1 + thickness * Math.cos(v));
        points[i][j] =
            new float[] {
              (float) (out * Math.cos(u)),
              (float) (out * Math.sin(u)),
              (float) (radius * thickness * Math.sin(v))
            };
      }
    }
    ByteBuffer stl =
        ByteBuffer.allocate(84 + 100 * AROUND * ACROSS)
            .order(ByteOrder.LITTLE_ENDIAN)
            .position(80)
            .putInt(2 * AROUND * ACROSS);
    for (int i = 0; i < AROUND; i++) {
      for (int j = 0; j < ACROSS; j++) {
        int nextI = (i + 1) % AROUND, nextJ = (j + 1) % ACROSS;
        facet(stl, points[i][j], points[nextI][j], points[nextI][nextJ]);
        facet(stl, points[i][j], points[nextI][nextJ], points[i][nextJ]);
      }
    }
    return stl.array();
  }

  private static void facet(ByteBuffer stl, float[]... corners) {
    stl.position(stl.position() + 12);
    for (float[] corner : corners) {
      stl.putFloat(corner[0]).putFloat(corner[1]).putFloat(corner[2]);
    }
    stl.putShort((short) 0);
  }
}
