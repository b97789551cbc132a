package org.massinertia.model.passport;

/**
 * A unit of length or mass.
 *
 * @param si how many metres or kilograms one of it is
 */
public record Unit(String symbol, double si) {
  public static final Unit MILLIMETRE = new Unit("mm", 0.001);
  public static final Unit METRE = new Unit("m", 1);
  public static final Unit KILOGRAM = new Unit("kg", 1);
}
