package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.massinertia.importer.text.Dimension;
import org.massinertia.importer.text.UnitNames;
import org.massinertia.model.finding.Code;

/** Holds the headings against the cells below them, until no two columns have one role. */
final class ColumnRoles {
  private static final Pattern VOLUME =
      HeadingWords.words("gal|gals|gallons?|l|lit(re|er)s?|qts?|quarts?|ml|m3|л");
  private static final Pattern SECTION =
      HeadingWords.words("type|assembly|subassembly|module|stage");
  private static final Pattern OUTLINE = Pattern.compile("\\d{1,4}(\\.\\d{1,4})*+\\.?");

  private static final Pattern TO_COME = Pattern.compile("(?i)tb[acd]|to ?do|\\?+");

  private final Survey survey;
  private final Sample sample;

  private ColumnRoles(Survey survey) {
    this.survey = survey;
    sample = survey.sample;
  }

  static void settle(Survey survey, boolean weighs) {
    ColumnRoles roles = new ColumnRoles(survey);
    if (weighs) {
      survey.fields.stream().filter(field -> !field.chosen).forEach(roles::checkCells);
      roles.keepCentreOfMass();
      roles.findOutline();
      roles.findUnits();
      roles.findNames();
      Loadings.keepChosen(survey);
      new MassColumns(survey).settle();
      PositionColumns.settle(survey);
    }
    for (Column role : Column.values()) {
      keepOne(survey, role);
    }
    survey.faults.refuseIfAny();
  }

  private void checkCells(Field field) {
    Column role = field.role;
    if (role == null) {
      return;
    }
    boolean modelled =
        !survey
            .with(
                column ->
                    column == Column.FILE
                        || (PlacementCells.ALL.contains(column)
                            && !field.says(PositionColumns.OWN_DATUM)))
            .isEmpty();
    boolean words = sample.isWords(field.index);
    if (role.dimension == null) {
      if (!field.isExact() && !words) {
        field.leaveOut("holds no names");
      }
    } else if (role.isPosition()
        && words
        && sample.isComplete()
        && sample.texts(field.index).stream().allMatch(TO_COME.asMatchPredicate())) {
      field.leaveOut("not filled in yet");
    } else if (role == Column.X
        && words
        && sample.texts(field.index).stream().allMatch(MomentCells::isPoint)) {
      field.take(Column.CENTRE, "three numbers in a cell");
    } else if (words
        && (!field.isExact()
            || (role == Column.X
                && sample.count(field.index) == 0
                && survey.with(Column::isMass).stream()
                    .allMatch(mass -> mass.index > field.index)))) {
      field.leaveOut("holds words");
    } else if (!field.isExact()
        && role.isPosition()
        && (modelled || (field.unit == null && sample.isRunningNumber(field.index)))) {
      field.leaveOut("no centre of mass");
    } else if (role == Column.X
        && field.unit == null
        && !field.isExact()
        && isShareOfLength(field)) {
      field.leaveOut("seems to be a share of the part's length");
    } else if (role == Column.QUANTITY
        && (field.says(VOLUME) || HeadingUnit.of(HeadingWords.plain(field.text)).unit() != null)) {
      field.leaveOut("an amount, not a count of pieces");
    } else if (role == Column.QUANTITY && survey.preamble.isOwnStatement()) {
      field.explain("each row is of all its pieces");
    } else if ((role.isPosition() || !field.isExact())
        && sample.texts(field.index).isEmpty()
        && sample.rows.size() > 1
        && sample.isComplete()
        && !role.isMass()) {
      field.leaveOut("empty");
    }
  }

  // Between 0 and 1, beside lengths that are far greater.
  private boolean isShareOfLength(Field field) {
    return Arrays.stream(sample.numbers(field.index)).noneMatch(value -> value < 0 || value > 1)
        && survey.fields.stream()
            .anyMatch(
                other ->
                    HeadingWords.isSize(other.text)
                        && Arrays.stream(sample.numbers(other.index)).anyMatch(value -> value > 2));
  }

