package org.massinertia.geometry.brep.topology;

import java.util.ArrayList;
import java.util.List;
import org.massinertia.model.space.Vec3;

/** Edges end to end, with the face on their left as seen from the side of its normal. */
public record Loop(List<EdgeUse> uses) {
  /** Puts edges in order, which some exporters do not. */
  public static Loop of(List<EdgeUse> given) {
    List<EdgeUse> uses = new ArrayList<>(given);
    for (int i = 1; i < uses.size(); i++) {
      Vec3 reached = uses.get(i - 1).end();
      if (!uses.get(i).start().equals(reached)) {
        bringNext(uses, i, reached);
      }
    }
    return new Loop(uses);
  }

  private static void bringNext(List<EdgeUse> uses, int place, Vec3 reached) {
    int best = place;
    boolean turned = false;
    // The order given stands unless another is clearly better.
    double least = uses.get(place).start().distanceTo(reached) / 100;
    for (int pass = 0; pass < 2 && best == place; pass++) {
      for (int k = place; k < uses.size() && least > 0; k++) {
        double gap = (pass == 0 ? uses.get(k).start() : uses.get(k).end()).distanceTo(reached);
        if (gap < least) {
          least = gap;
          best = k;
          turned = pass == 1;
        }
      }
    }
    EdgeUse next = uses.remove(best);
    uses.add(place, turned ? next.reversed() : next);
  }

  public Loop reversed() {
    List<EdgeUse> back = new ArrayList<>(uses.size());
    for (int i = uses.size() - 1; i >= 0; i--) back.add(uses.get(i).reversed());
    return new Loop(back);
  }
}
