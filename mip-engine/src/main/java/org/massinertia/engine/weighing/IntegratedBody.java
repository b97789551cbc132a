package org.massinertia.engine.weighing;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.body.Body;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Fault;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.HalfSpace;
import org.massinertia.model.space.Region;
import org.massinertia.model.space.Vec3;

/** One distinct body with its totals, which are worked out once however often it is placed. */
public final class IntegratedBody {
  /** A body with a greater error counts as not weighed, unless the user asked for no more. */
  private static final double WORST_ERROR = 0.01;

  /** A piece with less than this share of its body may be as far off as one of that share. */
  private static final double SLIVER = 0.01;

  private final Body body;
  private final TreePath path;
  private List<Fault> faults = List.of();
  private final Map<List<HalfSpace>, List<MassProperties>> early = new HashMap<>();
  private boolean asked;
  private MassProperties total = MassProperties.ZERO;
  private Box bounds = Box.of(Vec3.ZERO);

  IntegratedBody(Body body, TreePath path) {
    this.body = body;
    this.path = path;
  }

  public Body body() {
    return body;
  }

  /** Whether it is the true shape of a part, rather than a piece of a finite-element model. */
  public boolean isReal() {
    return body.nature() == Body.Nature.REAL;
  }

  /** Where it was first met. */
  public TreePath path() {
    return path;
  }

  /** At unit density. */
  public MassProperties total() {
    return total;
  }

  public Box bounds() {
    return bounds;
  }

  /** Its pieces between some planes, at unit density. */
  public List<MassProperties> cut(List<HalfSpace> cuts, double tolerance) {
    List<MassProperties> ready = takeEarly(cuts);
    return ready != null ? ready : body.cut(cuts, tolerance);
  }

  private synchronized @Nullable List<MassProperties> takeEarly(List<HalfSpace> cuts) {
    return early.remove(cuts);
  }

  /** Keeps some pieces until {@link #cut} asks for them. */
  public synchronized void cutEarly(List<HalfSpace> cuts, double tolerance) {
    try {
      early.put(cuts, body.cut(cuts, tolerance));
    } catch (Refusal toldWhenItIsCut) {
      // The cut is tried again where its refusal can be reported.
    }
  }

  /**
   * Why some pieces of it count as not weighed, or null if they are exact enough. A piece is not
   * blamed for an error that the total has too, as from the gaps in a file.
   */
  public @Nullable Refusal tooInexact(List<MassProperties> pieces, double tolerance) {
    double allowed = Math.max(WORST_ERROR, tolerance);
    double harmless = Math.max(allowed * SLIVER, 2 * total.error()) * Math.abs(total.mass());
    double worst = 0;
    for (MassProperties piece : pieces) {
      if (piece.error() * Math.abs(piece.mass()) > harmless) {
        worst = Math.max(worst, piece.error());
      }
    }
    if (worst <= allowed) {
      return null;
    }
    return new Refusal(
        Code.TOO_INEXACT,
        "",
        String.format(
            Locale.ROOT,
            "The pieces of %s could not be integrated to 1%%: the estimated error of one is %.1f%%.",
            path.name(),
            100 * worst),
        "Simplify the body, cut it into fewer pieces, or give a coarser --tolerance.");
  }

  /** Why it cannot be integrated; empty if it can, or was never asked. */
  List<Fault> faults() {
    return faults;
  }

  void fail(Refusal refusal) {
    faults = refusal.faults();
  }

  /** True the first time only. */
  boolean ask() {
    boolean first = !asked;
    asked = true;
    return first;
  }

  void integrate(double tolerance) {
    total = body.moments(Region.ALL, tolerance);
    if (!total.isFinite()) {
      throw new Refusal(
          Code.NOT_FINITE,
          "",
          "The body's moments are not finite numbers.",
          "Check its size and its unit.");
    }
    // The doubt that a file's gaps leave is told, and the body has refused those that are too wide.
    if (total.error() > Math.max(WORST_ERROR, tolerance)
        && body.findings(tolerance).stream().noneMatch(finding -> finding.is(Code.STEP_GAPS))) {
      throw new Refusal(
          Code.TOO_INEXACT,
          "",
          String.format(
              Locale.ROOT,
              "The body could not be integrated to 1%%: its estimated error is %.1f%%.",
              100 * total.error()),
          "Simplify it, divide it into several parts, or give a coarser --tolerance.");
    }
    bounds = body.bounds();
  }
}
