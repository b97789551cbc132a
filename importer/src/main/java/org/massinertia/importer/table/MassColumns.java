package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.sheet.Cells;
import org.massinertia.model.finding.Code;

/**
 * Tells the mass of a piece, the count, the row's total and the margin apart, by their arithmetic.
 */
final class MassColumns {
  private static final Pattern EACH = HeadingWords.words("each|ea|unit|per|piece|single|ед|од");
  private static final Pattern TARE = HeadingWords.words("tare|tara|тара");
  private static final Pattern COUNT =
      Pattern.compile("^\\W*+(number|num|units?|no|nr|n|#|amm?ount|nb|число)\\W*+$");
  private static final Pattern LABEL =
      HeadingWords.words(
          "id|no|nr|number|index|code|ref|line|page|group|type|class|category|stage|level|zone|bay|row|seat|phase|priority|rank|trl|cost|price");
  private static final Pattern DERIVED =
      HeadingWords.words(
          "margins?|contingency|growth|mga|mev|predicted|allocat.*|allow.*|max|maximum|min|minimum|limit|budget(ed)?|target|goal|capacity|remaining");

  private final Survey survey;
  private final Sample sample;

  MassColumns(Survey survey) {
    this.survey = survey;
    sample = survey.sample;
  }

  void settle() {
    dropAllBut(
        survey.with(Column::isMass), field -> sample.count(field.index) > 0, "holds no numbers");
    dropAllBut(
        survey.with(Column::isMass),
        field -> !field.says(DERIVED),
        "a limit, or a mass with its margin");
    if (survey.with(Column::isMass).stream().anyMatch(field -> field.chosen)) {
      survey.with(Column::isMass).stream()
          .filter(field -> !field.chosen && field.role == Column.MASS)
          .forEach(field -> field.leaveOut("the project file names another"));
    }
    findNet();
    boolean multiplied = findCount();
    keepThoseWithMoments();
    keepThatWhichIsSummed();
    ColumnRoles.keepOne(survey, Column.MASS);
    Field each = survey.first(Column.MASS);
    if (each != null) {
      settleTotals(each);
      if (!multiplied) {
        settleCount(each);
      }
    }
    settleGrowth();
  }

  private static void dropAllBut(List<Field> fields, Predicate<Field> kept, String why) {
    if (fields.stream().anyMatch(kept)) {
      fields.stream()
          .filter(field -> !field.chosen && !kept.test(field))
          .forEach(field -> field.leaveOut(why));
    }
  }

  /** In a weighing record, the reading less the tare is the mass. */
  private void findNet() {
    List<Field> masses = survey.all(Column.MASS);
    for (Field tare : masses.stream().filter(field -> field.says(TARE) && !field.chosen).toList()) {
      double[] tares = sample.numbers(tare.index);
      for (Field gross : masses) {
        for (Field net : masses) {
          double[] readings = sample.numbers(gross.index);
          if (net.index != gross.index
              && net.index != tare.index
              && net.role != null
              && gross.role != null
              && gross.index < net.index
              && Sample.isNear(
                  sample.ratio(net.index, row -> readings[row] - Math.abs(tares[row])), 1)) {
            gross.explain("less the tare, it is " + net.label());
            tare.explain("taken off in " + net.label());
          }
        }
      }
    }
  }

  /** Looks for pieces × mass = total, whatever the count and the total are headed. */
  private boolean findCount() {
    List<Field> counts = new ArrayList<>(survey.all(Column.QUANTITY));
    if (survey.isOpen(Column.QUANTITY)) {
      mayCount().stream().filter(field -> sample.isWhole(field.index)).forEach(counts::add);
    }
    boolean found = false;
    for (Field count : counts) {
      for (Field each : survey.with(Column::isMass)) {
        List<Field> totals = new ArrayList<>(survey.with(Column::isMass));
        survey.spare().stream().filter(field -> field.heading == null).forEach(totals::add);
        for (Field total : totals) {
          if (each.role != null
              && !(total.chosen && total.role == Column.MASS)
              && multiplies(count, each, total)) {
            String why = count.label() + " × " + each.label() + " = " + total.label();
            if (!count.chosen) {
              count.take(Column.QUANTITY, why);
            }
            if (!each.chosen) {
              each.take(Column.MASS, why);
            }
            if (!total.chosen
                && !survey.file.table().columns().containsKey(Column.TOTAL_MASS.key())) {
              total.take(Column.TOTAL_MASS, why);
            }
            found = true;
          }
        }
      }
      if (found) {
        survey.all(Column.QUANTITY).stream()
            .filter(other -> other.index != count.index)
            .forEach(other -> other.leaveOut("the totals do not follow it"));
        return true;
      }
    }
    return false;
  }

