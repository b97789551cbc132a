package org.massinertia.engine.compartments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.engine.weighing.Component;
import org.massinertia.engine.weighing.Findings;
import org.massinertia.engine.weighing.Omissions;
import org.massinertia.engine.weighing.Placed;
import org.massinertia.engine.weighing.Substance;
import org.massinertia.model.finding.Progress;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.HalfSpace;
import org.massinertia.model.space.Region;
import org.massinertia.model.space.Vec3;

/**
 * Divides occurrences among the regions between cutting planes. A subtree whose box lies in one
 * region goes there whole; only bodies that straddle a plane are cut, by just those planes.
 */
public final class Cutter {
  // A point this near a plane, in metres, lies on it: a station typed in millimetres is not exact
  // in binary.
  private static final double ON_PLANE = 1e-10;
  private static final int MERGED_WITHIN = 32;
  private static final int MOST_WAITING = 5000;

  /**
   * What one occurrence, or one of its substances, puts into one region.
   *
   * @param whole the occurrence, where all of it is in this piece
   * @param leaf the node with a sigma that was cut to make this piece, if any
   */
  public record Piece(
      int region, MassProperties properties, @Nullable Placed whole, @Nullable Placed leaf) {
    Piece located() {
      return new Piece(region, properties.located(), whole, leaf);
    }
  }

  /** The planes that a box straddles, and the region behind each of them and behind the last. */
  private record Straddle(List<HalfSpace> cuts, List<Integer> regions) {}

  private record Waiting(
      BodyCuts.Job job,
      double density,
      Placed placed,
      List<Integer> regions,
      @Nullable Placed leaf,
      List<Piece> into) {}

  private final BodyCuts bodies;
  private final Findings findings;
  private final List<Waiting> waiting = new ArrayList<>();

  /** It refuses a body that cannot be cut. */
  public Cutter(double tolerance, Findings findings) {
    this(tolerance, findings, null);
  }

  /**
   * In a partial run, a body that cannot be cut is listed, and goes whole to where its centre is.
   */
  Cutter(double tolerance, Findings findings, @Nullable Omissions omissions) {
    bodies = new BodyCuts(tolerance, findings, omissions);
    this.findings = findings;
  }

  /**
   * Starts on an occurrence; the list that is returned is complete after {@link #finish}.
   *
   * @param cuts in the frame in which the occurrence is placed
   * @param oneHalf leaves out the reflection of the occurrence itself, if it is symmetric
   */
  public List<Piece> begin(Placed placed, List<HalfSpace> cuts, boolean oneHalf) {
    List<Piece> pieces = new ArrayList<>();
    Straddle all = new Straddle(cuts, IntStream.rangeClosed(0, cuts.size()).boxed().toList());
    if (oneHalf) {
      divideHalf(
          placed, all, placed.component().specification().sigma() == null ? null : placed, pieces);
    } else {
      divide(placed, all, null, pieces);
    }
    return pieces;
  }

  /** Cuts the bodies that straddle a plane, on all cores. */
  public void finish(Progress progress) {
    cutWaiting(progress);
    findings.stopAtFaults();
  }

  /** Completes the lists so far if many occurrences wait, since each holds a kilobyte meanwhile. */
  void relieve(Progress progress) {
    if (waiting.size() > MOST_WAITING) {
      cutWaiting(progress);
    }
  }

  private void cutWaiting(Progress progress) {
    bodies.makeAll(progress);
    for (Waiting each : waiting) {
      List<MassProperties> pieces = each.job.pieces();
      for (int i = 0; i < pieces.size(); i++) {
        add(
            each.regions.get(i),
            pieces.get(i).scaled(each.density),
            each.placed,
            each.leaf,
            each.into);
      }
    }
    waiting.clear();
  }

  /** The sum of the pieces in each of so many regions. */
  public static List<MassProperties> sums(List<Piece> pieces, int regions) {
    List<MassProperties> sums = new ArrayList<>(Collections.nCopies(regions, MassProperties.ZERO));
    pieces.forEach(piece -> sums.set(piece.region, sums.get(piece.region).plus(piece.properties)));
    return sums;
  }

