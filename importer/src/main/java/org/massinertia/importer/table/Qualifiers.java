package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.massinertia.importer.text.Dimension;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Code;

/**
 * Heeds the words which say that a row is not simply to be added: "Less taxi fuel", "Removed", "of
 * which". The table's next total decides; where there is none, the user does.
 */
final class Qualifiers {
  private static final Pattern TAKEN_OFF =
      Pattern.compile(
          "(?iuU)\\W*+(?:(?:less|minus|deduct|removed|снято|знято)[: ](?![xyz]\\b)|fuel (?:burn(?:ed|t|.?off)?|used)\\b)");
  private static final Pattern REMOVED =
      Pattern.compile(
          "(?i)(?:(?:items?|equipment|parts) )?(?:removed|removals)(?: (?:items|equipment|parts))?:?");
  private static final Pattern OF_WHICH =
      Pattern.compile(
          "(?iuU)\\W*+(?:of which|thereof|davon|в том числе|в т\\. ?ч|у тому числі)\\b");
  private static final Set<String> ABSENT =
      Set.of("removed", "remove", "deleted", "not fitted", "not installed", "снято", "знято");
  private static final Set<String> NO = Set.of("no", "n", "false", "0", "нет", "ні");
  private static final Pattern PRESENCE =
      Pattern.compile("(?i)(?:fitted|installed|included?|on ?board|aboard)\\W*+(?:y/n\\W*+)?");
  private static final Pattern CASES =
      Pattern.compile(
          "(?i)(?:(?:load|loading|flight) )?(?:state|condition|case|configuration|scenario)s?");

  private final SourceTable table;
  private final List<Item> open = new ArrayList<>();
  private final Set<Item> dropped = new HashSet<>();

  // Each is tried on every row, and making a matcher costs more than that.
  private final Matcher ofWhich = OF_WHICH.matcher("");
  private final Matcher takenOff = TAKEN_OFF.matcher("");

  private double sum;
  private boolean anyTotal;
  private boolean underRemoved;

  private Qualifiers(SourceTable table) {
    this.table = table;
  }

  /** For a table that declares no structure. */
  static void apply(SourceTable table, List<Item> rows) {
    Qualifiers qualifiers = new Qualifiers(table);
    Item whole = null;
    for (Item item : rows) {
      if (item.certain || !begins(item, qualifiers.ofWhich)) {
        whole = item;
        qualifiers.next(item);
      } else if (whole != null && whole.hasData() && (whole.isPlaced() || !item.isPlaced())) {
        qualifiers.drop(item);
      }
    }
    qualifiers.open.forEach(qualifiers::refuse);
    qualifiers.refuseCases(rows);
    Alternatives.refuse(table, rows);
    if (!qualifiers.dropped.isEmpty()) {
      rows.removeIf(qualifiers.dropped::contains);
    }
  }

  private void next(Item item) {
    if (!item.hasData()) {
      underRemoved = REMOVED.matcher(item.name).matches();
      checkUnit(item);
      return;
    }
    boolean mayTotal =
        item.label != Item.Label.NONE
            || (sum != 0 && item.weight() > sum / 4 && RowNames.isState(item.name));
    if (mayTotal && (settles(item) || item.label == Item.Label.TOTAL)) {
      anyTotal = true;
      underRemoved = false;
      return;
    }
    sum += item.weight();
    if (!item.certain && item.weight() > 0 && (underRemoved || isQualified(item))) {
      open.add(item);
    }
  }

  private boolean settles(Item total) {
    double doubtful = open.stream().mapToDouble(Item::weight).sum();
    if (!Subtotals.matches(total, sum)) {
      if (Subtotals.matches(total, sum - doubtful)) {
        open.forEach(this::drop);
        sum -= doubtful;
      } else if (Subtotals.matches(total, sum - 2 * doubtful)
          && open.stream().allMatch(item -> item.specification.inertia() == null)) {
        open.forEach(item -> takeOff(item, total));
        sum -= 2 * doubtful;
      } else {
        return false;
      }
    }
    open.clear();
    return true;
  }

  private static boolean begins(Item item, Matcher words) {
    return words.reset(item.name).lookingAt();
  }

  private boolean isQualified(Item item) {
    if (begins(item, takenOff) || item.name.endsWith("emoved)")) {
      return true;
    }
    for (Map.Entry<String, String> cell : item.specification.attributes().entrySet()) {
      String word = cell.getValue().toLowerCase(Locale.ROOT);
      if (ABSENT.contains(word)
          || (NO.contains(word) && PRESENCE.matcher(cell.getKey()).matches())) {
        return true;
      }
    }
    return false;
  }

  private void takeOff(Item item, Item total) {
    double mass = Objects.requireNonNull(item.specification.mass());
    item.specification = item.specification.toBuilder().mass(-mass).build();
    table.survey.notes.add(
        "Row " + item.line + " is taken off, as the total in row " + total.line + " shows.");
  }

  private void drop(Item item) {
    dropped.add(item);
    table.ledger.leaveOut(item.line, RowRole.LEFT_OUT, item.name);
  }

  private void refuse(Item item) {
    table.faults.add(
        Code.AMBIGUOUS_ROWS,
        table.where(item.line),
        Words.quote(item.name)
            + " is marked as taken off or not fitted, but its mass is positive and no total shows how it counts.",
        "To subtract it, give its mass a minus sign. Otherwise choose in a project file: table: {roles: {left-out: "
            + item.line
            + "}} or table: {roles: {item: "
            + item.line
            + "}}.");
  }

  // Each row of a table of loading conditions is the whole aircraft, so they weigh much the same.
  private void refuseCases(List<Item> rows) {
    Field names = table.field(Column.NAME);
    if (anyTotal
        || names == null
        || table.file.table().rows() != null
        || !CASES.matcher(names.text).matches()) {
      return;
    }
    DoubleSummaryStatistics masses =
        rows.stream().filter(Item::hasData).mapToDouble(Item::weight).summaryStatistics();
    if (masses.getCount() > 1 && masses.getMax() < 3 * masses.getMin()) {
      int first = rows.get(0).line;
      table.faults.add(
          Code.AMBIGUOUS_ROWS,
          table.where(first),
          "Under "
              + names.label()
              + " each row may be the whole in another state, and no item to add to the others.",
          "Choose in a project file: table: {rows: "
              + first
              + "-"
              + first
              + "} for the first, or table: {rows: "
              + first
              + "-} to add them all.");
    }
  }

  private void checkUnit(Item title) {
    Field mass = table.field(table.has(Column.MASS) ? Column.MASS : Column.TOTAL_MASS);
    if (mass == null || mass.unit == null || !title.name.matches("\\D*(?:[)\\]]| in \\p{L}+)")) {
      return;
    }
    HeadingUnit stated = HeadingUnit.of(HeadingWords.plain(title.name));
    if (stated.measure() == Dimension.MASS
        && stated.unit() != null
        && !Sample.isNear(stated.unit().si(), mass.unit.si())) {
      table.warnOnce(
          Code.CONFLICTING_UNITS,
          title.line,
          Words.quote(title.name)
              + " names another unit than "
              + mass.label()
              + ". The rows below it were read in "
              + mass.unit.symbol()
              + "; if that is wrong, write the unit in each of their cells.");
    }
  }
}
