package org.massinertia.importer.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.text.Dimension;

/**
 * Makes sense of a heading that is in no list, by what its unit measures and by its words. The
 * result is a proposal: {@link ColumnRoles} holds it against the cells below.
 */
final class HeadingWords {
  /** More make a sentence. */
  private static final int MOST_WORDS = 9;

  private static final Pattern NOT_A_QUANTITY =
      words(
          "costs?|price|usd|eur|density|fractions?|frac|percent|percentage|pct|ratio|share|power|area|volume|vol|flow|rate|source|notes?|comments?|status|basis|method|class|roll|pitch|yaw|sigma|std|error|uncertainty|tolerance|delta|diff|difference|change|cumulative|cum|running|loading|thrust|lift|drag|force|torque|bending|shear|stiffness|coefficient|factor|mac|joint|date|time|specific");
  private static final Pattern SIZE =
      words(
          "length|width|height(?! (above|below|from))|depth|size|dim|dimensions?|diameter|dia|radius|thickness|span|chord|start|end|min|max|limit|le|te|габарит.*|размер.*|длина");
  static final Pattern CENTRE =
      words(
          "[lvtxyz]?c[. ]?o?[. ]?[gm][xyz]?|cdg|cent(er|re|roid)|arms?|lever|hebelarm|schwerpunkt|bras|brazo|braço|цт|цм|плечо|плече|центр.*");
  private static final Pattern PLACE =
      words(
          "station|fs|position|pos|location|loc|distance|dist|datum|coord(inate)?s?|координат.*|расстояние|відстань");
  private static final Pattern MASS =
      words("mass(es|e|a)?|masa|weights?|wt|wgt|gewicht|poids|peso|масс[аы]|мас[аи]|вес|вага");
  private static final Pattern TOTAL =
      words(
          "totale?|tot|subtotal|sum|extended|ext|line|combined|overall|gesamt.*|общ.*|сумм.*|всего|итого|загальн.*");
  private static final Pattern MOMENT = words("moments?|momento|mom|момент.*");
  private static final Pattern INERTIA = words("inertias?|moi|poi|инерции|інерції");
  private static final Pattern GYRATION =
      words("gyration|gyradius|(k|rg|rog)[xyz]{1,2}|радиус инерции");
  private static final Pattern COMPONENT =
      Pattern.compile("(?<![a-z])([ijlp]?)[o0]?(xx|yy|zz|xy|yx|xz|zx|yz|zy)(?![a-z])");
  private static final Pattern AXIS =
      words("(?:c|g|cg|cog|com|m|w|k|i|j|rg|rog)?([xyzху])\\1?(?:cg|cog|com|g|c|i|m)?");
  private static final Pattern PRODUCT =
      Pattern.compile(
          "(?<![a-z])(m|w|mass|weight)i?\\s*[*·×]\\s*([xyz]|arm|cg)[a-z]*+\\s*+(?![\\^2*])");
  private static final Pattern LATERAL =
      words("tcg|lat|lateral|transverse|trans|bl|spanwise|(from|off) (the )?cent(er|re) ?line");
  private static final Pattern VERTICAL =
      words(
          "vcg|kg|vert|vertical|wl|height|above|below|(from|off) (the )?(ground|floor|keel|base ?line|water ?line)");

  /** A distance from the y axis is an x, a z or a radius, but never a y. */
  private static final Pattern FROM_AXIS = words("(from|to|off|about) (the )?[xyz][ -]?axis");

  private static final Pattern COUNT =
      words(
          "qty|quantity|quantit[eé]|qte|count|cantidad|(number|no|num|nr) (of|required|used|per)");
  private static final Pattern MARGIN = words("margin|contingency|growth|mga");
  private static final Pattern NAME =
      words(
          "names?|components?|parts?|items?|description|equipment|element|nom|nombre|componente|bauteil|komponente");
  private static final Pattern GROUP = words("(sub ?)?systems?|category|section|discipline");

  private HeadingWords() {}

  /** Any of the alternatives, as a whole word of a text in lower case. */
  static Pattern words(String alternatives) {
    return Pattern.compile("(?<!\\p{L})(?:" + alternatives + ")(?!\\p{L})");
  }

  static @Nullable Heading parse(String typed) {
    if (typed.split("\\s++", -1).length > MOST_WORDS) {
      return null;
    }
    HeadingUnit stated = HeadingUnit.of(plain(typed));
    String words = stated.words().replace('_', ' ').strip();
    Column column = quantity(words, stated.measure());
    if (column == null && stated.measure() == null) {
      column = label(words);
    }
    return column == null
        ? null
        : new Heading(
            typed, column, column.measure() == stated.measure() ? stated.unit() : null, "", false);
  }

