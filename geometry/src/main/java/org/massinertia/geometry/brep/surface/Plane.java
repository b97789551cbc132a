package org.massinertia.geometry.brep.surface;

import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/** The xy plane of a frame. */
public record Plane(Frame frame) implements Elementary {
  @Override
  public void at(double u, double v, int moving, double[] out) {
    Vec3 o = frame.origin(), i = frame.x(), j = frame.y();
    out[3] = i.x();
    out[4] = i.y();
    out[5] = i.z();
    out[6] = j.x();
    out[7] = j.y();
    out[8] = j.z();
    out[0] = o.x() + u * out[3] + v * out[6];
    out[1] = o.y() + u * out[4] + v * out[7];
    out[2] = o.z() + u * out[5] + v * out[8];
  }

  @Override
  public void invert(double x, double y, double z, double[] uv) {
    uv[0] = Elementary.along(frame, frame.x(), x, y, z);
    uv[1] = Elementary.along(frame, frame.y(), x, y, z);
  }

  @Override
  public double[] breaks(int direction) {
    return Ranges.ENDLESS;
  }

  @Override
  public boolean isStraight(int direction) {
    return true;
  }
}
