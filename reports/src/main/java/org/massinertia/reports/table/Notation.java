package org.massinertia.reports.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.massinertia.reports.table.Measure.Kind;

/**
 * The decimals of a table's figures. Columns of one kind line up, with six digits in their largest
 * value; a small mass or moment gets more, so that a rivet never reads as nothing.
 */
public final class Notation {
  private static final int DIGITS = 6;
  private static final int LEAST_DIGITS = 3;
  public static final int MOST_DECIMALS = 9;
  private static final double ROUNDING = 1e-12;
  private static final double MINUTE_TABLE = 1e-3, MINUTE_FIGURE = 1e-6;

  private final Map<Kind, Double> largest = new EnumMap<>(Kind.class);

  /** Chooses by a sample of the rows. */
  public Notation(List<Table.Column> columns, List<Table.Row> sample) {
    for (Table.Row row : sample) {
      for (int k = 0; k < columns.size(); k++) {
        if (row.cells().get(k) instanceof Table.Figure figure) {
          largest.merge(family(columns.get(k).measure()), Math.abs(figure.value()), Math::max);
        }
      }
    }
  }

  /** The decimals of a value that is shown divided by ten to the given power. */
  public int decimals(Measure measure, double value, int exponent) {
    double scale = exponent == 0 ? 1 : Math.pow(10, exponent);
    double top = top(measure) / scale;
    double size = Math.abs(value) / scale;
    // Products are far smaller than the moments beside them, and need a digit more.
    int shared = decimalsFor(top, family(measure) == Kind.MOMENT ? DIGITS + 1 : DIGITS);
    return switch (measure.kind()) {
      case TEXT, VERBATIM, SCIENTIFIC -> 1;
      case SIGNIFICANT -> decimalsFor(size, DIGITS - 1);
      case COUNT -> value == Math.rint(value) ? 0 : 3;
      case PERCENT -> 2;
      case RATIO -> 5;
      // A table of lengths that are all rounding noise must not magnify it.
      case LENGTH -> Math.min(shared, Math.max(0, 6 + (int) Math.round(Math.log10(measure.si()))));
      case STATIC_MOMENT ->
          Math.min(shared, decimalsFor(Math.max(top, leverage() / scale), DIGITS));
      case PRODUCT, ALLOWANCE -> shared;
      case MASS, MASS_CHANGE, MOMENT ->
          size > top * ROUNDING ? Math.max(shared, decimalsFor(size, LEAST_DIGITS)) : shared;
    };
  }

  /** A figure as it is printed under {@link Measure#printedUnit}. */
  public String print(Measure measure, double value) {
    if (measure.kind() == Kind.SCIENTIFIC) {
      return value == 0 ? "0" : Digits.scientific(value, 1);
    }
    double shown = value / Math.pow(10, measure.exponent());
    if (Math.abs(shown) >= 1e13) {
      return Digits.scientific(shown, DIGITS - 1);
    }
    if (isMinute(measure, value)) {
      return Math.abs(value) > top(measure) * ROUNDING
          ? Digits.scientific(
              shown, top(measure) < 100 * Math.abs(value) ? DIGITS - 1 : LEAST_DIGITS - 1)
          : "0";
    }
    String digits = Digits.fixed(shown, decimals(measure, value, measure.exponent()));
    return measure.kind() == Kind.MASS_CHANGE && Double.parseDouble(digits) > 0
        ? "+" + digits
        : digits;
  }

  /** Whether a mass or an inertia would be mostly zeros. */
  private boolean isMinute(Measure measure, double value) {
    double scale = Math.pow(10, measure.exponent()), size = Math.abs(value), top = top(measure);
    return (family(measure) == Kind.MASS || family(measure) == Kind.MOMENT)
        && (top < MINUTE_TABLE * scale
            || (measure.kind() != Kind.PRODUCT
                && measure.kind() != Kind.ALLOWANCE
                && size > top * ROUNDING
                && size < MINUTE_FIGURE * scale));
  }

  /** Moments far below the table's masses times its lengths are noise, and get no more digits. */
  private double leverage() {
    return largest.getOrDefault(Kind.MASS, 0.0) * largest.getOrDefault(Kind.LENGTH, 0.0) / 100;
  }

  private double top(Measure measure) {
    Double top = largest.get(family(measure));
    return top == null ? 0 : top;
  }

  private static Kind family(Measure measure) {
    return switch (measure.kind()) {
      case PRODUCT -> Kind.MOMENT;
      case MASS_CHANGE, ALLOWANCE -> Kind.MASS;
      default -> measure.kind();
    };
  }

  private static int decimalsFor(double size, int digits) {
    return size == 0
        ? 0
        : Math.max(0, Math.min(MOST_DECIMALS, digits - 1 - (int) Math.floor(Math.log10(size))));
  }
}
