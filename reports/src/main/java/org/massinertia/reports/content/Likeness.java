package org.massinertia.reports.content;

import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.results.ResultTree;

/** Equal for parts that have one name or number and of which a report says the same. */
final class Likeness {
  /** What CAD systems and we ourselves add to tell instances apart: ":2", ".2", "<2>", " (2)". */
  private static final Pattern INSTANCE =
      Pattern.compile(
          "(?<=.)(?:(?<!\\d)\\.\\d+|:\\d+| ?<\\d+>| #\\d+| \\(\\d+\\)| \\(mirrored\\)){1,3}$");

  /** Masses are alike without these last bits, which leaves nine digits. */
  private static final int NOISY_BITS = 22;

  private final String label;
  private final ResultTree.Item item;
  private final int kind;

  /** Parts of different kinds are never alike, whatever else they share. */
  Likeness(String name, ResultTree.Item item, int kind) {
    this.label = item.partNumber() == null ? stem(name) : item.partNumber();
    this.item = item;
    this.kind = kind;
  }

  /** A name without the mark of its instance. */
  static String stem(String name) {
    // The pattern is slow beside a look at the sign before the last digits.
    int last = name.length() - 1;
    while (last > 0 && Character.isDigit(name.charAt(last))) {
      last--;
    }
    return last > 0 && ".:#>)".indexOf(name.charAt(last)) >= 0
        ? INSTANCE.matcher(name).replaceFirst("")
        : name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Likeness that
        && kind == that.kind
        && label.equals(that.label)
        && saysTheSame(item, that.item);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * label.hashCode() + kind) + Long.hashCode(rounded(item.properties().mass()));
  }

  private static boolean saysTheSame(ResultTree.Item one, ResultTree.Item other) {
    return rounded(one.properties().mass()) == rounded(other.properties().mass())
        && rounded(one.growth()) == rounded(other.growth())
        && one.properties().hasCentre() == other.properties().hasCentre()
        && one.source() == other.source()
        && one.maturity() == other.maturity()
        && Objects.equals(one.material(), other.material())
        && Objects.equals(one.density(), other.density())
        && Objects.equals(one.grade(), other.grade())
        && Objects.equals(one.group(), other.group());
  }

  private static long rounded(double value) {
    return (Double.doubleToLongBits(value + 0.0) + (1L << (NOISY_BITS - 1))) >> NOISY_BITS;
  }
}
