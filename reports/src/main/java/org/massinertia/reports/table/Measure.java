package org.massinertia.reports.table;

/**
 * How an SI value is shown.
 *
 * @param si what one unit is in SI; negative where the user's sign is the other one
 * @param exponent the power of ten that printed figures leave to their heading
 */
public record Measure(Kind kind, String unit, double si, int exponent) {
  /** Decides the printed digits; the columns of one kind in a table share their decimals. */
  public enum Kind {
    TEXT,
    COUNT,
    MASS,
    MASS_CHANGE,
    /** A small mass that belongs to another, as its growth does: it needs no digits of its own. */
    ALLOWANCE,
    LENGTH,
    STATIC_MOMENT,
    MOMENT,
    PRODUCT,
    PERCENT,
    RATIO,
    SCIENTIFIC
  }

  public static final Measure TEXT = new Measure(Kind.TEXT, "", 1, 0);
  public static final Measure COUNT = new Measure(Kind.COUNT, "", 1, 0);
  public static final Measure RATIO = new Measure(Kind.RATIO, "", 1, 0);
  public static final Measure SCIENTIFIC = new Measure(Kind.SCIENTIFIC, "", 1, 0);

  /** A share from 0 to 1, shown in percent. */
  public static final Measure SHARE = new Measure(Kind.PERCENT, "%", 0.01, 0);

  public static final Measure PERCENT_MAC = new Measure(Kind.PERCENT, "% MAC", 1, 0);
  public static final Measure DEGREES = new Measure(Kind.PERCENT, "deg", 1, 0);

  /** An SI value in this unit. */
  public double convert(double value) {
    return value / si + 0.0;
  }

  /** The unit with its power of ten, as it stands above printed figures. */
  public String printedUnit() {
    if (exponent == 0) {
      return unit;
    }
    StringBuilder power = new StringBuilder("10");
    Integer.toString(exponent)
        .chars()
        .forEach(c -> power.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
    return power + " " + unit;
  }

  /** An SI value for a sentence: six digits at most, and the unit. */
  public String describe(double value) {
    return Digits.significant(convert(value), 6) + (unit.isEmpty() ? "" : " " + unit);
  }
}
