package org.massinertia.importer.table;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Loadings side by side, each with the same run of columns, such as weight, arm and moment. The
 * mass that the user chooses goes with the arms and moments of its own run.
 */
final class Loadings {
  private Loadings() {}

  static void keepChosen(Survey survey) {
    Field chosen = survey.first(Column.MASS);
    if (chosen == null || !chosen.chosen) {
      return;
    }
    List<Integer> masses =
        survey.fields.stream()
            .filter(field -> roleOf(field.text) == Column.MASS)
            .map(field -> field.index)
            .toList();
    if (masses.size() < 2 || !masses.contains(chosen.index)) {
      return;
    }
    int width = masses.get(1) - masses.get(0);
    for (int first = masses.get(0); first >= 0 && first > masses.get(0) - width; first--) {
      int end = first + width * masses.size();
      if (IntStream.range(first + width, end)
          .allMatch(i -> isAlike(survey.header.text(i), survey.header.text(i - width)))) {
        for (Field field : survey.fields.subList(first, Math.min(end, survey.fields.size()))) {
          if (!field.chosen
              && (field.index - first) / width != masses.indexOf(chosen.index)
              && survey.sample.isNumeric(field.index)) {
            field.explain("of another loading");
          }
        }
        return;
      }
    }
  }

  /** The name of the loading comes before the heading proper. */
  private static boolean isAlike(String one, String other) {
    return roleOf(one) == roleOf(other) && lastWord(one).equalsIgnoreCase(lastWord(other));
  }

  private static String lastWord(String text) {
    return text.substring(text.lastIndexOf(' ') + 1);
  }

  private static @Nullable Column roleOf(String text) {
    Heading heading = Heading.read(text, true);
    return heading == null ? null : heading.column();
  }
}
