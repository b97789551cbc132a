package org.massinertia.geometry.brep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/**
 * Makes the pieces of a body add up to the whole, from which they differ by gaps and quadrature.
 * They are all scaled, moved and stretched alike, so that a small piece takes no more than its
 * share.
 */
final class Balance {
  private Balance() {}

  static List<MassProperties> of(List<MassProperties> pieces, MassProperties whole) {
    MassProperties sum = pieces.stream().reduce(MassProperties.ZERO, MassProperties::plus);
    double factor = whole.mass() / sum.mass();
    Frame stretch = stretch(root(sum.inertia(), factor), root(whole.inertia(), 1));
    List<MassProperties> balanced = new ArrayList<>();
    for (MassProperties piece : pieces) {
      if (!piece.hasMass()) {
        balanced.add(piece);
        continue;
      }
      double mass = piece.mass() * factor;
      Vec3 cg = whole.cg().plus(stretch.directionToParent(piece.cg().minus(sum.cg())));
      balanced.add(
          new MassProperties(
              mass,
              mass,
              cg,
              stretched(piece.inertia().times(factor), stretch),
              Math.max(piece.error(), Math.abs(factor - 1))));
    }
    return withRest(balanced, whole);
  }

  /** The linear map, as a skew frame, that takes one triangular factor into the other. */
  private static Frame stretch(Frame from, Frame to) {
    Vec3 z = to.z().times(1 / from.z().z());
    Vec3 y = to.y().minus(z.times(from.y().z())).times(1 / from.y().y());
    Vec3 x =
        to.x().minus(y.times(from.x().y())).minus(z.times(from.x().z())).times(1 / from.x().x());
    // Across a thin sheet the second moment is too small to be matched by stretching.
    boolean slight = x.distanceTo(Vec3.X) + y.distanceTo(Vec3.Y) + z.distanceTo(Vec3.Z) < 1e-2;
    return slight ? new Frame(Vec3.ZERO, x, y, z) : Frame.IDENTITY;
  }

  /** The columns of the Cholesky factor of the second moments. */
  private static Frame root(Inertia given, double factor) {
    Inertia i = given.times(factor);
    double half = (i.ixx() + i.iyy() + i.izz()) / 2;
    double a = Math.sqrt(half - i.ixx()), b = i.ixy() / a, c = i.ixz() / a;
    double d = Math.sqrt(half - i.iyy() - b * b), e = (i.iyz() - b * c) / d;
    return new Frame(
        Vec3.ZERO,
        new Vec3(a, b, c),
        new Vec3(0, d, e),
        new Vec3(0, 0, Math.sqrt(half - i.izz() - c * c - e * e)));
  }

  private static Inertia stretched(Inertia i, Frame map) {
    double half = (i.ixx() + i.iyy() + i.izz()) / 2;
    Vec3 x = map.directionToLocal(Vec3.X),
        y = map.directionToLocal(Vec3.Y),
        z = map.directionToLocal(Vec3.Z);
    ToDoubleBiFunction<Vec3, Vec3> moment = (a, b) -> half * a.dot(b) - a.dot(i.apply(b));
    double xx = moment.applyAsDouble(x, x),
        yy = moment.applyAsDouble(y, y),
        zz = moment.applyAsDouble(z, z);
    return new Inertia(
        yy + zz,
        xx + zz,
        xx + yy,
        moment.applyAsDouble(x, y),
        moment.applyAsDouble(x, z),
        moment.applyAsDouble(y, z));
  }

  /** Gives the heaviest piece whatever inertia is still missing. */
  private static List<MassProperties> withRest(List<MassProperties> pieces, MassProperties whole) {
    Inertia rest =
        whole
            .inertia()
            .plus(
                pieces.stream()
                    .reduce(MassProperties.ZERO, MassProperties::plus)
                    .inertia()
                    .times(-1));
    int heaviest =
        pieces.indexOf(Collections.max(pieces, Comparator.comparingDouble(MassProperties::mass)));
    MassProperties piece = pieces.get(heaviest);
    pieces.set(
        heaviest,
        new MassProperties(
            piece.mass(), piece.volume(), piece.cg(), piece.inertia().plus(rest), piece.error()));
    return pieces;
  }
}
