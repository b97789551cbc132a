package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.massinertia.model.finding.Code;

/** Tells arms, moments and inertia apart: weight times arm equals moment. */
final class PositionColumns {
  static final Pattern OWN_DATUM =
      HeadingWords.words("own|local|its|(from|to|within) (the )?(part|component|item)s?");

  private PositionColumns() {}

  static void settle(Survey survey) {
    if (survey.with(Column::isMass).isEmpty()) {
      return;
    }
    for (Field moment : survey.with(Column::isMoment)) {
      pair(survey, moment);
    }
    for (int axis = 0; axis < 3; axis++) {
      Column role = MomentCells.MOMENTS.get(axis);
      ColumnRoles.keepOne(survey, WeightCells.CENTRE.get(axis));
      Field arm = survey.first(WeightCells.CENTRE.get(axis));
      for (Field other : survey.spare()) {
        if (arm != null
            && survey.isOpen(role)
            && other.heading == null
            && survey.sample.count(other.index) > 1
            && Sample.isNear(ratio(survey, other, arm), 1)) {
          other.take(role, "mass × " + arm.label());
        }
      }
    }
    findTransferTerms(survey);
    doubtOwnDatums(survey);
  }

  private static void doubtOwnDatums(Survey survey) {
    for (Field arm : survey.with(WeightCells.CENTRE::contains)) {
      if (!arm.chosen
          && arm.says(OWN_DATUM)
          && survey.with(PlacementCells.ALL::contains).isEmpty()) {
        survey.warn(
            Code.OTHER_AXES,
            "In "
                + survey.file.name()
                + ", "
                + arm.label()
                + " seems to be measured from each item's own datum, but was taken as its place in the whole. Give each datum in a column \"Origin X\", or confirm the column with "
                + Survey.setting(Objects.requireNonNull(arm.role), arm)
                + ".");
      }
    }
  }

  /** Of a moment to the mass of the row's pieces times an arm; NaN if the rows do not agree. */
  static double ratio(Survey survey, Field moment, Field arm) {
    return survey.sample.ratio(
        moment.index, row -> mass(survey, row) * survey.sample.numbers(arm.index)[row]);
  }

  private static double mass(Survey survey, int row) {
    Field each = survey.first(Column.MASS);
    Field count = survey.first(Column.QUANTITY);
    if (each == null) {
      return survey.sample.numbers(survey.with(Column::isMass).get(0).index)[row];
    }
    double pieces = count == null ? Double.NaN : survey.sample.numbers(count.index)[row];
    return survey.sample.numbers(each.index)[row] * (Double.isNaN(pieces) ? 1 : pieces);
  }

  private static void pair(Survey survey, Field moment) {
    Column own = WeightCells.CENTRE.get(MomentCells.MOMENTS.indexOf(moment.role));
    List<Field> arms = new ArrayList<>(survey.all(own));
    boolean several = survey.sample.count(moment.index) > 1;
    if (several) {
      arms.addAll(survey.with(WeightCells.CENTRE::contains));
      if (survey.isOpen(own)) {
        survey.spare().stream().filter(field -> !field.text.contains("%")).forEach(arms::add);
      }
    }
    for (Field arm : arms) {
      if (Double.isNaN(ratio(survey, moment, arm))) {
        continue;
      }
      if (arm.role == null) {
        arm.take(own, "mass × this = " + moment.label());
      }
      Column axis = Objects.requireNonNull(arm.role);
      if (!moment.chosen) {
        moment.take(
            MomentCells.MOMENTS.get(WeightCells.CENTRE.indexOf(axis)), "mass × " + arm.label());
      }
      for (Field other : survey.all(axis)) {
        boolean hasMoment =
            survey.with(Column::isMoment).stream()
                .anyMatch(each -> !Double.isNaN(ratio(survey, each, other)));
        if (!other.chosen && !hasMoment) {
          other.leaveOut("the moments do not follow it");
        }
      }
      return;
    }
    if (!moment.chosen && survey.first(own) != null && survey.sample.count(moment.index) > 3) {
      moment.leaveOut("not mass × arm");
      if (Arrays.stream(survey.sample.numbers(moment.index))
          .anyMatch(value -> Math.abs(value) > 0)) {
        survey.warn(
            Code.MOMENT_MISMATCH,
            "In "
                + survey.file.name()
                + ", the moments under "
                + moment.label()
                + " are not the mass times the arm, and were left out. They may be about another point; the arms count.");
      }
    }
  }

  // Sheets often head m r² as inertia. It is no part's own, and would count twice.
  private static void findTransferTerms(Survey survey) {
    Sample sample = survey.sample;
    for (int axis = 0; axis < 3; axis++) {
      for (Field inertia : survey.all(WeightCells.INERTIA.get(axis))) {
        if (inertia.chosen || sample.count(inertia.index) < 3) {
          continue;
        }
        for (boolean central : new boolean[] {false, true}) {
          double[] one = offsets(survey, (axis + 1) % 3, central);
          double[] other = offsets(survey, (axis + 2) % 3, central);
          IntToDoubleFunction transfer =
              row -> mass(survey, row) * (one[row] * one[row] + other[row] * other[row]);
          boolean always =
              IntStream.range(0, one.length)
                  .noneMatch(
                      row ->
                          Math.abs(sample.numbers(inertia.index)[row] - transfer.applyAsDouble(row))
                              > 1e-3 * transfer.applyAsDouble(row) + 1e-9);
          if (always
              && inertia.role != null
              && Sample.isNear(sample.ratio(inertia.index, transfer), 1)) {
            inertia.explain("mass × distance², which is added anyway");
          }
        }
      }
    }
  }

  private static double[] offsets(Survey survey, int axis, boolean central) {
    Field field = survey.first(WeightCells.CENTRE.get(axis));
    double[] values =
        field == null ? new double[survey.sample.rows.size()] : survey.sample.numbers(field.index);
    double moment = 0;
    double mass = 0;
    for (int row = 0; central && row < values.length; row++) {
      if (!Double.isNaN(mass(survey, row) * values[row])) {
        moment += mass(survey, row) * values[row];
        mass += mass(survey, row);
      }
    }
    double centre = mass == 0 ? 0 : moment / mass;
    return Arrays.stream(values).map(value -> value - centre).toArray();
  }
}
