package org.massinertia.geometry.brep.curve;

/** A B-spline curve, rational or not. */
public final class SplineCurve implements Curve {
  private final Knots knots;
  private final double[] control;

  /** Takes wx, wy, wz and w of each control point. */
  public SplineCurve(Knots knots, double[] control) {
    if (control.length != 4 * knots.count()) {
      throw new IllegalArgumentException("has knots that do not match its control points");
    }
    this.knots = knots;
    this.control = control;
  }

  @Override
  public void at(double t, double[] out) {
    int order = knots.degree() + 1;
    double[] basis = new double[2 * order], c = control;
    int i = 4 * knots.basis(t, basis);
    double x = 0, y = 0, z = 0, w = 0, dx = 0, dy = 0, dz = 0, dw = 0;
    for (int j = 0; j < order; j++, i += 4) {
      double n = basis[j], d = basis[order + j];
      x += n * c[i];
      y += n * c[i + 1];
      z += n * c[i + 2];
      w += n * c[i + 3];
      dx += d * c[i];
      dy += d * c[i + 1];
      dz += d * c[i + 2];
      dw += d * c[i + 3];
    }
    w = 1 / w;
    out[0] = x * w;
    out[1] = y * w;
    out[2] = z * w;
    out[3] = (dx - dw * out[0]) * w;
    out[4] = (dy - dw * out[1]) * w;
    out[5] = (dz - dw * out[2]) * w;
  }

  @Override
  public double[] breaks() {
    return knots.breaks();
  }

  public int degree() {
    return knots.degree();
  }
}
