package org.massinertia.geometry.brep.curve;

import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/** A conic in the xy plane of a frame, with the parameters of ISO 10303-42. */
public record Conic(Kind kind, Frame frame, double a, double b) implements Curve {
  private static final double[] TURN = {0, Math.PI / 2, Math.PI, 1.5 * Math.PI, 2 * Math.PI};
  private static final double[] BRANCH = {
    -16, -12, -8, -6, -4, -3, -2, -1, 0, 1, 2, 3, 4, 6, 8, 12, 16
  };
  private static final double[] ARMS = {
    -1e6, -1e4, -1e3, -100, -16, -4, -1, 0, 1, 4, 16, 100, 1e3, 1e4, 1e6
  };

  /** The form of x and y. */
  public enum Kind {
    /** a cos t, b sin t. */
    ELLIPSE,
    /** a cosh t, b sinh t. */
    HYPERBOLA,
    /** a t², b t. */
    PARABOLA
  }

  @Override
  public void at(double t, double[] out) {
    double x, y, dx, dy;
    if (kind == Kind.PARABOLA) {
      x = a * t * t;
      y = b * t;
      dx = 2 * a * t;
      dy = b;
    } else {
      boolean closed = kind == Kind.ELLIPSE;
      double cos = closed ? Math.cos(t) : Math.cosh(t), sin = closed ? Math.sin(t) : Math.sinh(t);
      x = a * cos;
      y = b * sin;
      dx = closed ? -a * sin : a * sin;
      dy = b * cos;
    }
    Vec3 o = frame.origin(), i = frame.x(), j = frame.y();
    out[0] = o.x() + x * i.x() + y * j.x();
    out[1] = o.y() + x * i.y() + y * j.y();
    out[2] = o.z() + x * i.z() + y * j.z();
    out[3] = dx * i.x() + dy * j.x();
    out[4] = dx * i.y() + dy * j.y();
    out[5] = dx * i.z() + dy * j.z();
  }

  @Override
  public double[] breaks() {
    return kind == Kind.ELLIPSE ? TURN : kind == Kind.HYPERBOLA ? BRANCH : ARMS;
  }

  @Override
  public double parameterOf(Vec3 point) {
    Vec3 local = frame.pointToLocal(point);
    double y = local.y() / b;
    double t =
        switch (kind) {
          case ELLIPSE -> Math.atan2(y, local.x() / a);
          case HYPERBOLA -> Math.copySign(Math.log(Math.abs(y) + Math.sqrt(y * y + 1)), y);
          case PARABOLA -> y;
        };
    if (kind != Kind.ELLIPSE || a != b) {
      t = NearestPoint.polish(this, point, t, t - 0.5, t + 0.5);
    }
    return kind == Kind.ELLIPSE && t < 0 ? t + 2 * Math.PI : t;
  }
}
