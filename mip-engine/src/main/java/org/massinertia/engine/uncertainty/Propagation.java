package org.massinertia.engine.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.massinertia.engine.weighing.Component;
import org.massinertia.engine.weighing.Placed;
import org.massinertia.engine.weighing.TreePath;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.mass.Sigma;
import org.massinertia.model.results.Contributor;
import org.massinertia.model.results.Estimate;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;
import org.massinertia.model.tree.Definition;

/**
 * The uncertainty of one whole, from the leaves in it (SAWE paper 3360). A leaf is the uppermost
 * node with a sigma. Its mass, centre and central inertia are independent, so its mass error acts
 * as a point mass at its centre. All occurrences of one part share that error: their effects are
 * added before they are squared.
 */
public final class Propagation {
  private static final List<String> QUANTITIES =
      List.of("mass", "x", "y", "z", "ixx", "iyy", "izz", "ixy", "ixz", "iyz");
  private static final int COUNT = 10;
  private static final int MOST_CONTRIBUTORS = 10;
  private static final double LEAST_SHARE = 1e-4;

  private static final class Part {
    final TreePath path;
    final double[] massEffect = new double[COUNT];
    final double[] otherVariance = new double[COUNT];

    Part(TreePath path) {
      this.path = path;
    }

    double variance(int quantity) {
      return massEffect[quantity] * massEffect[quantity] + otherVariance[quantity];
    }

    boolean isNotable(double[] totals) {
      for (int quantity = 0; quantity < COUNT; quantity++) {
        if (variance(quantity) > LEAST_SHARE * totals[quantity]) {
          return true;
        }
      }
      return false;
    }
  }

  private final MassProperties whole;
  private final Map<Definition, Part> parts = new LinkedHashMap<>();

  public Propagation(MassProperties whole) {
    this.whole = whole;
  }

  /** The estimate of one occurrence. */
  public static Estimate of(Placed placed) {
    return new Propagation(placed.properties()).add(placed).estimate();
  }

  /** Adds all the leaves at or below an occurrence. */
  public Propagation add(Placed placed) {
    forEachLeaf(placed, leaf -> addLeaf(leaf, leaf.properties(), 1));
    return this;
  }

  /** The same for a whole that holds only the mass that has a position. */
  public void addLocated(Placed placed) {
    forEachLeaf(placed, leaf -> addPiece(leaf, leaf.properties().located()));
  }

  private static void forEachLeaf(Placed placed, Consumer<Placed> action) {
    Component component = placed.component();
    if (component.specification().sigma() != null) {
      action.accept(placed);
    } else if (component.isUncertain()) {
      component.allMembers().forEach(member -> forEachLeaf(placed.child(member), action));
    }
  }

  /** Adds a piece of a leaf, which bears the share of its errors that it has of its mass. */
  public void addPiece(Placed leaf, MassProperties piece) {
    double mass = leaf.component().properties(leaf.fromAbove()).mass() * leaf.quantity();
    addLeaf(leaf, piece, mass > 0 ? piece.mass() / mass : 1);
  }

  private void addLeaf(Placed leaf, MassProperties at, double share) {
    Component component = leaf.component();
    Sigma sigma = Objects.requireNonNull(component.specification().sigma());
    double scale =
        share
            * leaf.quantity()
            * component.specification().factor()
            * (component.isWeighed() ? 1 : leaf.fromAbove());
    Part part = parts.computeIfAbsent(component.definition(), definition -> new Part(leaf.path()));
    Vec3 arm = whole.hasCentre() && at.hasCentre() ? at.cg().minus(whole.cg()) : Vec3.ZERO;
    double perMass = whole.hasCentre() ? 1 / whole.locatedMass() : 0;

    double mass = sigma.mass() * scale;
    double located = at.unlocatedMass() == 0 ? mass : mass * at.locatedMass() / at.mass();
    double[] effect = effect(mass, arm.times(located * perMass), Inertia.ofPoint(located, arm));
    for (int i = 0; i < COUNT; i++) {
      part.massEffect[i] += effect[i];
    }
    if (!sigma.cg().equals(Vec3.ZERO)) {
      List<Vec3> axes = List.of(leaf.frame().x(), leaf.frame().y(), leaf.frame().z());
      for (int axis = 0; axis < 3; axis++) {
        Vec3 moment = axes.get(axis).times(sigma.cg().get(axis) * at.locatedMass());
        addSquares(part, effect(0, moment.times(perMass), inertiaChange(arm, moment)));
      }
    }
    if (!sigma.inertia().isZero()) {
      addOwnInertia(part, sigma.inertia().times(scale), leaf.frame());
    }
  }

