package org.massinertia.engine.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.massinertia.engine.weighing.Component;
import org.massinertia.engine.weighing.Findings;
import org.massinertia.engine.weighing.Placed;
import org.massinertia.engine.weighing.Substance;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/**
 * Finds the same content placed twice at one spot. A first walk keeps only a hash of each content
 * and centre; a second, if any hash repeats, compares those occurrences.
 */
final class Duplicates {
  private static final double CELLS_PER_METRE = 1e6;
  // Keeps round coordinates away from the cells' borders.
  private static final double CELL_OFFSET = 0.381966;
  private static final int MOST_COMPARED = 16;

  private interface Visitor {
    void visit(long spot, Placed placed, Substance substance);
  }

  private record Seen(Placed placed, Substance substance) {
    MassProperties whole() {
      return substance.whole().toParent(placed.frame());
    }
  }

  private final Placed root;
  private final Map<Long, List<Seen>> repeated = new HashMap<>();

  Duplicates(Placed root) {
    this.root = root;
    SeenHashes seen = new SeenHashes();
    walk(
        root,
        (spot, placed, substance) -> {
          if (!seen.add(spot)) {
            repeated.putIfAbsent(spot, new ArrayList<>());
          }
        });
  }

  /**
   * With {@code reflectionsTold}, a solid and its reflection at one place need no second finding.
   */
  void tell(boolean reflectionsTold, Findings findings) {
    if (!repeated.isEmpty()) {
      walk(
          root,
          (spot, placed, substance) -> {
            List<Seen> earlier = repeated.get(spot);
            if (earlier != null) {
              compare(new Seen(placed, substance), earlier, reflectionsTold, findings);
            }
          });
    }
  }

  private static void compare(
      Seen next, List<Seen> earlier, boolean reflectionsTold, Findings findings) {
    for (Seen first : earlier) {
      if (sameContent(first, next) && samePlace(first.whole(), next.whole())) {
        if (reflectionsTold
            && next.substance instanceof Substance.Filled
            && first.placed.frame().isRightHanded() != next.placed.frame().isRightHanded()) {
          return;
        }
        String path = next.placed.path().text(), other = first.placed.path().text();
        String which =
            path.equals(other)
                ? path + " is there twice"
                : path + " and " + other + " have the same content";
        findings.add(
            Finding.warning(
                    Code.PLACED_TWICE,
                    path,
                    which
                        + " at the same place, so "
                        + findings.mass(next.placed.corrected(next.substance.whole()).mass())
                        + " is counted twice. Remove one if it is a copy.")
                .about(next.placed.path().name()));
        return;
      }
    }
    if (earlier.size() < MOST_COMPARED) {
      earlier.add(next);
    }
  }

  private static boolean sameContent(Seen a, Seen b) {
    if (a.substance instanceof Substance.Filled one
        && b.substance instanceof Substance.Filled other) {
      return one.body().equals(other.body());
    }
    // The two halves of a symmetric item are one item.
    boolean halves =
        a.placed.component().halves().size() > 1 && a.placed.path().equals(b.placed.path());
    return !halves
        && a.substance.equals(b.substance)
        && a.placed
            .component()
            .definition()
            .name()
            .equals(b.placed.component().definition().name());
  }

  // A bolt turned about its own axis is still at the same place; two crossed bars are not.
  static boolean samePlace(MassProperties one, MassProperties other) {
    double[] apart =
        one.inertia()
            .times(1 / one.mass())
            .plus(other.inertia().times(-1 / other.mass()))
            .toArray();
    double size = one.gyration().dot(one.gyration());
    return one.cg().distanceTo(other.cg()) < 2 / CELLS_PER_METRE
        && Arrays.stream(apart).allMatch(value -> Math.abs(value) <= 1e-4 * size);
  }

  private static void walk(Placed placed, Visitor visitor) {
    Component component = placed.component();
    for (Substance substance : component.substances()) {
      MassProperties whole =
          substance instanceof Substance.Filled filled ? filled.body().total() : substance.whole();
      if (whole.hasCentre()) {
        long content =
            Double.doubleToLongBits(whole.mass())
                + (substance instanceof Substance.Filled
                    ? 0
                    : component.definition().name().hashCode());
        for (Frame half : component.halves()) {
          Placed here = half.isIdentity() ? placed : placed.in(placed.frame().place(half));
          visitor.visit(spot(content, here.frame().pointToParent(whole.cg())), here, substance);
        }
      }
    }
    for (Component.Member member : component.allMembers()) {
      walk(placed.child(member), visitor);
    }
  }

  private static long spot(long content, Vec3 centre) {
    long hash = content;
    for (int axis = 0; axis < 3; axis++) {
      hash =
          Long.rotateLeft(hash * 0x9E3779B97F4A7C15L, 31)
              + (long) Math.floor(centre.get(axis) * CELLS_PER_METRE + CELL_OFFSET);
    }
    return hash;
  }
}
