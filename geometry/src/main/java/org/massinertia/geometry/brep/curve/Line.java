package org.massinertia.geometry.brep.curve;

import org.massinertia.model.space.Vec3;

/** The endless line origin + t · direction. */
public record Line(Vec3 origin, Vec3 direction) implements Curve {
  private static final double[] ENDLESS = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};

  @Override
  public void at(double t, double[] out) {
    out[3] = direction.x();
    out[4] = direction.y();
    out[5] = direction.z();
    out[0] = origin.x() + t * out[3];
    out[1] = origin.y() + t * out[4];
    out[2] = origin.z() + t * out[5];
  }

  @Override
  public double[] breaks() {
    return ENDLESS;
  }

  @Override
  public double parameterOf(Vec3 point) {
    double square = direction.dot(direction);
    return square > 0 ? point.minus(origin).dot(direction) / square : 0;
  }
}
