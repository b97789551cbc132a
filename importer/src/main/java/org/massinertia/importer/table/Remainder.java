package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Refusal;

/**
 * Decides about the rows that no total covers: more items, results, or the same table once more.
 */
final class Remainder {
  /** A longer table is an export, not a sheet that someone has laid out. */
  private static final int MOST_COMPARED = 5000;

  private final SourceTable table;
  private final List<Item> rows;
  private final boolean placed;
  private final Set<Item> dropped = new HashSet<>();

  private Remainder(SourceTable table, List<Item> rows) {
    this.table = table;
    this.rows = rows;
    placed = rows.stream().anyMatch(Item::isPlaced);
  }

  /**
   * Takes out the rows whose name says that their number is no mass, and those with nothing in
   * them.
   */
  static void dropResults(SourceTable table, List<Item> rows) {
    rows.removeIf(
        item -> {
          if (item.certain || item.usage.file() != null) {
            return false;
          }
          boolean weighs =
              item.isFaulty() || Objects.requireNonNullElse(item.specification.mass(), 0.0) != 0;
          if (!weighs
              && (item.name.isEmpty()
                  || (item.specification.cg() != null && RowNames.isResult(item.name)))) {
            table.ledger.set(item.line, RowRole.NOTE);
            return true;
          }
          boolean result =
              weighs
                  && (RowNames.isStatistic(item.name)
                      || (item.specification.cg() == null
                          && item.formula() == null
                          && RowNames.isResult(item.name)));
          if (result) {
            table.ledger.leaveOut(item.line, RowRole.RESULT, item.name);
          }
          return result;
        });
  }

  /**
   * "Wing total" is an item where its parts are not listed: where the table has nothing else, or
   * its grand total counts it.
   */
  static void adoptNamedTotals(List<Item> rows) {
    NavigableSet<Double> starts = new TreeSet<>(List.of(0.0));
    List<Item> lone = new ArrayList<>();
    double sum = 0;
    double loneSum = 0;
    for (Item item : rows.size() < MOST_COMPARED ? rows : List.<Item>of()) {
      if (item.label == Item.Label.NONE) {
        sum += item.weight();
        starts.add(sum);
      } else if (!lone.isEmpty()
          && Subtotals.matches(item, sum + loneSum)
          && (lone.size() > 1 || sum != 0)) {
        lone.forEach(each -> each.label = Item.Label.NONE);
        lone.clear();
        sum += loneSum;
        loneSum = 0;
      } else if (item.label == Item.Label.HAS_TOTAL_WORD
          && !item.name.isEmpty()
          && item.hasData()
          && !item.isPlaced()) {
        double above = sum;
        if (starts.stream().noneMatch(start -> Subtotals.matches(item, above - start))) {
          lone.add(item);
          loneSum += item.weight();
        }
      }
    }
    if (sum == 0) {
      lone.forEach(each -> each.label = Item.Label.NONE);
    }
  }

  /** Where several later tables each begin with the first one's total, they are loadings of it. */
  static void dropLoadings(SourceTable table, List<Item> rows) {
    int end = 0;
    double sum = 0;
    for (; end < rows.size() && rows.get(end).label != Item.Label.TOTAL; end++) {
      sum += rows.get(end).weight();
    }
    if (end == rows.size()
        || sum == 0
        || !Subtotals.matches(rows.get(end), sum)
        || table.file.table().rows() != null) {
      return;
    }
    List<Item> later = rows.subList(end + 1, rows.size());
    int loadings = 0;
    boolean opens = true;
    for (Item item : later) {
      if (item.hasData()) {
        if (item.certain || (opens && !(item.isPlaced() && Subtotals.matches(item, sum)))) {
          return;
        }
        loadings += opens ? 1 : 0;
        opens = item.label == Item.Label.TOTAL;
      }
    }
    if (loadings > 1) {
      Remainder remainder = new Remainder(table, rows);
      later.forEach(item -> remainder.drop(item, RowRole.LEFT_OUT));
      later.clear();
      table.survey.notes.add("The tables below the first are loadings of it, and are left out.");
    }
  }

