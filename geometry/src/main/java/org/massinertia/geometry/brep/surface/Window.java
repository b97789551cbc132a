package org.massinertia.geometry.brep.surface;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.massinertia.model.space.Vec3;

/** A rectangle of another surface's parameters. */
public record Window(Surface basis, double u0, double u1, double v0, double v1) implements Surface {
  @Override
  public Probe probe() {
    return basis.probe();
  }

  @Override
  public double[] breaks(int direction) {
    double low = direction == 0 ? u0 : v0, high = direction == 0 ? u1 : v1;
    DoubleStream inside = Arrays.stream(basis.breaks(direction)).filter(t -> t > low && t < high);
    return DoubleStream.concat(DoubleStream.of(low, high), inside).sorted().toArray();
  }

  @Override
  public boolean isStraight(int direction) {
    return basis.isStraight(direction);
  }

  @Override
  public boolean isAngle(int direction) {
    return basis.isAngle(direction);
  }

  @Override
  public List<double[]> seeds(Vec3 point, boolean thorough) {
    return basis.seeds(point, thorough);
  }
}