  /** In lower case, with a space where a capital began a word. */
  static String plain(String typed) {
    return Normalizer.normalize(typed, Normalizer.Form.NFKC)
        .replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ")
        .toLowerCase(Locale.ROOT);
  }

  /** Whether a heading speaks of the size of a part, which is no position. */
  static boolean isSize(String typed) {
    return has(SIZE, plain(typed)) && !has(CENTRE, plain(typed));
  }

  private static @Nullable Column quantity(String words, @Nullable Dimension measure) {
    boolean unitless = measure == null;
    if (has(MARGIN, words)
        && !has(TOTAL, words)
        && !words.matches(".*(with|w/|incl|\\+).*")
        && (unitless || measure == Dimension.MASS)) {
      return unitless && (words.contains("%") || !has(MASS, words))
          ? Column.GROWTH
          : Column.GROWTH_MASS;
    }
    boolean perSomething = unitless && words.matches(".*(%|[$€£]|[(\\[][^)\\]]*/.*).*");
    if (has(NOT_A_QUANTITY, words) || perSomething || measure == Dimension.DENSITY) {
      return null;
    }
    int axis = axis(words);
    if (has(GYRATION, words) || (measure == Dimension.LENGTH && words.matches("r[xyz]{1,2}"))) {
      return words.matches("r[xyz]{1,2}")
          ? of(Column.KX, "xyz".indexOf(words.charAt(1)))
          : unitless || measure == Dimension.LENGTH ? of(Column.KX, axis) : null;
    }
    Matcher component = COMPONENT.matcher(words);
    boolean inertial = measure == Dimension.INERTIA || has(INERTIA, words);
    if (component.find()
        && (inertial || (unitless && (has(MOMENT, words) || component.group(1).equals("i"))))) {
      return of(
          Column.IXX,
          Math.max(
                  "xx yy zz xy xz yz".indexOf(component.group(2)),
                  "xx yy zz yx zx zy".indexOf(component.group(2)))
              / 3);
    }
    if (inertial) {
      return words.matches(".*[*^2].*") ? null : of(Column.IXX, axis);
    }
    if (measure != Dimension.MASS && has(FROM_AXIS, words)) {
      axis = axis(FROM_AXIS.matcher(words).replaceAll(""));
      if (axis < 0) {
        return null;
      }
    }
    boolean lever =
        words.contains("arm")
            && measure != Dimension.STATIC_MOMENT
            && !PRODUCT.matcher(words).find();
    if (measure == Dimension.STATIC_MOMENT
        || (measure != Dimension.LENGTH
            && !lever
            && (has(MOMENT, words) || PRODUCT.matcher(words).find()))) {
      return of(Column.MOMENT_X, Math.max(axis, 0));
    }
    if (measure == Dimension.MASS
        || (unitless
            && has(MASS, words)
            && !has(CENTRE, words)
            && !has(PLACE, words)
            && !has(
                NAME, words.replaceAll("(part|item|component)s? ?(?=mass|w)|per .*|of .*", "")))) {
      return has(TOTAL, words) ? Column.TOTAL_MASS : Column.MASS;
    }
    boolean placed =
        has(CENTRE, words)
            ? !words.matches(".*\\b(limit|min|max)\\b.*")
            : (has(PLACE, words) || (axis >= 0 && !unitless)) && !has(SIZE, words);
    return placed ? of(Column.X, Math.max(axis, 0)) : null;
  }

  private static @Nullable Column label(String words) {
    if ((has(COUNT, words) || words.matches("# ?(of|req|used|per|parts|items|units).*"))
        && !words.matches(".*(total|spare|stock|order|pack|buy|purchas).*")) {
      return Column.QUANTITY;
    }
    if (has(NOT_A_QUANTITY, words) && !words.contains("specific")) {
      return null;
    }
    if (has(GROUP, words) && !words.contains("name")) {
      return Column.GROUP;
    }
    if (has(NAME, words) && !words.matches(".*(number|\\bno\\b|#|\\bid\\b|type).*")) {
      return Column.NAME;
    }
    return has(GROUP, words) ? Column.GROUP : null;
  }

  private static int axis(String words) {
    Matcher axis = AXIS.matcher(words);
    if (axis.find()) {
      return "xyzху".indexOf(axis.group(1)) % 3;
    }
    return has(LATERAL, words) ? 1 : has(VERTICAL, words) ? 2 : -1;
  }

  private static @Nullable Column of(Column first, int offset) {
    return offset < 0 ? null : first.through(Column.ZZ).get(offset);
  }

  private static boolean has(Pattern pattern, String words) {
    return pattern.matcher(words).find();
  }
}
