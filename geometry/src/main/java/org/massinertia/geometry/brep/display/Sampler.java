package org.massinertia.geometry.brep.display;

import java.util.ArrayList;
import java.util.List;
import org.massinertia.geometry.brep.domain.Patch;
import org.massinertia.geometry.brep.surface.Surface;
import org.massinertia.model.space.Vec3;

/** Points of a patch by its outer and inner parameter. */
final class Sampler {
  /** How far a triangle may lie from the surface. */
  final double sag;

  private final Surface.Probe probe;
  private final int inner;
  private final double[] place = new double[9];

  Sampler(Patch patch, double sag) {
    this.sag = sag;
    probe = patch.chart().probe();
    inner = patch.inner();
  }

  Vec3 at(double outer, double along) {
    probe.at(inner == 0 ? along : outer, inner == 0 ? outer : along, inner, place);
    return new Vec3(place[0], place[1], place[2]);
  }

  /**
   * The values at which lines across one direction must lie for the surface between them to look
   * flat.
   */
  double[] grid(Patch patch, int direction) {
    List<Double> found = new ArrayList<>();
    if (!patch.chart().isStraight(direction))
      split(patch, direction, patch.low(direction), patch.high(direction), 0, found);
    return found.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private void split(
      Patch patch, int direction, double from, double to, int depth, List<Double> found) {
    boolean flat = true;
    for (int line = 0; line < 3 && flat && depth < 7; line++) {
      double held =
          patch.low(1 - direction)
              + (patch.high(1 - direction) - patch.low(1 - direction)) * line / 2;
      Vec3 a = on(direction, from, held), chord = on(direction, to, held).minus(a);
      for (int k = 1; k < 4 && flat; k++) {
        Vec3 offset = on(direction, from + (to - from) * k / 4, held).minus(a);
        double stray = (chord.length() > 0 ? offset.normalTo(chord.unit()) : offset).length();
        flat = stray <= Math.min(sag, 0.11 * chord.length() + sag / 100);
      }
    }
    if (!flat) {
      split(patch, direction, from, (from + to) / 2, depth + 1, found);
      found.add((from + to) / 2);
      split(patch, direction, (from + to) / 2, to, depth + 1, found);
    }
  }

  private Vec3 on(int direction, double value, double held) {
    return direction == inner ? at(held, value) : at(value, held);
  }
}