  private static void addOwnInertia(Part part, Inertia sigma, Frame frame) {
    double[] stated = sigma.toArray();
    for (int i = 0; i < stated.length; i++) {
      if (stated[i] != 0) {
        double[] one = new double[stated.length];
        one[i] = stated[i];
        addSquares(
            part,
            effect(
                0,
                Vec3.ZERO,
                new Inertia(one[0], one[1], one[2], one[3], one[4], one[5]).toParent(frame)));
      }
    }
  }

  // The derivative of a point mass's inertia at an arm, as it moves by the given mass × distance.
  private static Inertia inertiaChange(Vec3 arm, Vec3 moved) {
    double x = arm.x() * moved.x(), y = arm.y() * moved.y(), z = arm.z() * moved.z();
    return new Inertia(
        2 * (y + z),
        2 * (x + z),
        2 * (x + y),
        arm.x() * moved.y() + arm.y() * moved.x(),
        arm.x() * moved.z() + arm.z() * moved.x(),
        arm.y() * moved.z() + arm.z() * moved.y());
  }

  private static double[] effect(double mass, Vec3 cg, Inertia i) {
    return new double[] {
      mass, cg.x(), cg.y(), cg.z(), i.ixx(), i.iyy(), i.izz(), i.ixy(), i.ixz(), i.iyz()
    };
  }

  private static void addSquares(Part part, double[] effect) {
    for (int i = 0; i < COUNT; i++) {
      part.otherVariance[i] += effect[i] * effect[i];
    }
  }

  private double[] variances() {
    double[] sums = new double[COUNT];
    for (Part part : parts.values()) {
      for (int quantity = 0; quantity < COUNT; quantity++) {
        sums[quantity] += part.variance(quantity);
      }
    }
    return sums;
  }

  /** The whole, with a sigma if any leaf was added. */
  public Estimate estimate() {
    if (parts.isEmpty()) {
      return Estimate.of(whole);
    }
    double[] variances = variances(), s = new double[COUNT];
    double all = 0;
    for (int quantity = 0; quantity < COUNT; quantity++) {
      s[quantity] = Math.sqrt(variances[quantity]);
      all += s[quantity];
    }
    if (!Double.isFinite(all)) {
      throw new Refusal(
          Code.NOT_FINITE,
          parts.values().iterator().next().path.text(),
          "The uncertainty is too large to be a number.",
          "Check the sigmas.");
    }
    return new Estimate(
        whole,
        new Sigma(
            s[0], new Vec3(s[1], s[2], s[3]), new Inertia(s[4], s[5], s[6], s[7], s[8], s[9])));
  }

  /** For each quantity, the parts with the largest shares of its variance. */
  public List<Contributor> contributors() {
    List<Contributor> largest = new ArrayList<>();
    double[] totals = variances();
    List<Part> notable = parts.values().stream().filter(part -> part.isNotable(totals)).toList();
    for (int i = 0; i < COUNT; i++) {
      int quantity = i;
      double total = totals[quantity];
      notable.stream()
          .filter(part -> part.variance(quantity) > LEAST_SHARE * total)
          .sorted(Comparator.comparingDouble(part -> -part.variance(quantity)))
          .limit(MOST_CONTRIBUTORS)
          .forEach(
              part ->
                  largest.add(
                      new Contributor(
                          QUANTITIES.get(quantity),
                          part.path.text(),
                          part.variance(quantity) / total)));
    }
    return largest;
  }
}
