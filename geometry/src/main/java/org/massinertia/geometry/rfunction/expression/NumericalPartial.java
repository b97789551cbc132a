package org.massinertia.geometry.rfunction.expression;

import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

/** One component of a field's gradient, differentiated further by central differences. */
record NumericalPartial(NativeField field, int axis) implements NativeField {
  @Override
  public String key() {
    return field.key() + "/d" + axis;
  }

  @Override
  public double value(double x, double y, double z) {
    return field.gradient(x, y, z).get(axis);
  }

  @Override
  public Vec3 gradient(double x, double y, double z) {
    double step = 1e-6 * Math.max(1e-3, Math.abs(x) + Math.abs(y) + Math.abs(z));
    return new Vec3(
            value(x + step, y, z) - value(x - step, y, z),
            value(x, y + step, z) - value(x, y - step, z),
            value(x, y, z + step) - value(x, y, z - step))
        .times(0.5 / step);
  }

  @Override
  public Enclosure enclose(Box box) {
    return new Enclosure(field.enclose(box).slope(axis), Interval.ALL, Interval.ALL, Interval.ALL);
  }
}