  // "Number" heads part numbers in one table and counts in the next.
  private List<Field> mayCount() {
    return Stream.concat(
            survey.spare().stream().filter(field -> field.heading == null),
            survey.all(Column.NUMBER).stream()
                .filter(
                    field ->
                        !field.chosen
                            && field.says(COUNT)
                            && sample.isNumeric(field.index)
                            && sample.texts(field.index).stream()
                                .noneMatch(text -> text.matches("0\\d+"))))
        .toList();
  }

  private boolean multiplies(Field count, Field each, Field total) {
    if (each.index == total.index || count.index == total.index) {
      return false;
    }
    double[] pieces = sample.numbers(count.index);
    // Rows of one piece fit any column that is the same.
    double ratio =
        sample.ratio(
            total.index,
            row -> pieces[row] == 1 ? Double.NaN : pieces[row] * sample.numbers(each.index)[row]);
    return Sample.isNear(ratio, conversion(each, total))
        && Sample.isNear(sample.ratio(total.index, count.index, each.index), ratio);
  }

  private static double conversion(Field from, Field to) {
    return from.unit == null || to.unit == null ? 1 : from.unit.si() / to.unit.si();
  }

  private void keepThoseWithMoments() {
    List<Field> moments = survey.with(Column::isMoment);
    List<Field> arms = survey.with(WeightCells.CENTRE::contains);
    dropAllBut(
        survey.all(Column.MASS),
        mass ->
            moments.stream()
                .anyMatch(
                    moment ->
                        arms.stream()
                            .anyMatch(
                                arm ->
                                    !Double.isNaN(
                                        sample.ratio(moment.index, mass.index, arm.index)))),
        "the moments do not follow it");
  }

  /** Of several masses, such as a low and a high estimate, the sheet may add up just one. */
  private void keepThatWhichIsSummed() {
    List<Field> rivals = survey.all(Column.MASS);
    if (rivals.size() < 2 || rivals.stream().anyMatch(field -> field.chosen)) {
      return;
    }
    List<Field> summed = rivals.stream().filter(field -> sample.isSummed(field.index)).toList();
    if (summed.size() != 1) {
      return;
    }
    Field kept = summed.get(0);
    for (Field other : rivals) {
      // A total that is typed in counts as much as a formula.
      if (other.index != kept.index && sumsTo(other, null)) {
        return;
      }
    }
    for (Field other : rivals) {
      if (other.index != kept.index
          && sample.count(other.index) <= sample.count(kept.index)
          && !ColumnRoles.isSame(sample, kept, other)) {
        other.leaveOut("the sheet adds up another column");
        survey.warn(
            Code.RIVAL_COLUMN,
            "The formulas of "
                + survey.file.name()
                + " add up only the column "
                + survey.describe(kept)
                + ", so it was taken as the mass, and "
                + survey.describe(other)
                + " was left out. To take that instead, write "
                + Survey.setting(Column.MASS, other)
                + ".");
      }
    }
  }

  // A total that is not pieces × mass is that of a section, or holds a margin.
  private void settleTotals(Field each) {
    Field count = survey.first(Column.QUANTITY);
    IntToDoubleFunction product =
        row ->
            sample.numbers(each.index)[row]
                * (count == null || Double.isNaN(sample.numbers(count.index)[row])
                    ? 1
                    : sample.numbers(count.index)[row]);
    boolean kept = false;
    for (Field total : survey.all(Column.TOTAL_MASS)) {
      long both =
          IntStream.range(0, sample.rows.size())
              .filter(
                  row ->
                      !Double.isNaN(product.applyAsDouble(row) + sample.numbers(total.index)[row]))
              .count();
      boolean agrees =
          both < 2 || Sample.isNear(sample.ratio(total.index, product), conversion(each, total));
      if (total.chosen || (agrees && !kept)) {
        kept = true;
      } else if (agrees || holdsMargin(total, product)) {
        total.explain(agrees ? "the same as another total" : "the mass with its margin");
      } else if (both >= 4 || count == null) {
        total.leaveOut("not the count times " + each.label());
        survey.warn(
            Code.RIVAL_COLUMN,
            "In "
                + survey.file.name()
                + ", "
                + total.label()
                + " is not the count times "
                + each.label()
                + ", and was left out. To weigh by it, write table: {columns: {mass: none, total-mass: "
                + Cells.letter(total.index)
                + "}}.");
      }
    }
  }

