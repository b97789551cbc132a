package org.massinertia.model.passport;

/** The units that the user types and reads; inertia is in mass × length². */
public record Units(Unit length, Unit mass) {
  public static final Units DEFAULT = new Units(Unit.MILLIMETRE, Unit.KILOGRAM);

  public Unit inertia() {
    return new Unit(
        mass.symbol() + "·" + length.symbol() + "²", mass.si() * length.si() * length.si());
  }
}
