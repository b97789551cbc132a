package org.massinertia.importer.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.passport.Unit;

/** Units by their English, Russian and Ukrainian names, and their products and quotients. */
public final class UnitNames {
  private record Named(Unit unit, int mass, int length, int angle) {}

  private static final double POUND = 0.45359237;
  private static final double GRAVITY = 9.80665;
  private static final Map<String, Named> NAMES = new HashMap<>();
  private static final Set<String> SECONDS = Set.of("s", "sec", "с", "сек");
  private static final Pattern FACTOR =
      Pattern.compile(
          "\\G[\\s*·⋅•×._-]*+(/?)\\s*+(\\p{L}++|[°\"])(?:\\^|\\*\\*)?(-?[1-3])?\\.?\\s*+");

  static {
    length("µm", 1e-6, "um μm micron microns мкм");
    length("mm", 0.001, "millimetre millimetres millimeter millimeters мм");
    length("cm", 0.01, "centimetre centimetres centimeter centimeters см");
    length("dm", 0.1, "дм");
    length("m", 1, "metre metres meter meters м");
    length("in", 0.0254, "inch inches \" дюйм дюймы");
    length("ft", 0.3048, "foot feet фут футы");
    mass("mg", 1e-6, "мг");
    mass("g", 0.001, "gr gm gms gram grams gramme grammes г гр");
    mass("kg", 1, "kgs kilogram kilograms кг");
    mass("t", 1000, "tonne tonnes т");
    mass("oz", POUND / 16, "ounce ounces унція унция");
    mass("lb", POUND, "lbs lbm pound pounds фунт фунты");
    mass("slug", POUND * GRAVITY / 0.3048, "slugs слаг");
    mass("slinch", POUND * GRAVITY / 0.0254, "slinches");
    // A force is the weight of a mass under standard gravity.
    mass("N", 1 / GRAVITY, "n newton newtons н");
    mass("daN", 10 / GRAVITY, "dan дан");
    mass("kN", 1000 / GRAVITY, "kn кн");
    mass("gf", 0.001, "гс");
    mass("kgf", 1, "kp кгс");
    mass("tf", 1000, "тс");
    mass("lbf", POUND, "lbsf");
    add(new Named(new Unit("l", 0.001), 0, 3, 0), "litre liter litres liters л");
    add(new Named(new Unit("cc", 1e-6), 0, 3, 0), "ml мл");
    add(new Named(new Unit("gal", 0.003785411784), 0, 3, 0), "usgal gals gallon gallons");
    add(new Named(new Unit("deg", 1), 0, 0, 1), "° degree degrees град");
    add(new Named(new Unit("rad", 180 / Math.PI), 0, 0, 1), "radian radians рад");
  }

  private UnitNames() {}

  /** The unit of a dimension that a text names, such as "lb" or "кг·м²"; null if there is none. */
  public static @Nullable Unit find(String text, Dimension dimension) {
    String name =
        Numbers.strip(text)
            .toLowerCase(Locale.ROOT)
            .replace('²', '2')
            .replace('³', '3')
            .replace('\u00A0', ' ');
    if (name.isEmpty() || name.length() > 40) return null;
    int[] powers = new int[3];
    double size = 1;
    int end = 0;
    Matcher factor = FACTOR.matcher(name);
    while (factor.find()) {
      if (SECONDS.contains(factor.group(2))
          && "2".equals(factor.group(3))
          && factor.group(1).isEmpty()
          && powers[0] + powers[1] != 0) {
        // In in-lb-sec2 the pound is a force: a mass times gravity.
        powers[1]++;
        size *= GRAVITY;
        end = factor.end();
        continue;
      }
      List<Named> units = split(factor.group(2));
      if (units.isEmpty()) return null;
      for (int i = 0; i < units.size(); i++) {
        Named unit = units.get(i);
        int power =
            factor.group(3) != null && i == units.size() - 1
                ? Integer.parseInt(factor.group(3))
                : 1;
        int signed = factor.group(1).isEmpty() ? power : -power;
        powers[0] += signed * unit.mass();
        powers[1] += signed * unit.length();
        powers[2] += signed * unit.angle();
        size *= StrictMath.pow(unit.unit().si(), signed);
      }
      end = factor.end();
    }
    if (end < name.length() || !dimension.hasPowers(powers[0], powers[1], powers[2])) return null;
    Named single = NAMES.get(name);
    // Fifteen digits make 1 g/cm3 exactly 1000 kg/m3.
    return single != null
        ? single.unit()
        : new Unit(
            name,
            java.math.BigDecimal.valueOf(size).round(new java.math.MathContext(15)).doubleValue());
  }

  /** The unit of mass or of length within a product such as "lb-in"; null if there is none. */
  public static @Nullable Unit within(Unit product, Dimension dimension) {
    for (Matcher factor = FACTOR.matcher(product.symbol()); factor.find(); ) {
      for (Named each : split(factor.group(2))) {
        if (dimension.hasPowers(each.mass(), each.length(), each.angle())) {
          return each.unit();
        }
      }
    }
    return null;
  }

  /** As {@link #find}, but refuses a name that is not known. */
  public static Unit require(String text, Dimension dimension, String where) {
    Unit unit = find(text, dimension);
    if (unit == null) {
      throw new Refusal(
          Code.UNKNOWN_UNIT,
          where,
          Words.quote(text) + " is not a unit of " + dimension.noun() + ".",
          "Use " + dimension.examples() + ".");
    }
    return unit;
  }

  // A mass and a length may be written as one word: kgm2.
  private static List<Named> split(String word) {
    Named whole = NAMES.get(word);
    if (whole != null) return List.of(whole);
    for (int i = 1; i < word.length(); i++) {
      Named first = NAMES.get(word.substring(0, i));
      Named second = NAMES.get(word.substring(i));
      if (first != null
          && second != null
          && ((first.mass() == 1 && second.length() == 1)
              || (first.length() == 1 && second.unit().symbol().startsWith("lb"))))
        return List.of(first, second);
    }
    return List.of();
  }

  private static void length(String symbol, double metres, String others) {
    add(new Named(new Unit(symbol, metres), 0, 1, 0), others);
  }

  private static void mass(String symbol, double kilograms, String others) {
    add(new Named(new Unit(symbol, kilograms), 1, 0, 0), others);
  }

  private static void add(Named named, String others) {
    NAMES.put(named.unit().symbol(), named);
    for (String other : others.split(" ", -1)) NAMES.put(other, named);
  }
}
