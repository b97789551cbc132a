package org.massinertia.importer.text;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Numbers as people type them. What is not a finite number gives null: never NaN, never a part. */
public final class Numbers {
  private static final int LONGEST = 400;
  private static final int EXACT_DIGITS = 15;
  private static final String GROUPING_SPACES = " \u00A0\u202F\u2009'’_";
  private static final String MINUS_SIGNS = "-−–‒";

  private Numbers() {}

  /** A number whose mark is known, with or without thousands separators. */
  public static @Nullable Double parse(String text, DecimalMark mark) {
    String number = strip(text);
    int length = number.length();
    if (length == 0 || length > LONGEST) return null;
    if (number.charAt(length - 1) >= '０')
      return number.charAt(length - 1) <= '９'
          ? parse(Normalizer.normalize(number, Normalizer.Form.NFKC), mark)
          : null;
    double simple = ofFewDigits(number, mark);
    if (!Double.isNaN(simple)) return simple;
    StringBuilder plain = new StringBuilder(length);
    boolean negative = MINUS_SIGNS.indexOf(number.charAt(0)) >= 0;
    if (negative) plain.append('-');
    int start = negative || number.charAt(0) == '+' ? 1 : 0;
    int i = digits(number, start, plain);
    int count = i - start;
    if (i < length && count >= 1 && count <= 3 && number.charAt(start) != '0') {
      char separator = number.charAt(i);
      if (separator == mark.grouping || GROUPING_SPACES.indexOf(separator) >= 0) {
        while (i < length && number.charAt(i) == separator) {
          int end = digits(number, i + 1, plain);
          if (end != i + 4) return null;
          i = end;
        }
      }
    }
    if (i < length && number.charAt(i) == mark.sign) {
      int end = digits(number, i + 1, plain.append('.'));
      count += end - i - 1;
      i = end;
    }
    if (count == 0) return null;
    if (i + 1 < length && "eEеЕ".indexOf(number.charAt(i)) >= 0) {
      boolean below = MINUS_SIGNS.indexOf(number.charAt(i + 1)) >= 0;
      int first = below || number.charAt(i + 1) == '+' ? i + 2 : i + 1;
      i = digits(number, first, plain.append(below ? "e-" : "e"));
      if (i == first) return null;
    }
    if (i < length) return null;
    double value = Double.parseDouble(plain.toString());
    return Double.isFinite(value) ? value : null;
  }

  /**
   * The usual number, of digits and a mark alone; NaN for any other. Up to 15 digits and their
   * power of ten are both exact in binary, so their quotient is the correctly rounded number.
   */
  private static double ofFewDigits(String number, DecimalMark mark) {
    boolean negative = number.charAt(0) == '-';
    double whole = 0, power = 1;
    int digits = 0;
    boolean afterMark = false;
    for (int i = negative ? 1 : 0; i < number.length(); i++) {
      char sign = number.charAt(i);
      if (sign == mark.sign && !afterMark) {
        afterMark = true;
      } else if (sign < '0' || sign > '9' || ++digits > EXACT_DIGITS) {
        return Double.NaN;
      } else {
        whole = 10 * whole + (sign - '0');
        power *= afterMark ? 10 : 1;
      }
    }
    return digits == 0 ? Double.NaN : (negative ? -whole : whole) / power;
  }

  /** A number by itself: a point is the mark, or a comma where it cannot be grouping thousands. */
  public static @Nullable Double parse(String text) {
    DecimalMark mark = markOf(text);
    if (mark != null) return parse(text, mark);
    return text.indexOf(',') >= 0 ? null : parse(text, DecimalMark.POINT);
  }

  /** The one mark with which a text is a number; null if it is one with both, or with neither. */
  public static @Nullable DecimalMark markOf(String text) {
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) return null;
    boolean point = parse(text, DecimalMark.POINT) != null;
    if (point == (parse(text, DecimalMark.COMMA) != null)) return null;
    return point ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /** Whether the two marks give two values, as for 1,234. */
  public static boolean isAmbiguous(String text) {
    Double point = parse(text, DecimalMark.POINT);
    Double comma = parse(text, DecimalMark.COMMA);
    return point != null && comma != null && !point.equals(comma);
  }

  /** Without the spaces of any kind at either end, unbreakable and invisible ones too. */
  public static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) start++;
    while (end > start && isSpace(text.charAt(end - 1))) end--;
    return text.substring(start, end);
  }

  /** A number for a message, with at most seven digits. */
  public static String describe(double value) {
    if (!Double.isFinite(value)) return "an endless amount";
    var rounded =
        java.math.BigDecimal.valueOf(value)
            .round(java.math.MathContext.DECIMAL32)
            .stripTrailingZeros();
    return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }

  private static int digits(String text, int from, StringBuilder into) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') end++;
    into.append(text, from, end);
    return end;
  }
}
