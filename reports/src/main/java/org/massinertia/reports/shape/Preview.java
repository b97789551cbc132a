package org.massinertia.reports.shape;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.massinertia.model.body.DisplayMesh;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/**
 * Draws a mesh in parallel projection, z up, with its edges and outlines. It needs no screen and no
 * font.
 */
public final class Preview {
  public static final int WIDTH = 800, HEIGHT = 600;
  private static final int SAMPLES = 3;
  private static final int COLUMNS = SAMPLES * WIDTH, ROWS = SAMPLES * HEIGHT;
  private static final double EDGE = Math.cos(Math.toRadians(28));
  private static final Vec3 LIGHT = new Vec3(-0.45, 0.6, 0.66).unit();
  private static final Vec3 PAPER = new Vec3(255, 255, 255),
      INK = new Vec3(28, 39, 51),
      PAINT = new Vec3(150, 186, 222);
  private final float[] depths = new float[COLUMNS * ROWS];
  private final float[] normals = new float[3 * COLUMNS * ROWS];

  private Preview() {
    Arrays.fill(depths, Float.NEGATIVE_INFINITY);
  }

  /**
   * Writes a PNG file.
   *
   * @param azimuth of the eye, in degrees from x towards y
   * @param elevation of the eye, in degrees above the xy plane
   */
  public static void write(DisplayMesh mesh, double azimuth, double elevation, OutputStream out)
      throws IOException {
    Frame turned = Frame.fromRotation(Vec3.ZERO, new Vec3(0, -elevation, azimuth));
    Preview preview = new Preview();
    preview.draw(mesh, new Frame(Vec3.ZERO, turned.y(), turned.z(), turned.x()));
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(preview.image(), "png", stream);
    }
  }

  private void draw(DisplayMesh mesh, Frame eye) {
    Box box =
        IntStream.range(0, mesh.positions().length / 3)
            .mapToObj(v -> Box.of(eye.pointToLocal(Shading.vertex(mesh, v))))
            .reduce(Box::union)
            .orElse(Box.of(Vec3.ZERO));
    double scale = 0.92 * Math.min(COLUMNS / box.size().x(), ROWS / box.size().y());
    Vec3 middle = new Vec3(COLUMNS / 2.0, ROWS / 2.0, 0);
    Shading shading = new Shading(mesh);
    Vec3[] points = new Vec3[3], directions = new Vec3[3];
    for (int at = 0; at < mesh.triangles().length; at += 3) {
      for (int k = 0; k < 3; k++) {
        points[k] =
            eye.pointToLocal(shading.point(at + k)).minus(box.centre()).times(scale).plus(middle);
        directions[k] = eye.directionToLocal(shading.normalAt(at + k));
      }
      fill(points, directions);
    }
  }

  private static double turn(Vec3 a, Vec3 b, double x, double y) {
    return (a.x() - x) * (b.y() - y) - (a.y() - y) * (b.x() - x);
  }

  private void fill(Vec3[] points, Vec3[] directions) {
    Vec3 a = points[0], b = points[1], c = points[2];
    double area = turn(a, b, c.x(), c.y());
    if (!(Math.abs(area) > 0)) return;
    Box box = Box.of(a).union(Box.of(b)).union(Box.of(c));
    for (int y = (int) Math.max(0, Math.ceil(box.min().y()));
        y <= Math.min(ROWS - 1, box.max().y());
        y++) {
      for (int x = (int) Math.max(0, Math.ceil(box.min().x()));
          x <= Math.min(COLUMNS - 1, box.max().x());
          x++) {
        double u = turn(b, c, x, y) / area,
            v = turn(c, a, x, y) / area,
            w = turn(a, b, x, y) / area;
        if (u < 0 || v < 0 || w < 0) continue;
        int at = y * COLUMNS + x;
        // The back of a wall that is thinner than rounding must not show through its front.
        float depth = (float) (u * a.z() + v * b.z() + w * c.z() - (area < 0 ? 0.5 : 0));
        if (depth > depths[at]) {
          depths[at] = depth;
          Vec3 normal =
              Shading.unitOrZero(
                      directions[0]
                          .times(u)
                          .plus(directions[1].times(v))
                          .plus(directions[2].times(w)))
                  .times(Math.signum(area));
          for (int k = 0; k < 3; k++) normals[3 * at + k] = (float) normal.get(k);
        }
      }
    }
  }

  private Vec3 normal(int at) {
    return new Vec3(normals[3 * at], normals[3 * at + 1], normals[3 * at + 2]);
  }

  private boolean breaks(int at, int step) {
    int before = at - step, after = at + step;
    if (before < 0 || after >= depths.length) return false;
    if (Float.isInfinite(depths[before]) || Float.isInfinite(depths[after])) return true;
    return Math.abs(depths[before] + depths[after] - 2 * depths[at]) > 4 * SAMPLES
        || normal(before).dot(normal(after)) < EDGE;
  }

  private Vec3 colour(int at) {
    if (Float.isInfinite(depths[at])) return PAPER;
    if (breaks(at, 1) || breaks(at, COLUMNS)) return INK;
    Vec3 normal = normal(at);
    return PAINT.times(0.38 + 0.55 * Math.max(0, normal.dot(LIGHT)) + 0.2 * Math.abs(normal.z()));
  }

  private BufferedImage image() {
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        Vec3 sum = Vec3.ZERO;
        for (int k = 0; k < SAMPLES * SAMPLES; k++)
          sum = sum.plus(colour((SAMPLES * y + k / SAMPLES) * COLUMNS + SAMPLES * x + k % SAMPLES));
        int rgb = 0;
        for (int k = 0; k < 3; k++)
          rgb = rgb << 8 | (int) Math.min(255, sum.get(k) / (SAMPLES * SAMPLES));
        image.setRGB(x, HEIGHT - 1 - y, rgb);
      }
    }
    return image;
  }
}
