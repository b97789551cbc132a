package org.massinertia.engine.compartments;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.massinertia.engine.uncertainty.Propagation;
import org.massinertia.engine.weighing.Findings;
import org.massinertia.engine.weighing.Omissions;
import org.massinertia.engine.weighing.Placed;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Progress;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Axes;
import org.massinertia.model.results.Aggregate;
import org.massinertia.model.results.CaseResult;
import org.massinertia.model.results.Compartment;
import org.massinertia.model.results.Estimate;
import org.massinertia.model.space.CoordinatePlane;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.HalfSpace;
import org.massinertia.model.space.Vec3;
import org.massinertia.model.tree.StiffnessAxis;

/**
 * The aggregates of an aircraft with their stiffness axes: cuts them, and distributes loads over
 * them.
 */
public final class Aggregates {
  /** An aggregate; a twin has the plane that made it, and so has its original. */
  private record Laid(
      String name,
      Placed placed,
      AxisLayout layout,
      @Nullable CoordinatePlane mirror,
      boolean twin) {
    @Nullable CoordinatePlane symmetric() {
      return placed.component().specification().symmetric();
    }

    /** Mass without a position is in no compartment, unless there is only one. */
    boolean isCut() {
      return !layout.cuts().isEmpty();
    }
  }

  private final List<Laid> all = new ArrayList<>();
  private final double tolerance;
  private final Findings findings;

  public Aggregates(Placed root, boolean bareFile, Axes axes, double tolerance, Findings findings) {
    this.tolerance = tolerance;
    this.findings = findings;
    if (bareFile) {
      lay(root.path().name(), root, null, false, axes);
    } else {
      root.component()
          .allMembers()
          .forEach(
              member ->
                  lay(member.name(), root.child(member), member.mirror(), member.twin(), axes));
    }
    findings.stopAtFaults();
  }

  private void lay(
      String name, Placed placed, @Nullable CoordinatePlane mirror, boolean twin, Axes axes) {
    StiffnessAxis axis = placed.component().specification().axis();
    try {
      all.add(
          new Laid(
              name,
              placed,
              axis == null ? AxisLayout.NONE : AxisLayout.of(axis, axes),
              mirror,
              twin));
    } catch (Refusal refusal) {
      findings.refuse(refusal, placed.component().path().text());
    }
  }

  /** Each aggregate is cut in its own frame, so that a twin has the very pieces of its original. */
  public List<Aggregate> cut(Progress progress, Omissions omissions) {
    Cutter cutter = new Cutter(tolerance, findings, omissions);
    List<List<Cutter.Piece>> pieces = new ArrayList<>();
    for (Laid laid : all) {
      boolean afterOriginal = laid.twin && laid.mirror != null;
      pieces.add(
          afterOriginal
              ? pieces.get(pieces.size() - 1)
              : cutter.begin(
                  laid.placed.in(Frame.IDENTITY), laid.layout.cuts(), laid.symmetric() != null));
      cutter.relieve(progress);
    }
    cutter.finish(progress);
    return IntStream.range(0, all.size())
        .mapToObj(i -> aggregate(all.get(i), pieces.get(i)))
        .toList();
  }

  private static Aggregate aggregate(Laid laid, List<Cutter.Piece> pieces) {
    Frame frame = laid.placed.frame();
    List<Frame> halves = laid.placed.component().halves().stream().map(frame::place).toList();
    Map<Integer, List<Cutter.Piece>> byRegion =
        pieces.stream()
            .map(piece -> laid.isCut() ? piece.located() : piece)
            .collect(Collectors.groupingBy(Cutter.Piece::region));
    List<Compartment> compartments = new ArrayList<>();
    for (AxisLayout.Span span : laid.layout.spans()) {
      int index = compartments.size();
      Vec3 normal =
          index < laid.layout.cuts().size()
              ? frame.directionToParent(laid.layout.cuts().get(index).normal())
              : null;
      Frame placed = frame.place(span.frame());
      Frame rightHanded =
          new Frame(placed.origin(), placed.x(), placed.z().cross(placed.x()), placed.z());
      compartments.add(
          new Compartment(
              estimate(byRegion.getOrDefault(index, List.of()), halves, laid),
              rightHanded,
              span.from(),
              span.to(),
              normal));
    }
    return new Aggregate(
        laid.name,
        Propagation.of(laid.placed),
        laid.layout.points().stream().map(frame::pointToParent).toList(),
        compartments);
  }

