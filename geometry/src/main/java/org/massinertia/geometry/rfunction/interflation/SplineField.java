package org.massinertia.geometry.rfunction.interflation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.massinertia.geometry.rfunction.expression.Enclosure;
import org.massinertia.geometry.rfunction.expression.Interval;
import org.massinertia.geometry.rfunction.expression.NativeField;
import org.massinertia.model.body.ContentKey;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

/** A sum of B-splines; beyond its box it keeps the value of the nearest point of the box. */
public final class SplineField implements NativeField {
  private final SplineGrid grid;
  private final double[] coefficients;
  private final String key;
  private final Interval range;
  private final double[] steepest = new double[3];

  SplineField(SplineGrid grid, double[] coefficients) {
    this.grid = grid;
    this.coefficients = coefficients;
    ContentKey content = new ContentKey("spline").add(grid.toString());
    Arrays.stream(coefficients).forEach(content::add);
    key = content.finish();
    range =
        new Interval(
            Arrays.stream(coefficients).min().orElseThrow(),
            Arrays.stream(coefficients).max().orElseThrow());
    for (int axis = 0, stride = 1; axis < 3; axis++, stride *= grid.side()) {
      for (int k = 0; k < coefficients.length; k++) {
        if (k / stride % grid.side() > 0)
          steepest[axis] =
              Math.max(
                  steepest[axis],
                  Math.abs(coefficients[k] - coefficients[k - stride]) / grid.width(axis));
      }
    }
  }

  SplineGrid grid() {
    return grid;
  }

  double[] coefficients() {
    return coefficients.clone();
  }

  private double sum(double x, double y, double z, int derivative) {
    double u = grid.place(0, x), v = grid.place(1, y), w = grid.place(2, z), sum = 0;
    int[] members = grid.members(grid.cell(u), grid.cell(v), grid.cell(w));
    double[] products =
        grid.products(new Vec3(u - grid.cell(u), v - grid.cell(v), w - grid.cell(w)), derivative);
    for (int k = 0; k < members.length; k++) sum += coefficients[members[k]] * products[k];
    return sum;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public double value(double x, double y, double z) {
    return sum(x, y, z, -1);
  }

  @Override
  public Vec3 gradient(double x, double y, double z) {
    Vec3 point = new Vec3(x, y, z);
    double[] slopes =
        IntStream.range(0, 3)
            .mapToDouble(
                axis ->
                    point.get(axis) < grid.box().min().get(axis)
                            || point.get(axis) > grid.box().max().get(axis)
                        ? 0
                        : sum(x, y, z, axis))
            .toArray();
    return new Vec3(slopes[0], slopes[1], slopes[2]);
  }

  /** A spline lies among its coefficients, and its derivative among their differences. */
  @Override
  public Enclosure enclose(Box box) {
    Vec3 centre = box.centre(), slope = gradient(centre.x(), centre.y(), centre.z());
    double value = value(centre.x(), centre.y(), centre.z()), reach = 0, cells = 0;
    for (int axis = 0; axis < 3; axis++) {
      reach += steepest[axis] * box.size().get(axis) / 2;
      cells += box.size().get(axis) / grid.width(axis);
    }
    boolean inside = grid.box().union(box).equals(grid.box()) || cells == 0;
    Interval[] slopes = new Interval[3];
    for (int axis = 0; axis < 3; axis++) {
      Interval any = new Interval(-steepest[axis], steepest[axis]);
      slopes[axis] = inside ? any.times(cells).plus(slope.get(axis)).narrowed(any) : any;
    }
    return new Enclosure(
        new Interval(value - reach, value + reach).narrowed(range),
        slopes[0],
        slopes[1],
        slopes[2]);
  }
}