  private boolean holdsMargin(Field total, IntToDoubleFunction product) {
    for (Field margin : survey.with(role -> role == Column.GROWTH || role == Column.GROWTH_MASS)) {
      double[] typed = sample.numbers(margin.index);
      if (margin.role == Column.GROWTH_MASS
          && Sample.isNear(
              sample.ratio(total.index, row -> product.applyAsDouble(row) + typed[row]), 1)) {
        return true;
      }
      for (double share : new double[] {0.01, 1}) {
        if (Sample.isNear(
            sample.ratio(total.index, row -> product.applyAsDouble(row) * (1 + share * typed[row])),
            1)) {
          margin.multiplier = 100 * share;
          margin.explained = true;
          return true;
        }
      }
    }
    return false;
  }

  private void settleCount(Field each) {
    for (Field field : mayCount()) {
      if (survey.isOpen(Column.QUANTITY)
          && sample.isWhole(field.index)
          && sumsTo(each, field)
          && !sumsTo(each, null)) {
        field.take(Column.QUANTITY, "the total multiplies by it");
      }
    }
    for (Field field : mayCount()) {
      if (survey.isOpen(Column.QUANTITY) && field.says(COUNT) && isCount(field)) {
        if (each.says(EACH) || sumsTo(each, field)) {
          field.take(Column.QUANTITY, "whole numbers beside the mass of a piece");
        } else if (!sumsTo(each, null)) {
          survey.faults.add(
              Code.AMBIGUOUS_COLUMN,
              survey.where(),
              "The column "
                  + survey.describe(field)
                  + " may count the pieces or only number the rows.",
              "Choose in a project file: "
                  + Survey.setting(Column.QUANTITY, field)
                  + " or table: {columns: {quantity: none}}.");
        }
      }
    }
    doubtUnknownCounts(each);
    Field count = survey.first(Column.QUANTITY);
    if (count != null
        && !each.chosen
        && !each.says(EACH)
        && survey.isOpen(Column.TOTAL_MASS)
        && survey.with(Column::isStructure).isEmpty()
        && ((sumsTo(each, null) && !sumsTo(each, count)) || hasMomentOfAllPieces(each, count))) {
      each.take(Column.TOTAL_MASS, "the table's own sums do not multiply it");
      survey.warn(
          Code.MASS_OF_ALL_PIECES,
          "The totals or moments of "
              + survey.file.name()
              + " do not multiply "
              + each.label()
              + " by "
              + count.label()
              + ", so it was taken as the mass of all the pieces. If it is that of one, write "
              + Survey.setting(Column.MASS, each)
              + ".");
    }
  }

  // No list of headings has every language and every spelling, and a missed count loses mass.
  private void doubtUnknownCounts(Field each) {
    if (!survey.isOpen(Column.QUANTITY)
        || !survey.with(role -> role.isMoment() || role == Column.TOTAL_MASS).isEmpty()) {
      return;
    }
    for (Field field : mayCount()) {
      double[] values =
          Arrays.stream(sample.numbers(field.index))
              .filter(value -> !Double.isNaN(value))
              .toArray();
      if (!field.says(LABEL)
          && !field.says(COUNT)
          && HeadingUnit.of(HeadingWords.plain(field.text)).unit() == null
          && isCount(field)
          && values.length >= sample.count(each.index)
          && Arrays.stream(values).allMatch(value -> value >= 0 && value == Math.rint(value))
          && Arrays.stream(values).anyMatch(value -> value == 1)
          && !sumsTo(each, null)) {
        survey.warn(
            Code.RIVAL_COLUMN,
            "In "
                + survey.file.name()
                + ", "
                + field.label()
                + " holds whole numbers that may count the pieces, but each row was counted once. Say which is meant with "
                + Survey.setting(Column.QUANTITY, field)
                + " or table: {columns: {quantity: none}}.");
      }
    }
  }

