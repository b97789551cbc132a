package org.massinertia.importer.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.text.Dimension;
import org.massinertia.importer.text.UnitNames;
import org.massinertia.model.passport.Unit;

/**
 * The unit that stands anywhere in a heading, and the words that are left without it.
 *
 * @param measure null if there is no unit
 */
record HeadingUnit(@Nullable Unit unit, @Nullable Dimension measure, String words) {
  private static final List<Dimension> MEASURES =
      List.of(
          Dimension.MASS,
          Dimension.LENGTH,
          Dimension.STATIC_MOMENT,
          Dimension.INERTIA,
          Dimension.DENSITY);
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^()\\[\\]{}]*+)[)\\]}]");
  private static final Pattern START = Pattern.compile("(?<=[\\s,/_:.-])[\\p{L}\"]|^\\p{L}");
  private static final Pattern PER_PIECE =
      Pattern.compile(
          "\\s*(/|\\bper )\\s*(pcs?|piece|unit|item|ea|each|part|шт)\\.?$|\\s+(each|ea)\\.?$");
  private static final Pattern DIVISOR = Pattern.compile("\\s*/\\s*(10+)\\b");
  private static final Pattern MULTIPLE =
      Pattern.compile(
          "(?<![\\d.])10{2,}+(?![\\d%])|10\\s*\\^|[x×·*]\\s*10|\\b10[3-9]\\b|thousand|тыс");
  private static final Pattern INCHES_FROM =
      Pattern.compile("\\s*in\\.? (?=(aft|fwd|forward|ahead|behind|from|above|below)\\b)");

  /** A unit of one letter within a name, as in mass_g_each. */
  private static final Pattern LETTER =
      Pattern.compile("_([gm])_(?=(each|ea|total|est|estimated?|measured|actual|cad|from_\\w+)$)");

  private static final Pattern MOMENT = Pattern.compile("mom|момент");

  /** The text is in lower case. */
  static HeadingUnit of(String text) {
    Matcher divisor = DIVISOR.matcher(text);
    if (divisor.find()) {
      String times = divisor.group(1);
      HeadingUnit plain = of(divisor.replaceAll(""));
      Unit unit = plain.unit;
      return unit == null || plain.measure != Dimension.STATIC_MOMENT
          ? plain
          : new HeadingUnit(
              new Unit(times + " " + unit.symbol(), unit.si() * Double.parseDouble(times)),
              plain.measure,
              plain.words);
    }
    // "Weight (1000 lb)" is not in pounds.
    if (MULTIPLE.matcher(text).find()) {
      return new HeadingUnit(null, null, text);
    }
    for (Matcher inner = BRACKETS.matcher(text); inner.find(); ) {
      String others = text.substring(0, inner.start()) + " " + text.substring(inner.end());
      for (String part : inner.group(1).split("[,;]", -1)) {
        // "In" is a mere word, except before a direction: "in aft of datum".
        Matcher inches = INCHES_FROM.matcher(part);
        HeadingUnit found =
            inches.lookingAt()
                ? whole("in", others + part.substring(inches.end()))
                : whole(part, others);
        if (found != null) {
          return found;
        }
      }
    }
    Matcher letter = LETTER.matcher(text);
    HeadingUnit within = letter.find() ? whole(letter.group(1), letter.replaceFirst(" ")) : null;
    if (within != null) {
      return within;
    }
    for (Matcher start = START.matcher(text); start.find(); ) {
      String before = text.substring(0, start.start());
      String tail = text.substring(start.start());
      // A lone letter is a symbol, as m or G; and what follows "kg/" or "$/" is no unit of its own.
      boolean alone =
          !(tail.length() == 1 && (before.isEmpty() || before.matches("\\p{L}/")))
              && !(tail.equals("n") && !before.contains("weight"))
              && !before.matches(".*(\\bper |[$€£]\\s*/\\s*|[(\\[]\\w+/)");
      HeadingUnit found = alone ? whole(tail, before) : null;
      if (found != null) {
        return found;
      }
    }
    for (String word : text.split("[^\\p{L}]++", -1)) {
      HeadingUnit found =
          word.length() > 1 && !word.equals("in") && !text.contains("/") && !text.contains("per ")
              ? whole(word, text.replace(word, " "))
              : null;
      if (found != null && found.measure != Dimension.STATIC_MOMENT) {
        return found;
      }
    }
    return new HeadingUnit(null, null, text);
  }

  /** Whether a cell holds a unit and nothing else. */
  static boolean isUnit(String cell) {
    String text = cell.toLowerCase(Locale.ROOT).replaceAll("[()\\[\\]{}]", "");
    return whole(DIVISOR.matcher(text).replaceAll(""), "") != null;
  }

  private static @Nullable HeadingUnit whole(String typed, String words) {
    String name = PER_PIECE.matcher(typed.strip()).replaceAll("");
    // "Mass in kg" is no inch-kilogram.
    if (!MOMENT.matcher(words).find() && !name.contains("2")) {
      name = name.replaceFirst("^(in|en|в|у)[ _](?=\\p{L})", "");
    }
    for (Dimension measure : MEASURES) {
      Unit unit = UnitNames.find(name, measure);
      if (unit != null) {
        return new HeadingUnit(unit, measure, words);
      }
    }
    return null;
  }
}
