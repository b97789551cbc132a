package org.massinertia.geometry.rfunction.integration;

import java.util.List;
import org.massinertia.geometry.rfunction.expression.Enclosure;
import org.massinertia.geometry.rfunction.logic.Pruner;
import org.massinertia.geometry.rfunction.logic.Surface;
import org.massinertia.model.space.Box;

/** Chooses the axis across which to halve a box. */
final class Division {
  private Division() {}

  /**
   * The axis along which the supports bend most over the box, and, with some weight, change most.
   * This goes by the body's own proportions, so a long thin wing gets long thin cells.
   */
  static int axis(Box box, List<Surface> surfaces, Pruner pruner, double changeWeight) {
    double[] scores = new double[3];
    for (Surface surface : surfaces) {
      Enclosure enclosure = pruner.enclosure(surface.support());
      double change = 0;
      for (int axis = 0; axis < 3; axis++)
        change += enclosure.slope(axis).most() * Boxes.width(box, axis);
      if (!Double.isFinite(change)) {
        scores[Boxes.longest(box, surface.support().expression().axes())] += 2;
        continue;
      }
      for (int axis = 0; axis < 3 && change > 0; axis++) {
        scores[axis] +=
            (enclosure.slope(axis).width() + changeWeight * enclosure.slope(axis).most())
                * Boxes.width(box, axis)
                / change;
      }
    }
    int best = Boxes.longest(box, Boxes.axesOf(surfaces));
    for (int axis = 0; axis < 3; axis++) if (scores[axis] > scores[best]) best = axis;
    return best;
  }
}