  // Exports list a part's origin beside its centre of mass.
  private void keepCentreOfMass() {
    List<Field> points = survey.all(Column.CENTRE);
    for (Field field : points) {
      if (!field.chosen
          && (survey.first(Column.X) != null
              || (!field.says(HeadingWords.CENTRE)
                  && points.stream().anyMatch(other -> other.says(HeadingWords.CENTRE))))) {
        field.leaveOut("another column has the centre");
      }
    }
    for (Field field : survey.fields) {
      if (field.role == null
          && HeadingUnit.of(HeadingWords.plain(field.text)).measure() == Dimension.INERTIA
          && !sample.texts(field.index).isEmpty()) {
        survey.warn(
            Code.INERTIA_NOT_READ,
            "In "
                + survey.file.name()
                + ", "
                + field.label()
                + " has the unit of an inertia, but was left out. Give each component a column, such as Ixx, or name it with "
                + Survey.setting(Column.IXX, field)
                + ".");
      }
    }
  }

  // 1, 1.1, 1.1.1: each number with a point has its parent above it.
  private void findOutline() {
    if (!survey.isOpen(Column.OUTLINE) || survey.first(Column.PARENT) != null) {
      return;
    }
    for (Field field : survey.fields.subList(0, Math.min(3, survey.fields.size()))) {
      if (field.chosen
          || (field.role == null
              ? HeadingUnit.of(HeadingWords.plain(field.text)).unit() != null
              : !EnumSet.of(Column.ID, Column.ITEM, Column.NUMBER, Column.LEVEL)
                  .contains(field.role))) {
        continue;
      }
      if (field.role != Column.LEVEL && survey.first(Column.LEVEL) != null) {
        continue;
      }
      Set<String> seen = new HashSet<>();
      int children = 0;
      int strays = 0;
      for (String text : sample.texts(field.index)) {
        String number = Nesting.outline(text);
        int point = number.lastIndexOf('.');
        if (!OUTLINE.matcher(text).matches()
            || (point > 0 && !seen.contains(number.substring(0, point)))) {
          strays++;
        } else if (point > 0) {
          children++;
        }
        seen.add(number);
      }
      if (children > 2 * strays) {
        field.take(Column.OUTLINE, "numbers such as 1, 1.1, 1.2");
        return;
      }
    }
  }

  private void findUnits() {
    for (Field field : survey.fields) {
      List<String> texts =
          field.role == null && field.index > 0 ? sample.texts(field.index) : List.of();
      for (Column role : List.of(Column.MASS_UNIT, Column.LENGTH_UNIT)) {
        Dimension measure = role == Column.MASS_UNIT ? Dimension.MASS : Dimension.LENGTH;
        boolean wanted =
            survey
                .with(
                    column ->
                        role == Column.MASS_UNIT
                            ? column.isMass()
                            : WeightCells.CENTRE.contains(column))
                .stream()
                .anyMatch(each -> each.unit == null);
        if (wanted
            && survey.isOpen(role)
            && 2 * texts.stream().filter(text -> UnitNames.find(text, measure) != null).count()
                > texts.size()) {
          field.take(role, "holds units");
        }
      }
    }
  }

  private void findNames() {
    if (survey.preamble.isOwnStatement()) {
      survey.all(Column.ITEM).forEach(field -> field.take(Column.NAME, "heading"));
    }
    boolean named =
        survey.with(RowNames.NAMES::contains).stream()
            .anyMatch(
                field ->
                    field.isExact()
                        && (field.chosen || sample.isWords(field.index))
                        && field.role != Column.ID
                        && field.role != Column.NUMBER);
    for (Field field : survey.all(Column.NAME)) {
      if (named && !field.isExact()) {
        field.leaveOut("another column has the names");
      }
    }
    if (!named
        && survey.isOpen(Column.NAME)
        && survey.with(RowNames.NAMES::contains).stream()
            .noneMatch(field -> sample.isWords(field.index))) {
      int mass =
          survey.with(Column::isMass).stream().mapToInt(field -> field.index).min().orElse(0);
      survey.fields.stream()
          .filter(
              field ->
                  !field.chosen
                      && (field.role == null || field.role == Column.GROUP)
                      && sample.isWords(field.index)
                      && (field.index < mass
                          || sample.texts(field.index).size() >= sample.count(mass)))
          .max(
              Comparator.comparing((Field field) -> field.index < mass)
                  .thenComparingLong(
                      field ->
                          Math.min(
                              sample.texts(field.index).stream().distinct().count(),
                              sample.count(mass) * 3L / 4)))
          .ifPresent(field -> field.take(Column.NAME, "holds the names"));
    }
    int names =
        survey.with(RowNames.NAMES::contains).stream()
            .mapToInt(field -> field.index)
            .max()
            .orElse(0);
    for (Field field : survey.fields.subList(0, names)) {
      if (field.role == null
          && survey.isOpen(Column.GROUP)
          && field.says(SECTION)
          && sample.isWords(field.index)
          && sample.texts(field.index).size() < sample.rows.size() / 2) {
        field.take(Column.GROUP, "heads the sections");
      }
    }
  }

