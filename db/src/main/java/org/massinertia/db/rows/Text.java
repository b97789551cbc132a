package org.massinertia.db.rows;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.massinertia.db.connection.Vendor;
import org.massinertia.model.body.ContentKey;

/**
 * Any text in a column of any vendor. What is too long, or holds what a database refuses (NUL, half
 * a surrogate pair), is abridged to its start and a digest; long_text keeps the whole, escaped.
 */
public final class Text {
  private static final int DIGEST = 16;
  private static final Pattern ESCAPE = Pattern.compile("\\\\u([0-9a-f]{4})");

  private Text() {}

  /** The text itself if a column can hold it, else its abridged form. */
  public static String fitted(String text) {
    int mark = text.length() - DIGEST - 1;
    boolean looksAbridged = mark >= 0 && text.charAt(mark) == '…';
    return fits(text) && !looksAbridged ? text : abridged(text);
  }

  /** Whether a text column can hold it. */
  public static boolean fits(String text) {
    return text.length() <= Vendor.TEXT_LENGTH && isStorable(text);
  }

  /** Whether it can be a key. */
  public static boolean isWord(String text) {
    return !text.isEmpty() && text.length() <= Vendor.WORD_LENGTH && isStorable(text);
  }

  /** Oracle gives null for an empty text. */
  public static String orEmpty(@Nullable String stored) {
    return stored == null ? "" : stored;
  }

  static String abridged(String text) {
    StringBuilder start = new StringBuilder();
    text.substring(0, Math.min(text.length(), Vendor.TEXT_LENGTH - DIGEST - 1))
        .codePoints()
        .forEach(point -> start.appendCodePoint(isStorable(point) ? point : '?'));
    return start + "…" + new ContentKey("text").add(escaped(text)).finish().substring(0, DIGEST);
  }

  private static boolean isStorable(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (!isStorable(text.charAt(at))) {
        return text.codePoints().allMatch(Text::isStorable);
      }
    }
    return true;
  }

  private static boolean isStorable(int point) {
    return point != 0 && (point < Character.MIN_SURROGATE || point > Character.MAX_SURROGATE);
  }

  static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      if (!isStorable(point) || text.startsWith("\\u", at)) {
        escaped.append("\\u").append(HexFormat.of().toHexDigits((char) point));
      } else {
        escaped.appendCodePoint(point);
      }
      at += Character.charCount(point);
    }
    return escaped.toString();
  }

  static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
