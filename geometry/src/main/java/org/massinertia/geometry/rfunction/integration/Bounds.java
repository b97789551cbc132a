package org.massinertia.geometry.rfunction.integration;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.massinertia.geometry.rfunction.expression.Evaluator;
import org.massinertia.geometry.rfunction.logic.Formula;
import org.massinertia.geometry.rfunction.logic.Logic;
import org.massinertia.geometry.rfunction.logic.Pruner;
import org.massinertia.geometry.rfunction.logic.Surface;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

/**
 * Finds a box around a formula's points by branch and bound from all of space. Space is only ever
 * dropped where intervals prove it empty, so no piece is missed, however small or far away.
 */
public final class Bounds {
  /** A body that reaches this far, in its own units, is taken to be unbounded. */
  public static final double FARTHEST = 1e12;

  public static final Box SPACE =
      new Box(new Vec3(-FARTHEST, -FARTHEST, -FARTHEST), new Vec3(FARTHEST, FARTHEST, FARTHEST));

  private static final int MOST_PASSES = 16, MOST_FINE_SPLITS = 600, MOST_SPLITS = 30_000;
  private static final long MOST_WORK = 1_000_000_000;

  /** The outcome of a search. */
  public sealed interface Extent {}

  public record Empty() implements Extent {}

  public record Within(Box box) implements Extent {}

  /**
   * Space could not be shown empty at one end of an axis; the point is inside, if one was found.
   */
  public record Endless(int axis, boolean upwards, boolean proven) implements Extent {}

  private record Block(Box box, Formula formula, int depth) {}

  private final Logic logic;
  private final Evaluator evaluator = new Evaluator();
  private Collection<Block> blocks = new ArrayList<>();

  private Bounds(Logic logic) {
    this.logic = logic;
  }

  public static Extent of(Logic logic, Formula formula) {
    return new Bounds(logic).search(formula);
  }

  private Extent search(Formula formula) {
    add(SPACE, formula, 0);
    for (int pass = 0; pass < MOST_PASSES && !blocks.isEmpty(); pass++) {
      Box before = hull();
      for (int face = 0; face < 6 && !blocks.isEmpty(); face++) {
        int axis = face / 2;
        boolean upwards = face % 2 == 0;
        boolean touched = press(axis, upwards, Boxes.width(before, axis));
        if (!blocks.isEmpty() && reach(hull(), axis, upwards) >= FARTHEST)
          return new Endless(axis, upwards, touched);
      }
      if (blocks.isEmpty()) break;
      Box after = hull();
      if (IntStream.range(0, 3)
          .allMatch(axis -> Boxes.width(after, axis) > Boxes.width(before, axis) / 3)) break;
    }
    return blocks.isEmpty() ? new Empty() : new Within(hull());
  }

  /** Divides the outermost block until it is small; true if the body is then known to be in it. */
  private boolean press(int axis, boolean upwards, double extent) {
    PriorityQueue<Block> queue =
        new PriorityQueue<>(
            (a, b) -> {
              int order =
                  Double.compare(reach(b.box(), axis, upwards), reach(a.box(), axis, upwards));
              return order != 0 ? order : Integer.compare(b.depth(), a.depth());
            });
    queue.addAll(blocks);
    blocks = queue;
    for (int splits = 0; !queue.isEmpty() && evaluator.work() < MOST_WORK; splits++) {
      Block block = queue.element();
      Box box = block.box();
      if (block.formula().isEverywhere()) return true;
      List<Surface> surfaces = block.formula().surfaces();
      int axes = Boxes.axesOf(surfaces);
      boolean atEdge = reach(box, axis, upwards) >= FARTHEST;
      boolean near = (axes >> axis & 1) == 0 || Boxes.width(box, axis) <= extent / 16;
      if (near && block.formula().contains(box.centre(), evaluator)) return true;
      Surface plane = Boxes.bestPlane(box, surfaces);
      int across =
          plane != null
              ? plane.normalAxis()
              : Division.axis(box, surfaces, new Pruner(logic, box, evaluator), 1);
      double size = Boxes.width(box, Boxes.longest(box, axes));
      if (splits >= (atEdge || size > extent / 32 ? MOST_SPLITS : MOST_FINE_SPLITS)) return false;
      if (plane == null && !atEdge && size <= extent / 1024) return false;
      double place = plane != null ? plane.level() : Boxes.nearMiddle(box, across);
      if (!(place > box.min().get(across) && place < box.max().get(across))) return false;
      queue.remove();
      add(Boxes.below(box, across, place), block.formula(), block.depth() + 1);
      add(Boxes.above(box, across, place), block.formula(), block.depth() + 1);
    }
    return false;
  }

  private void add(Box box, Formula formula, int depth) {
    Formula pruned = new Pruner(logic, box, evaluator).prune(formula);
    if (!pruned.isNowhere()) blocks.add(new Block(box, pruned, depth));
  }

  private static double reach(Box box, int axis, boolean upwards) {
    return upwards ? box.max().get(axis) : -box.min().get(axis);
  }

  private Box hull() {
    return blocks.stream().map(Block::box).reduce(Box::union).orElseThrow();
  }
}