  /** Of several columns for one role, keeps that which the sheet decides on, or refuses. */
  static void keepOne(Survey survey, Column role) {
    Sample sample = survey.sample;
    List<Field> rivals = survey.all(role);
    if (rivals.size() < 2) {
      return;
    }
    Field best =
        rivals.stream()
            .max(
                Comparator.comparing((Field field) -> field.chosen)
                    .thenComparing(field -> role.dimension == null || sample.count(field.index) > 0)
                    .thenComparing(field -> !field.aboutOrigin)
                    .thenComparing(Field::isExact)
                    .thenComparingInt(
                        field -> role.dimension == null ? 0 : sample.count(field.index)))
            .orElseThrow();
    List<Field> undecided = new ArrayList<>(List.of(best));
    for (Field other : rivals) {
      if (other.index == best.index) {
        continue;
      }
      boolean lesser = best.isExact() && !other.isExact();
      if (role.dimension == null
          ? lesser || (!best.isExact() && role != Column.CENTRE) || RowNames.NAMES.contains(role)
          : sample.count(other.index) == 0
              || role.isMoment()
              || role == Column.GROWTH
              || role == Column.GROWTH_MASS) {
        other.leaveOut(best.label() + " has this role");
      } else if (role.dimension != null && isSame(sample, best, other)) {
        other.explain("the same as " + best.label());
      } else if (other.aboutOrigin && !best.aboutOrigin) {
        other.explain("about the origin; " + best.label() + " is about the centre");
      } else if (role.dimension != null
          && (lesser || 3 * sample.count(other.index) <= sample.count(best.index))) {
        other.leaveOut(best.label() + " has this role");
        survey.warn(
            Code.RIVAL_COLUMN,
            "In "
                + survey.file.name()
                + ", "
                + best.label()
                + " was taken as \""
                + role.key()
                + "\", and "
                + other.label()
                + " was left out. To take that instead, write "
                + Survey.setting(role, other)
                + ".");
      } else {
        undecided.add(other);
        other.leaveOut("undecided");
      }
    }
    if (undecided.size() > 1) {
      undecided.sort(Comparator.comparingInt(field -> field.index));
      survey.faults.add(
          Code.DUPLICATE_COLUMN,
          survey.where(),
          "The columns "
              + undecided.stream()
                  .limit(12)
                  .map(survey::describe)
                  .collect(Collectors.joining(" and "))
              + " can each be \""
              + role.key()
              + "\", and the sheet does not tell which is meant.",
          "Choose in a project file: "
              + undecided.stream()
                  .limit(4)
                  .map(field -> Survey.setting(role, field))
                  .collect(Collectors.joining(" or "))
              + ".");
    }
  }

  // In every row, not just in most: two loadings differ only in a few.
  static boolean isSame(Sample sample, Field one, Field other) {
    double ratio = sample.ratio(other.index, one.index);
    boolean converted = one.unit != null && other.unit != null && !one.unit.equals(other.unit);
    double expected = one.unit != null && other.unit != null ? one.unit.si() / other.unit.si() : 1;
    if (converted) {
      return Sample.isNear(ratio, expected)
          || (one.isExact() && other.isExact() && Math.abs(ratio / expected - 1) < 0.1);
    }
    double[] ones = sample.numbers(one.index);
    double[] others = sample.numbers(other.index);
    return IntStream.range(0, ones.length)
        .allMatch(row -> Double.isNaN(others[row]) || ones[row] == others[row]);
  }
}
