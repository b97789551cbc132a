package org.massinertia.model.mass;

import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/**
 * Mass, centre and the inertia about that centre, so that a part far from the origin keeps its
 * digits.
 *
 * @param volume of the material; never rescaled with the mass
 * @param cg the centre of the mass that has a position; without meaning where there is none
 * @param error the estimated relative numerical error: of the mass, of the centre against the
 *     largest radius of gyration, and of the inertia against the largest moment
 * @param unlocatedMass the part of the mass that has no position, and is in no centre or inertia
 */
public record MassProperties(
    double mass, double volume, Vec3 cg, Inertia inertia, double error, double unlocatedMass) {
  public static final MassProperties ZERO = new MassProperties(0, 0, Vec3.ZERO, Inertia.ZERO, 0);

  /** Of two masses that cancel. It is their error, and costs their inertia as many digits. */
  private static final double TRACE = 1e-9;

  /** In metres: only such a trace has its centre further out. */
  private static final double FAR = 1e5;

  public MassProperties(double mass, double volume, Vec3 cg, Inertia inertia, double error) {
    this(mass, volume, cg, inertia, error, 0);
  }

  /** A mass that has no position. */
  public static MassProperties unlocated(double mass) {
    return new MassProperties(mass, 0, Vec3.ZERO, Inertia.ZERO, 0, mass);
  }

  /** An item without geometry. */
  public static MassProperties lumped(double mass, Vec3 cg, Inertia inertia) {
    return new MassProperties(mass, 0, cg, inertia, 0);
  }

  /**
   * A body of unit density, from its integrals of 1, x, y, z, xx, yy, zz, xy, xz, yz, with the
   * coordinates taken from a point near it. A volume that is not positive gives {@link #ZERO}.
   */
  public static MassProperties ofIntegrals(Vec3 about, double[] integrals, double error) {
    double volume = integrals[0];
    if (volume <= 0) {
      return ZERO;
    }
    Vec3 centre = new Vec3(integrals[1] / volume, integrals[2] / volume, integrals[3] / volume);
    double xx = integrals[4] - integrals[1] * centre.x();
    double yy = integrals[5] - integrals[2] * centre.y();
    double zz = integrals[6] - integrals[3] * centre.z();
    Inertia inertia =
        new Inertia(
            yy + zz,
            xx + zz,
            xx + yy,
            integrals[7] - integrals[1] * centre.y(),
            integrals[8] - integrals[1] * centre.z(),
            integrals[9] - integrals[2] * centre.z());
    return new MassProperties(volume, volume, about.plus(centre), inertia, error);
  }

  /** Whether it adds nothing to a sum: no mass, no volume and no inertia. */
  public boolean isNothing() {
    return mass == 0 && unlocatedMass == 0 && volume == 0 && inertia.isZero();
  }

  public boolean hasMass() {
    return mass != 0;
  }

  /** The mass that has a position. */
  public double locatedMass() {
    return mass - unlocatedMass;
  }

  /** Whether {@link #cg} has a meaning. */
  public boolean hasCentre() {
    return mass != unlocatedMass;
  }

  /** The static moment about the origin. */
  public Vec3 moment() {
    return cg.times(locatedMass());
  }

  /** Both together. Only the distance between the two centres enters, so nothing large cancels. */
  public MassProperties plus(MassProperties other) {
    if (unlocatedMass != 0 || other.unlocatedMass != 0) {
      MassProperties placed = located().plus(other.located());
      double unlocated = unlocatedMass + other.unlocatedMass;
      return new MassProperties(
          placed.mass + unlocated,
          placed.volume,
          placed.cg,
          placed.inertia,
          placed.error,
          unlocated);
    }
    if (!hasMass() || !other.hasMass()) {
      MassProperties heavy = hasMass() ? this : other;
      MassProperties light = hasMass() ? other : this;
      if (light.volume == 0 && light.inertia.isZero()) {
        return heavy;
      }
      return new MassProperties(
          heavy.mass, volume + other.volume, heavy.cg, inertia.plus(other.inertia), heavy.error);
    }
    // What is added and what is taken off may cancel. A trace of mass then carries their moment.
    double trace = TRACE * Math.abs(mass);
    double sum = Math.abs(mass + other.mass) < trace ? trace : mass + other.mass;
    double share = other.mass / sum;
    Vec3 apart = other.cg.minus(cg);
    return new MassProperties(
        sum,
        volume + other.volume,
        cg.plus(apart.times(share)),
        inertia
            .plus(other.inertia)
            .plus(Inertia.ofPoint((sum == trace ? trace - other.mass : mass) * share, apart)),
        sum == trace ? Math.max(error, other.error) : error + (other.error - error) * share);
  }

  /** Without the mass that has no position. */
  public MassProperties located() {
    return new MassProperties(locatedMass(), volume, cg, inertia, error);
  }

  /** For showing a sum whose masses may have cancelled: it then has no mass and no centre. */
  public MassProperties withoutTrace() {
    return cg.length() > FAR ? unlocated(unlocatedMass) : this;
  }

  /** The same body with every density multiplied. */
  public MassProperties scaled(double factor) {
    return factor == 1
        ? this
        : new MassProperties(
            mass * factor, volume, cg, inertia.times(factor), error, unlocatedMass * factor);
  }

  /** So many of this at one place: the volume grows too. */
  public MassProperties repeated(double quantity) {
    return quantity == 1
        ? this
        : new MassProperties(
            mass * quantity,
            volume * quantity,
            cg,
            inertia.times(quantity),
            error,
            unlocatedMass * quantity);
  }

  /** These properties, given in a frame, in that frame's parent. */
  public MassProperties toParent(Frame frame) {
    return frame.isIdentity()
        ? this
        : new MassProperties(
            mass, volume, frame.pointToParent(cg), inertia.toParent(frame), error, unlocatedMass);
  }

  /** These properties, given in a frame's parent, in that frame. */
  public MassProperties toLocal(Frame frame) {
    return new MassProperties(
        mass,
        volume,
        frame.pointToLocal(cg),
        inertia.toParent(frame.inverse()),
        error,
        unlocatedMass);
  }

  public Inertia inertiaAbout(Vec3 point) {
    return inertia.plus(Inertia.ofPoint(locatedMass(), cg.minus(point)));
  }

  /** The radii of gyration about the centre of mass; 0 where there is no mass. */
  public Vec3 gyration() {
    return new Vec3(radius(inertia.ixx()), radius(inertia.iyy()), radius(inertia.izz()));
  }

  private double radius(double moment) {
    return locatedMass() > 0 && moment > 0 ? Math.sqrt(moment / locatedMass()) : 0;
  }

  public Principal principal() {
    return Principal.of(inertia);
  }

  public boolean isFinite() {
    return Double.isFinite(mass + volume + error) && cg.isFinite() && inertia.isFinite();
  }
}