  private void divide(Placed placed, Straddle outer, @Nullable Placed leaf, List<Piece> into) {
    Component component = placed.component();
    Box bounds = component.bounds();
    if (bounds == null) {
      return;
    }
    Straddle straddle = straddled(outer, bounds, placed.frame());
    if (straddle.cuts.isEmpty()) {
      collect(
          new Piece(
              straddle.regions.get(0),
              placed.properties(),
              leaf == null && component.isUncertain() ? placed : null,
              leaf),
          into);
      return;
    }
    Placed owner = leaf == null && component.specification().sigma() != null ? placed : leaf;
    for (Frame half : component.halves()) {
      divideHalf(placed.in(placed.frame().place(half)), straddle, owner, into);
    }
  }

  private void divideHalf(Placed placed, Straddle outer, @Nullable Placed leaf, List<Piece> into) {
    for (Substance substance : placed.component().substances()) {
      Straddle straddle = straddled(outer, substance.bounds(), placed.frame());
      List<HalfSpace> local = new ArrayList<>(straddle.cuts.size());
      for (HalfSpace cut : straddle.cuts) {
        local.add(cut.toLocal(placed.frame()));
      }
      if (local.isEmpty()) {
        add(straddle.regions.get(0), substance.whole(), placed, leaf, into);
      } else if (substance instanceof Substance.Filled filled) {
        waiting.add(
            new Waiting(
                bodies.ask(filled.body(), local),
                filled.density(),
                placed,
                straddle.regions,
                leaf,
                into));
      } else if (substance instanceof Substance.Line line) {
        List<Region> regions = Region.between(local);
        for (int i = 0; i < regions.size(); i++) {
          add(straddle.regions.get(i), line.inside(regions.get(i)), placed, leaf, into);
        }
      } else {
        int passed = 0;
        while (passed < local.size() && !local.get(passed).closed()) {
          passed++;
        }
        add(straddle.regions.get(passed), substance.whole(), placed, leaf, into);
      }
    }
    for (Component.Member member : placed.component().members()) {
      divide(placed.child(member), outer, leaf, into);
    }
  }

  private static void add(
      int region,
      MassProperties uncorrected,
      Placed placed,
      @Nullable Placed leaf,
      List<Piece> into) {
    if (!uncorrected.isNothing()) {
      collect(
          new Piece(region, placed.corrected(uncorrected).toParent(placed.frame()), null, leaf),
          into);
    }
  }

  // Neighbours in the tree mostly lie in the same few regions, so a million parts leave few pieces.
  private static void collect(Piece piece, List<Piece> into) {
    for (int i = into.size() - 1;
        piece.whole == null && i >= Math.max(0, into.size() - MERGED_WITHIN);
        i--) {
      Piece other = into.get(i);
      if (other.region == piece.region
          && other.whole == null
          && Objects.equals(other.leaf, piece.leaf)) {
        into.set(
            i, new Piece(piece.region, other.properties.plus(piece.properties), null, piece.leaf));
        return;
      }
    }
    into.add(piece);
  }

  private static Straddle straddled(Straddle outer, Box bounds, Frame frame) {
    List<HalfSpace> cuts = new ArrayList<>();
    List<Integer> regions = new ArrayList<>(1);
    int last =
        forEachStraddled(
            outer.cuts,
            bounds,
            frame,
            at -> {
              cuts.add(outer.cuts.get(at));
              regions.add(outer.regions.get(at));
            });
    regions.add(outer.regions.get(last));
    return new Straddle(cuts, regions);
  }

  /** The planes by which a body with a box is cut, in its own frame. */
  static List<HalfSpace> planesThrough(Box bounds, Frame frame, List<HalfSpace> cuts) {
    List<HalfSpace> local = new ArrayList<>();
    forEachStraddled(cuts, bounds, frame, at -> local.add(cuts.get(at).toLocal(frame)));
    return local;
  }

  /** Returns the place of the first plane that the box does not reach. */
  private static int forEachStraddled(
      List<HalfSpace> cuts, Box bounds, Frame frame, IntConsumer straddled) {
    Vec3 centre = frame.pointToParent(bounds.centre());
    double farthest = bounds.diagonal() + ON_PLANE;
    for (int at = 0; at < cuts.size(); at++) {
      HalfSpace cut = cuts.get(at);
      double distance = cut.distance(centre);
      if (distance > farthest) {
        continue;
      }
      double reach = bounds.reach(frame.directionToLocal(cut.normal())) + ON_PLANE;
      if (distance < -reach) {
        return at;
      }
      if (distance <= reach) {
        straddled.accept(at);
      }
    }
    return cuts.size();
  }
}
