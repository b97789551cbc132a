package org.massinertia.engine.overlap;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.massinertia.engine.overlap.Candidate.Trail;
import org.massinertia.engine.overlap.Node.Slot;
import org.massinertia.engine.weighing.TreePath;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Frame;

/** Names the heavier solids whose boxes meet that of one solid, wherever it stands. */
final class Neighbours {
  private static final long WORK_OF_A_BOX = 15, WORK_OF_A_STEP = 300, WORK_OF_A_CANDIDATE = 1500;

  /** Boxes that share less than this of the lighter solid's volume only touch. */
  private static final double TOUCHING = 1e-5;

  private final Node solid;
  private final Budget budget;
  private final Consumer<Candidate> found;
  private boolean cutShort;

  private Neighbours(Node solid, Budget budget, Consumer<Candidate> found) {
    this.solid = solid;
    this.budget = budget;
    this.found = found;
  }

  /** False if the budget ran out before all were named. */
  static boolean find(Node solid, Budget budget, Consumer<Candidate> found) {
    Neighbours neighbours = new Neighbours(solid, budget, found);
    neighbours.climb(solid, null, Frame.IDENTITY);
    return !neighbours.cutShort;
  }

  private boolean mayStep() {
    budget.spendListing(WORK_OF_A_STEP);
    cutShort |= !budget.mayList();
    return !cutShort;
  }

  /** The frame is the solid's in the node. */
  private void climb(Node node, @Nullable Trail way, Frame frame) {
    for (Slot use : node.uses) {
      if (!mayStep()) {
        return;
      }
      Trail trail = new Trail(use, way);
      Frame inHolder = use.frame().place(frame);
      Node holder = use.holder();
      visit(
          holder,
          inHolder,
          side -> {
            if (side.index() != use.index()) {
              descend(trail, side, side, holder.path, inHolder);
            }
          });
      climb(holder, trail, inHolder);
    }
  }

  /**
   * The path and the solid's frame are those of the slot's holder; the side is the slot at the top.
   */
  private void descend(Trail trail, Slot side, Slot slot, TreePath above, Frame frame) {
    Node node = slot.node();
    // Two places of one solid meet each other from both sides, and one meeting is enough.
    boolean heavier =
        node.rank > solid.rank || (node.rank == solid.rank && side.index() > trail.slot().index());
    if (!heavier || !mayStep()) {
      return;
    }
    Frame inNode = slot.frame().toLocal(frame);
    TreePath path = slot.below(above);
    if (node.isSolid()) {
      propose(trail, side, node, path, inNode);
    } else {
      visit(node, inNode, inner -> descend(trail, side, inner, path, inNode));
    }
  }

  private void visit(Node node, Frame frame, Consumer<Slot> visitor) {
    if (node.slots.size() == 1) {
      visitor.accept(node.slots.get(0));
    } else {
      Box box = solid.bounds().toParent(frame);
      budget.spendListing(
          WORK_OF_A_BOX
              * node.tree().meeting(box, solid.rank, i -> visitor.accept(node.slots.get(i))));
    }
  }

  private void propose(Trail trail, Slot side, Node other, TreePath path, Frame inOther) {
    Frame place = inOther.inverse();
    Box here = solid.bounds().intersection(other.bounds().toParent(place));
    Box there = other.bounds().intersection(solid.bounds().toParent(inOther));
    if (here == null || there == null) {
      return;
    }
    Node.Solid one = solid.solid(), two = other.solid();
    double most =
        Math.min(Math.min(here.volume(), there.volume()), Math.min(one.volume(), two.volume()));
    if (most > TOUCHING * Math.min(one.volume(), two.volume())) {
      budget.spendListing(WORK_OF_A_CANDIDATE);
      double stake = most * Math.min(one.density(), two.density()) * side.holder().places;
      found.accept(new Candidate(trail, side, other, path, place, stake));
    }
  }
}