  static void settle(SourceTable table, List<Item> rows) {
    Remainder remainder = new Remainder(table, rows);
    remainder.settle();
    if (!remainder.dropped.isEmpty()) {
      rows.removeIf(remainder.dropped::contains);
    }
  }

  private void settle() {
    int covered = -1;
    int lastTotal = -1;
    double sum = 0;
    double coveredSum = 0;
    for (int i = 0; i < rows.size(); i++) {
      Item item = rows.get(i);
      if (!isSum(item)) {
        // With a position it may be an item, unless it is the sum so far.
        sum += item.label != Item.Label.NONE && Subtotals.matches(item, sum) ? 0 : item.weight();
      } else if (sum != 0 && item.hasData()) {
        lastTotal = item.name.isEmpty() && item.formula() == null ? lastTotal : i;
        if (Subtotals.matches(item, sum)) {
          covered = i;
          lastTotal = i;
          coveredSum = sum;
        }
      }
    }
    if (table.hasHalves() && (covered < 0 || rows.get(covered).line < Panel.SECOND_HALF)) {
      throw new Refusal(
          Code.AMBIGUOUS_COLUMN,
          table.survey.where(),
          "Two tables stand side by side, and no total covers both. They may be two halves of one list, or two cases.",
          "Give each a node in a project file, with the letters of its columns: table: {columns: {name: LETTER, mass: LETTER, x: LETTER}}.");
    }
    dropRepeats(covered, coveredSum);
    int first = covered >= 0 ? covered : lastTotal;
    for (int i = first + 1; first >= 0 && i < rows.size(); i++) {
      if (!dropped.contains(rows.get(i))) {
        trailing(i, first, lastTotal, covered >= 0 && covered == lastTotal);
      }
    }
  }

  private static boolean isSum(Item item) {
    return item.members == null
        && (item.label == Item.Label.TOTAL
            || (item.label != Item.Label.NONE && item.specification.cg() == null));
  }

  /** A later block with the same names is another case; one with the same sum is a summary. */
  private void dropRepeats(int covered, double coveredSum) {
    int start = covered + 1;
    for (int end = start + 1; end <= rows.size() && rows.size() < MOST_COMPARED; end++) {
      if (end < rows.size()
          && !(rows.get(end).opensBlock && rows.get(end).opensSection && isApart(end))
          && !isSum(rows.get(end - 1))) {
        continue;
      }
      List<Item> block =
          rows.subList(start, end).stream()
              .filter(item -> !isSum(item) && item.weight() != 0)
              .toList();
      if (start > 0
          && block.size() > 1
          && table.file.table().rows() == null
          && block.stream().noneMatch(item -> item.certain)) {
        Set<String> names =
            rows.subList(0, start).stream().map(item -> item.name).collect(Collectors.toSet());
        double sum = block.stream().mapToDouble(Item::weight).sum();
        int line = rows.get(start).line;
        if (placed && covered == start - 1 && isCopy(start, end)) {
          rows.subList(start, end).forEach(item -> drop(item, RowRole.LEFT_OUT));
        } else if (4 * block.stream().filter(item -> names.contains(item.name)).count()
            >= 3L * block.size()) {
          throw new Refusal(
              Code.AMBIGUOUS_ROWS,
              table.where(line),
              "From here on the names of the rows above come again, and no total covers both parts. They may be another case, or more items.",
              "Choose in a project file: table: {rows: "
                  + rows.get(0).line
                  + "-"
                  + rows.get(start - 1).line
                  + "} for the first part, table: {rows: "
                  + line
                  + "-"
                  + rows.get(end - 1).line
                  + "} for the second, or table: {rows: "
                  + rows.get(0).line
                  + "-} for all.");
        }
        if (covered >= 0
            && Math.abs(sum - coveredSum) <= 1e-3 * coveredSum
            && (block.size() > 2 || !placed)) {
          rows.subList(start, end).forEach(item -> drop(item, RowRole.LEFT_OUT));
        }
      }
      start = end;
    }
  }

