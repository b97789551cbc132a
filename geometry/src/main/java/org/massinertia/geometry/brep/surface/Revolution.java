package org.massinertia.geometry.brep.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.massinertia.geometry.brep.curve.Curve;
import org.massinertia.geometry.brep.curve.Line;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/** A profile C(v), turned by the angle u about a frame's z. */
public record Revolution(Curve profile, Frame frame) implements Surface, Surface.Probe {
  @Override
  public Probe probe() {
    return this;
  }

  @Override
  public void at(double u, double v, int moving, double[] out) {
    profile.at(v, out);
    double cos = Math.cos(u), sin = Math.sin(u);
    Vec3 o = frame.origin(), k = frame.z();
    turn(out[3], out[4], out[5], cos, sin, out, 6);
    turn(out[0] - o.x(), out[1] - o.y(), out[2] - o.z(), cos, sin, out, 0);
    out[3] = k.y() * out[2] - k.z() * out[1];
    out[4] = k.z() * out[0] - k.x() * out[2];
    out[5] = k.x() * out[1] - k.y() * out[0];
    out[0] += o.x();
    out[1] += o.y();
    out[2] += o.z();
  }

  private void turn(double x, double y, double z, double cos, double sin, double[] out, int at) {
    Vec3 k = frame.z();
    double along = (k.x() * x + k.y() * y + k.z() * z) * (1 - cos);
    out[at] = cos * x + sin * (k.y() * z - k.z() * y) + along * k.x();
    out[at + 1] = cos * y + sin * (k.z() * x - k.x() * z) + along * k.y();
    out[at + 2] = cos * z + sin * (k.x() * y - k.y() * x) + along * k.z();
  }

  @Override
  public double[] breaks(int direction) {
    return direction == 0 ? Ranges.TURN : profile.breaks();
  }

  @Override
  public boolean isAngle(int direction) {
    return direction == 0;
  }

  @Override
  public List<double[]> seeds(Vec3 point, boolean thorough) {
    Vec3 p = frame.pointToLocal(point);
    double radius = Math.hypot(p.x(), p.y());
    double[] v =
        profile instanceof Line line
            ? onLine(line, radius, p.z())
            : Ranges.samples(profile.breaks(), thorough ? 24 : 6, thorough ? 8000 : 1000);
    double[] u = new double[v.length], distances = new double[v.length];
    for (int i = 0; i < v.length; i++) {
      Vec3 c = frame.pointToLocal(profile.point(v[i]));
      u[i] = Angle.of(p.x(), p.y()) - Angle.of(c.x(), c.y());
      distances[i] = Math.hypot(Math.hypot(c.x(), c.y()) - radius, c.z() - p.z());
    }
    List<double[]> seeds = new ArrayList<>();
    for (int i : Ranges.minima(distances, 1, 8)) {
      seeds.add(new double[] {u[i], v[i]});
    }
    return seeds;
  }

  /** Where a line reaches the height, or else the radius, if it is level. */
  private double[] onLine(Line line, double radius, double height) {
    Vec3 o = frame.pointToLocal(line.origin()), d = frame.directionToLocal(line.direction());
    if (Math.abs(d.z()) > 1e-6 * d.length()) {
      return new double[] {(height - o.z()) / d.z()};
    }
    double a = d.dot(d),
        b = o.x() * d.x() + o.y() * d.y(),
        c = o.x() * o.x() + o.y() * o.y() - radius * radius;
    return new double[] {(Math.sqrt(Math.max(0, b * b - a * c)) - b) / a};
  }

  /** Where a straight profile meets the axis, if it does. */
  public OptionalDouble apex() {
    if (!(profile instanceof Line line)) return OptionalDouble.empty();
    Vec3 from = line.origin().minus(frame.origin()).normalTo(frame.z()),
        along = line.direction().normalTo(frame.z());
    double t = -from.dot(along) / along.dot(along);
    return along.length() > 1e-9 * line.direction().length()
            && from.plus(along.times(t)).length() <= 1e-6 * from.length() + 1e-12
        ? OptionalDouble.of(t)
        : OptionalDouble.empty();
  }
}
