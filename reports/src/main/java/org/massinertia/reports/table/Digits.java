package org.massinertia.reports.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Digits {
  private Digits() {}

  /** With so many decimals; what rounds to zero has no sign. */
  public static String fixed(double value, int decimals) {
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** With at most so many digits, and an exponent only for the very small and the very large. */
  public static String significant(double value, int digits) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size >= 1e-6 && size < 1e15 ? rounded.toPlainString() : rounded.toString();
  }

  /** As in 1.25E-07, with so many decimals. */
  public static String scientific(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "E", value + 0.0);
  }
}