  // A left and a right wing may differ in nothing but their titles, so a title makes it no copy.
  private boolean isCopy(int start, int end) {
    List<Item> first = rows.subList(0, start).stream().filter(Item::hasData).toList();
    return rows.get(start).opensBlock
        && first.size() == end - start
        && IntStream.range(0, first.size())
            .allMatch(
                i ->
                    first.get(i).name.equals(rows.get(start + i).name)
                        && first.get(i).weight() == rows.get(start + i).weight()
                        && Objects.equals(
                            first.get(i).specification.cg(),
                            rows.get(start + i).specification.cg()));
  }

  // Headings that a printer repeats follow the last row at once.
  private boolean isApart(int row) {
    return rows.get(row).line > rows.get(row - 1).line + 2;
  }

  private void trailing(int row, int anchor, int lastTotal, boolean closed) {
    Item item = rows.get(row);
    boolean weighs = item.isFaulty() || item.weight() != 0;
    if (item.certain || !weighs || item.usage.file() != null) {
      return;
    }
    if (item.isPlaced()) {
      // The corners of an envelope have a weight and an arm too, and so have other loadings.
      Item last = rows.get(anchor);
      boolean loading =
          closed && RowNames.isFullyLoaded(last.name) && item.weight() > last.weight() / 2;
      if (row > lastTotal && (loading || RowNames.isLimit(item.name))) {
        drop(item, RowRole.RESULT);
      } else if (row > lastTotal
          && closed
          && RowNames.label(rows.get(anchor).name) == Item.Label.TOTAL) {
        warnAdded(item);
      }
      return;
    }
    if (isSum(item)) {
      // After the total, "Total with margin" is a result and no check.
      if (item.name.isEmpty()
          ? item.formula() == null
          : item.isFaulty() || RowNames.isLimit(item.name)) {
        drop(item, RowRole.RESULT);
      }
      return;
    }
    if (row < lastTotal && !RowNames.isLimit(rows.get(lastTotal).name) && !placed) {
      return;
    }
    Item total = rows.get(anchor);
    boolean grand =
        closed
            && !total.name.toLowerCase(Locale.ROOT).contains("sub")
            && (total.name.isEmpty()
                || RowNames.label(total.name) == Item.Label.TOTAL
                || RowNames.isLoadedState(total.name));
    boolean apart =
        rows.subList(anchor + 1, row + 1).stream()
            .anyMatch(each -> each.opensSection || !each.hasData());
    boolean titled =
        rows.subList(anchor + 1, row + 1).stream().anyMatch(each -> each.opensBlock)
            || item.members != null;
    if (placed
        || (row > lastTotal && item.isFaulty())
        || RowNames.isLimit(item.name)
        || RowNames.isState(item.name)
        || (grand && apart && !titled)) {
      drop(item, RowRole.RESULT);
    } else if (grand && !titled && table.file.table().rows() == null) {
      table.faults.add(
          Code.AMBIGUOUS_ROWS,
          table.where(item.line),
          Words.quote(item.name)
              + " follows the total, and no later total covers it. It may be an item or a result.",
          "Choose in a project file: table: {roles: {item: "
              + item.line
              + "}} or table: {roles: {result: "
              + item.line
              + "}}.");
    } else if (row > lastTotal) {
      warnAdded(item);
    }
  }

  private void warnAdded(Item item) {
    table.warnOnce(
        Code.ROWS_AFTER_TOTAL,
        item.line,
        Words.quote(item.name)
            + " and the rows after it follow the last total of "
            + table.file.name()
            + ", and were added. If they are results, write table: {roles: {result: "
            + item.line
            + "-}}.");
  }

  private void drop(Item item, RowRole role) {
    dropped.add(item);
    if (item.hasData() || item.isFaulty()) {
      table.ledger.leaveOut(item.line, role, item.name);
    } else {
      table.ledger.set(item.line, RowRole.NOTE);
    }
    if (item.members != null) {
      item.members.items.forEach(member -> drop(member, role));
    }
  }
}