  private boolean hasMomentOfAllPieces(Field mass, Field count) {
    double[] pieces = sample.numbers(count.index);
    return survey.with(Column::isMoment).stream()
        .anyMatch(
            moment ->
                survey.with(WeightCells.CENTRE::contains).stream()
                    .anyMatch(
                        arm ->
                            Sample.isNear(
                                sample.ratio(
                                    moment.index,
                                    row ->
                                        pieces[row] > 1
                                            ? sample.numbers(mass.index)[row]
                                                * sample.numbers(arm.index)[row]
                                            : Double.NaN),
                                1)));
  }

  // Serial numbers rise from row to row; counts do not.
  private boolean isCount(Field field) {
    double[] values =
        Arrays.stream(sample.numbers(field.index)).filter(value -> !Double.isNaN(value)).toArray();
    int names =
        survey.with(RowNames.NAMES::contains).stream()
            .mapToInt(each -> each.index)
            .min()
            .orElse(-1);
    return sample.isWhole(field.index)
        && (field.index > names || !field.text.matches("(?i)(#|no|nr)\\.?"))
        && !sample.isRunningNumber(field.index)
        && Arrays.stream(values).anyMatch(value -> value > 1)
        && Arrays.stream(values).anyMatch(value -> value < 10);
  }

  /** Whether some total of the table is the sum of the masses above it, with or without counts. */
  private boolean sumsTo(Field mass, @Nullable Field count) {
    int from = 0;
    for (Cells total : sample.totals) {
      double all = 0;
      double section = 0;
      boolean several = false;
      for (int row = 0;
          row < sample.rows.size() && sample.rows.get(row).line() < total.line();
          row++) {
        double pieces =
            count == null || Double.isNaN(sample.numbers(count.index)[row])
                ? 1
                : sample.numbers(count.index)[row];
        double part =
            Double.isNaN(sample.numbers(mass.index)[row])
                ? 0
                : sample.numbers(mass.index)[row] * pieces;
        all += part;
        section += sample.rows.get(row).line() > from ? part : 0;
        several |= pieces != 1;
      }
      double typed = sample.number(total, mass.index);
      if ((count == null || several)
          && !addsUpArms(total)
          && Math.min(Math.abs(all - typed), Math.abs(section - typed)) <= 1e-3 * typed) {
        return true;
      }
      from = total.line();
    }
    return false;
  }

  // Who sums the arms has summed every column alike, which says nothing of what the masses are.
  private boolean addsUpArms(Cells total) {
    Field arm = survey.first(Column.X);
    if (arm == null) {
      return false;
    }
    double[] arms = Arrays.stream(sample.numbers(arm.index)).filter(x -> Math.abs(x) > 0).toArray();
    return arms.length > 1
        && Sample.isNear(sample.number(total, arm.index), Arrays.stream(arms).sum());
  }

  // A margin of 0.1 may be a tenth or a thousandth: without a percent sign only the sums tell.
  private void settleGrowth() {
    for (Field margin : survey.all(Column.GROWTH)) {
      boolean percent = sample.texts(margin.index).stream().anyMatch(text -> text.endsWith("%"));
      boolean sure =
          percent
              || margin.explained
              || (margin.text.contains("%")
                  && Arrays.stream(sample.numbers(margin.index)).anyMatch(value -> value > 1));
      if (!margin.isExact()
          && (!sure || Arrays.stream(sample.numbers(margin.index)).anyMatch(value -> value < 0))) {
        margin.leaveOut("a margin, but not plainly in percent");
      }
    }
    for (Field margin : survey.all(Column.GROWTH_MASS)) {
      if (!margin.chosen
          && (survey.first(Column.GROWTH) != null
              || !margin.text.toLowerCase(Locale.ROOT).matches("(growth|mga|contingency).*"))) {
        margin.leaveOut("a margin");
      }
    }
  }
}
