package org.massinertia.geometry.brep.surface;

import java.util.ArrayList;
import java.util.List;
import org.massinertia.geometry.brep.curve.Curve;
import org.massinertia.model.space.Vec3;

/** A bounded profile C(u), moved by v · direction. */
public record Extrusion(Curve profile, Vec3 direction) implements Surface, Surface.Probe {
  @Override
  public Probe probe() {
    return this;
  }

  @Override
  public void at(double u, double v, int moving, double[] out) {
    profile.at(u, out);
    out[6] = direction.x();
    out[7] = direction.y();
    out[8] = direction.z();
    out[0] += v * out[6];
    out[1] += v * out[7];
    out[2] += v * out[8];
  }

  @Override
  public double[] breaks(int along) {
    return along == 0 ? profile.breaks() : Ranges.ENDLESS;
  }

  @Override
  public boolean isStraight(int along) {
    return along == 1;
  }

  @Override
  public List<double[]> seeds(Vec3 point, boolean thorough) {
    double[] u = Ranges.samples(profile.breaks(), thorough ? 24 : 6, thorough ? 8000 : 1000);
    double[] v = new double[u.length], distances = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      Vec3 offset = point.minus(profile.point(u[i]));
      v[i] = offset.dot(direction) / direction.dot(direction);
      distances[i] = offset.distanceTo(direction.times(v[i]));
    }
    List<double[]> seeds = new ArrayList<>();
    for (int i : Ranges.minima(distances, 1, 8)) {
      seeds.add(new double[] {u[i], v[i]});
    }
    return seeds;
  }
}
