package org.massinertia.model.space;

import java.util.ArrayList;
import java.util.List;

/** A convex region: what all of some half-spaces have in common. */
public record Region(List<HalfSpace> halfSpaces) {
  public static final Region ALL = new Region(List.of());

  public Region {
    halfSpaces = List.copyOf(halfSpaces);
  }

  public static Region of(HalfSpace... halfSpaces) {
    return new Region(List.of(halfSpaces));
  }

  /**
   * The n + 1 regions that n cuts make: a point belongs to the first cut that contains it, or else
   * to the last region.
   */
  public static List<Region> between(List<HalfSpace> cuts) {
    List<Region> regions = new ArrayList<>();
    List<HalfSpace> passed = new ArrayList<>();
    for (HalfSpace cut : cuts) {
      passed.add(cut);
      regions.add(new Region(passed));
      passed.set(passed.size() - 1, cut.complement());
    }
    regions.add(new Region(passed));
    return regions;
  }

  public boolean contains(Vec3 point) {
    return halfSpaces.stream().allMatch(half -> half.contains(point));
  }
}
