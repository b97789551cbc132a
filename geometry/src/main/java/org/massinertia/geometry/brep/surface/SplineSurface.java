package org.massinertia.geometry.brep.surface;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.massinertia.geometry.brep.curve.Knots;
import org.massinertia.model.space.Vec3;

/** A B-spline surface, rational or not. */
public final class SplineSurface implements Surface {
  private final Knots[] knots;
  private final double[] control;
  private volatile @Nullable Grid coarse;
  private volatile @Nullable Grid fine;

  /** Takes wx, wy, wz and w of each control point, v running fastest. */
  public SplineSurface(Knots u, Knots v, double[] control) {
    if (control.length != 4L * u.count() * v.count()) {
      throw new IllegalArgumentException("has knots that do not match its control points");
    }
    knots = new Knots[] {u, v};
    this.control = control;
  }

  @Override
  public Probe probe() {
    return new Isoline();
  }

  @Override
  public double[] breaks(int direction) {
    return knots[direction].breaks();
  }

  @Override
  public List<double[]> seeds(Vec3 point, boolean thorough) {
    Grid grid = thorough ? fine : coarse;
    if (grid == null) {
      grid = new Grid(thorough ? 4 : 1);
      if (thorough) {
        fine = grid;
      } else {
        coarse = grid;
      }
    }
    return grid.seeds(point, thorough ? 24 : 6);
  }

  /** Points all over the surface. */
  private final class Grid {
    private final double[] u;
    private final double[] v;
    private final double[] points;

    Grid(int density) {
      u = samples(0, density);
      v = samples(1, density);
      points = new double[3 * u.length * v.length];
      Probe probe = probe();
      double[] out = new double[9];
      for (int i = 0; i < u.length * v.length; i++) {
        probe.at(u[i / v.length], v[i % v.length], 1, out);
        System.arraycopy(out, 0, points, 3 * i, 3);
      }
    }

    private double[] samples(int direction, int density) {
      int spans = breaks(direction).length - 1, across = breaks(1 - direction).length;
      int each = spans > 12 ? 1 : spans > 3 ? 2 : knots[direction].degree() + 1;
      return Ranges.samples(
          breaks(direction), each * density, density * Math.max(48, 2400 / across));
    }

    List<double[]> seeds(Vec3 point, int most) {
      double[] distances = new double[points.length / 3];
      for (int i = 0; i < distances.length; i++) {
        double x = points[3 * i] - point.x(),
            y = points[3 * i + 1] - point.y(),
            z = points[3 * i + 2] - point.z();
        distances[i] = x * x + y * y + z * z;
      }
      List<double[]> seeds = new ArrayList<>();
      for (int i : Ranges.minima(distances, v.length, most)) {
        seeds.add(new double[] {u[i / v.length], v[i % v.length]});
      }
      return seeds;
    }
  }

  /**
   * Evaluates through the control points of the curve on which one parameter is fixed. They are
   * kept while it stays so, which makes a walk along that curve as cheap as on any other.
   */
  private final class Isoline implements Probe {
    private final int longest = Math.max(knots[0].count(), knots[1].count());
    private final double[] rows = new double[8 * longest];
    private final int[] stamps = new int[longest];
    private final double[] across =
        new double[2 * Math.max(knots[0].degree(), knots[1].degree()) + 2];
    private final double[] along = new double[across.length];
    private int stamp;
    private int direction = -1;
    private double fixed;
    private int firstAcross;

    @Override
    public void at(double u, double v, int moving, double[] out) {
      double held = moving == 0 ? v : u;
      if (moving != direction || held != fixed) {
        direction = moving;
        fixed = held;
        stamp++;
        firstAcross = knots[1 - moving].basis(held, across);
      }
      int order = knots[moving].degree() + 1,
          first = knots[moving].basis(moving == 0 ? u : v, along);
      double x = 0,
          y = 0,
          z = 0,
          w = 0,
          ax = 0,
          ay = 0,
          az = 0,
          aw = 0,
          bx = 0,
          by = 0,
          bz = 0,
          bw = 0;
      double[] r = rows;
      for (int j = 0; j < order; j++) {
        if (stamps[first + j] != stamp) {
          collapse(first + j);
        }
        int i = 8 * (first + j);
        double n = along[j], d = along[order + j];
        x += n * r[i];
        y += n * r[i + 1];
        z += n * r[i + 2];
        w += n * r[i + 3];
        ax += d * r[i];
        ay += d * r[i + 1];
        az += d * r[i + 2];
        aw += d * r[i + 3];
        bx += n * r[i + 4];
        by += n * r[i + 5];
        bz += n * r[i + 6];
        bw += n * r[i + 7];
      }
      w = 1 / w;
      x *= w;
      y *= w;
      z *= w;
      int a = 3 + 3 * moving, b = 6 - 3 * moving;
      out[0] = x;
      out[1] = y;
      out[2] = z;
      out[a] = (ax - aw * x) * w;
      out[a + 1] = (ay - aw * y) * w;
      out[a + 2] = (az - aw * z) * w;
      out[b] = (bx - bw * x) * w;
      out[b + 1] = (by - bw * y) * w;
      out[b + 2] = (bz - bw * z) * w;
    }

    private void collapse(int row) {
      int order = knots[1 - direction].degree() + 1, width = knots[1].count();
      int stride = direction == 0 ? 4 : 4 * width,
          i = 4 * (direction == 0 ? row * width + firstAcross : firstAcross * width + row);
      double x = 0, y = 0, z = 0, w = 0, dx = 0, dy = 0, dz = 0, dw = 0;
      double[] c = control;
      for (int j = 0; j < order; j++, i += stride) {
        double n = across[j], d = across[order + j];
        x += n * c[i];
        y += n * c[i + 1];
        z += n * c[i + 2];
        w += n * c[i + 3];
        dx += d * c[i];
        dy += d * c[i + 1];
        dz += d * c[i + 2];
        dw += d * c[i + 3];
      }
      int o = 8 * row;
      rows[o] = x;
      rows[o + 1] = y;
      rows[o + 2] = z;
      rows[o + 3] = w;
      rows[o + 4] = dx;
      rows[o + 5] = dy;
      rows[o + 6] = dz;
      rows[o + 7] = dw;
      stamps[row] = stamp;
    }
  }
}