  private static Estimate estimate(List<Cutter.Piece> pieces, List<Frame> halves, Laid laid) {
    MassProperties half = MassProperties.ZERO;
    Map<Placed, MassProperties> ofLeaves = new LinkedHashMap<>();
    for (Cutter.Piece piece : pieces) {
      half = half.plus(piece.properties());
      if (piece.leaf() != null) {
        ofLeaves.merge(piece.leaf(), piece.properties(), MassProperties::plus);
      }
    }
    Propagation propagation = new Propagation(completed(half, halves));
    if (laid.placed.component().specification().sigma() != null) {
      // The sigma of a symmetric aggregate is that of both halves together.
      ofLeaves.forEach(
          (leaf, piece) -> propagation.addPiece(leaf.in(halves.get(0)), completed(piece, halves)));
      ofLeaves.clear();
    }
    for (Frame frame : halves) {
      ofLeaves.forEach(
          (leaf, piece) ->
              propagation.addPiece(leaf.in(frame.place(leaf.frame())), piece.toParent(frame)));
      for (Cutter.Piece piece : pieces) {
        Placed whole = piece.whole();
        if (whole != null && laid.isCut()) {
          propagation.addLocated(whole.in(frame.place(whole.frame())));
        } else if (whole != null) {
          propagation.add(whole.in(frame.place(whole.frame())));
        }
      }
    }
    return propagation.estimate();
  }

  private static MassProperties completed(MassProperties half, List<Frame> halves) {
    return halves.stream().map(half::toParent).reduce(MassProperties.ZERO, MassProperties::plus);
  }

  /**
   * Divides a load among the compartments of an aggregate. Where that has a twin or is symmetric,
   * what lies on the other side of the plane is cut by the reflected axis.
   *
   * @param absent parts of space whose share of the load is not on board
   */
  public List<CaseResult.Piece> distribute(
      List<Placed> load, List<HalfSpace> absent, String aggregateName) {
    int index =
        IntStream.range(0, all.size())
            .filter(i -> all.get(i).name.equals(aggregateName))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        Code.UNKNOWN_AGGREGATE,
                        load.get(0).path().text(),
                        "There is no aggregate \"" + aggregateName + "\".",
                        "Name one of the project's aggregates."));
    Laid laid = all.get(index);
    List<CaseResult.Piece> pieces = new ArrayList<>();
    if (laid.mirror == null || laid.twin) {
      distributeOver(laid, load, absent, pieces);
    } else {
      HalfSpace own = sideOf(laid, Frame.IDENTITY, laid.mirror);
      distributeOver(laid, load, with(absent, own.complement()), pieces);
      distributeOver(all.get(index + 1), load, with(absent, own), pieces);
    }
    return pieces;
  }

  private void distributeOver(
      Laid laid, List<Placed> load, List<HalfSpace> absent, List<CaseResult.Piece> into) {
    CoordinatePlane symmetric = laid.symmetric();
    Cutter cutter = new Cutter(tolerance, findings);
    List<List<Cutter.Piece>> begun = new ArrayList<>();
    for (Frame half : laid.placed.component().halves()) {
      List<HalfSpace> cuts = new ArrayList<>(absent);
      if (symmetric != null) {
        HalfSpace own = sideOf(laid, laid.placed.frame(), symmetric);
        cuts.add(half.isRightHanded() ? own.complement() : own);
      }
      Frame aircraft = laid.placed.frame().place(half).inverse();
      laid.layout.cuts().forEach(cut -> cuts.add(cut.toLocal(aircraft)));
      load.forEach(placed -> begun.add(cutter.begin(placed, cuts, false)));
    }
    cutter.finish(Progress.NONE);
    int skipped = absent.size() + (symmetric == null ? 0 : 1);
    List<MassProperties> sums =
        Cutter.sums(
            begun.stream().flatMap(List::stream).toList(), skipped + laid.layout.spans().size());
    for (int i = skipped; i < sums.size(); i++) {
      if (sums.get(i).hasMass()) {
        into.add(new CaseResult.Piece(laid.name, i - skipped, sums.get(i)));
      }
    }
  }

  // The side of a frame's plane on which an aggregate's axis, or else its mass, lies; the plane
  // itself belongs to it.
  private static HalfSpace sideOf(Laid laid, Frame frame, CoordinatePlane plane) {
    Vec3 normal =
        switch (plane) {
          case YZ -> frame.x();
          case XZ -> frame.y();
          case XY -> frame.z();
        };
    HalfSpace side = new HalfSpace(normal, normal.dot(frame.origin()), true);
    double distance =
        laid.layout.points().stream()
            .mapToDouble(point -> side.distance(laid.placed.frame().pointToParent(point)))
            .sum();
    if (distance == 0) {
      distance = side.distance(laid.placed.properties().cg());
    }
    return distance < 0 ? side : new HalfSpace(normal.negated(), -side.offset(), true);
  }

  private static List<HalfSpace> with(List<HalfSpace> some, HalfSpace more) {
    return Stream.concat(some.stream(), Stream.of(more)).toList();
  }
}
