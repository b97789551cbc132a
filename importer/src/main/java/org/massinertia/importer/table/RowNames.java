package org.massinertia.importer.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.massinertia.importer.sheet.Cells;

/** What the name of a row says about its role. The numbers have the last word. */
final class RowNames {
  static final List<Column> NAMES =
      List.of(
          Column.NAME,
          Column.ITEM,
          Column.DESCRIPTION,
          Column.CHILD,
          Column.NUMBER,
          Column.INSTANCE,
          Column.ID);

  private static final String WORDS =
      "(?:(?:grand|sub)[ _-]?)?total[se]?|sum|summe|gesamt|итого|итог|подытог|всего|сумма|разом|усього|всього|підсумок|сума|σ|∑";
  private static final String WEIGHT = "(?:mass|weight|wt|condition|масса|маса|вес|вага)";
  private static final String UNIT = "(?:\\s*[(\\[]\\w{1,5}[)\\]])?";
  private static final Pattern TOTAL =
      Pattern.compile("(?iuU)\\W*+(?:" + WORDS + ")(?:[ _]" + WEIGHT + ")?" + UNIT + "\\W*+");
  private static final Pattern TOTAL_WORD =
      Pattern.compile(
          "(?iuU)^\\W*+(?:"
              + WORDS
              + ")(?!\\p{L})|(?<!\\p{L})(?:"
              + WORDS
              + ")(?:[ _]"
              + WEIGHT
              + ")?(?:\\s*\\(.*\\))?\\W*+$");
  private static final String END = "(?:\\s*[(\\[].*)?\\W*+$";
  private static final Pattern LOADED =
      Pattern.compile(
          "(?iuU)^\\W*+(?:(?:max\\w*\\.? )?(?:zero[ -]fuel|ramp|take[ -]?off|landing|gross|all[ -]up|loaded|launch|lift[ -]?off|wet|взл[её]тн..|злітна)(?: gross)?[ _]"
              + WEIGHT
              + "|m?zfw|m?to[wm]|togw|auw)(?: (?:limit|target|goal))?"
              + END);
  private static final Pattern STATE =
      Pattern.compile(
          "(?iuU)\\b(?:(?:empty|dry|operating|basic)\\b.*"
              + WEIGHT
              + "|oew|bew|mtow|mtom|lightship|useful load)\\b");
  private static final Pattern RESULT =
      Pattern.compile(
          "(?iuU)^\\W*+(?:[xyz][ _]?c\\.?o?\\.?[gm]|c\\.?o?\\.?g)\\b\\.?(?:[ _](?:[xyz]|position|location|arm))*"
              + END
              + "|^\\(?%|cent(?:er|re) of (?:mass|gravity)|static margin|\\bmoment$|%\\s*mac|wing loading|центр (?:масс?|тяжести|ваги)|центровка");
  private static final Pattern LIMIT =
      Pattern.compile(
          "(?iuU)\\b(?:max|maximum|limit|allow(?:ed|able)|remaining|available|requirement|target|budget|goal|difference|ratio|fraction|margin|contingency|mtow|mtom|moment)\\b|%");
  private static final Pattern BOUND =
      Pattern.compile(
          "(?iU)(?:\\b(?:with|incl\\w*|plus)\\b|\\bw/|\\+).{0,12}\\b(?:margin|contingency|growth)|\\b(?:max|maximum|allow(?:ed|able)|target)\\.? (?:mass|weight)|\\b(?:mass|weight) (?:limit|target|budget|requirement|goal)");

  /** Not Max or Min, who may be passengers. */
  private static final List<String> STATISTICS =
      List.of("average", "avg", "mean", "median", "maximum", "minimum", "среднее", "середнє");

  private static final List<String> STEMS =
      List.of("total", "sum", "gesamt", "тог", "ього", "всего", "сум", "разом", "σ", "∑");

  private RowNames() {}

  static Item.Label label(String name) {
    if (name.length() > 200) {
      return Item.Label.NONE;
    }
    String lower = name.toLowerCase(Locale.ROOT);
    for (String stem : STEMS) {
      if (lower.contains(stem)) {
        return TOTAL.matcher(name).matches()
            ? Item.Label.TOTAL
            : TOTAL_WORD.matcher(name).find() ? Item.Label.HAS_TOTAL_WORD : Item.Label.NONE;
      }
    }
    return Item.Label.NONE;
  }

  static boolean callsItselfTotal(Cells row) {
    for (int i = 0; i < Math.min(row.size(), 4); i++) {
      if (!row.get(i).startsWith("=") && label(row.get(i)) != Item.Label.NONE) {
        return true;
      }
    }
    return false;
  }

  /** Such as "Take-off weight", which no single item is called. */
  static boolean isLoadedState(String name) {
    return !Character.isDigit(name.isEmpty() ? '0' : name.charAt(name.length() - 1))
        && LOADED.matcher(name).lookingAt();
  }

  /** A loaded state to which not even fuel is added. */
  static boolean isFullyLoaded(String name) {
    return isLoadedState(name) && !name.matches("(?i).*(zero|zfw).*");
  }

  /** Also such as "Empty weight", which is an item in one sheet and a sum in the next. */
  static boolean isState(String name) {
    return isLoadedState(name) || STATE.matcher(name).find();
  }

  /** Such as "Centre of mass", whose number is no mass. */
  static boolean isResult(String name) {
    return RESULT.matcher(name).find();
  }

  /** Such as "Average", which is no item even if it has a position. */
  static boolean isStatistic(String name) {
    for (int i = 0; name.length() <= 7 && i < STATISTICS.size(); i++) {
      if (STATISTICS.get(i).equalsIgnoreCase(name)) {
        return true;
      }
    }
    return false;
  }

  /** Such as "With 20% margin" or "Mass limit", which speaks of the whole. */
  static boolean isBound(String name) {
    return BOUND.matcher(name).find();
  }

  /** Such as "Remaining" or "Limit", which is a result where it follows the total. */
  static boolean isLimit(String name) {
    return LIMIT.matcher(name).find();
  }
}
