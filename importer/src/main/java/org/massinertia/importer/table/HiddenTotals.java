package org.massinertia.importer.table;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.space.Vec3;

/**
 * Finds the rows that look like items but are the sum of those just above or just below them: the
 * running totals of a load sheet, or the heads of sections.
 *
 * <p>Sums also agree by chance, as 10 + 20 = 30. So a row is taken for a total only if its centre
 * agrees too, or its name or its column speaks for it, or its digits are too many for chance. Any
 * other is added, with a warning.
 */
final class HiddenTotals {
  private static final int REMEMBERED_STARTS = 16;

  /** In a longer list, some row agrees by chance with a few beside it, even in its centre. */
  private static final int MOST_ROWS_FOR_ANY_STRETCH = 500;

  private final SourceTable table;
  private final boolean downward;
  private final boolean decides;
  private final List<Item> counted = new ArrayList<>();
  private final Deque<Integer> starts = new ArrayDeque<>();

  /** The mass and the three first moments of all the counted rows before each. */
  private final double[][] sums;

  private HiddenTotals(SourceTable table, int size, boolean downward, boolean decides) {
    this.table = table;
    this.downward = downward;
    this.decides = decides;
    sums = new double[4][size + 1];
  }

  static void mark(SourceTable table, Item.Members members) {
    for (Item item : members.items) {
      if (item.members != null) {
        mark(table, item.members);
      }
    }
    search(table, members.items, true);
  }

  /** Where the table declares its structure, a row that it lists as an item stays one. */
  static void report(SourceTable table, List<Item> items) {
    search(table, items, false);
  }

  private static void search(SourceTable table, List<Item> items, boolean decides) {
    for (int pass = 0; pass < 2 && items.size() >= 3; pass++) {
      new HiddenTotals(table, items.size(), pass == 0, decides).walk(items);
    }
  }

  private void walk(List<Item> items) {
    for (int step = 0; step < items.size(); step++) {
      Item item = items.get(downward ? step : items.size() - 1 - step);
      if (downward && item.opensSection) {
        start();
      }
      boolean weak = item.label == Item.Label.HAS_TOTAL_WORD && item.specification.cg() != null;
      if ((item.label != Item.Label.NONE && !weak)
          || (item.members == null && (!item.hasData() || isTotal(item)))) {
        start();
      } else if (!weak) {
        add(item);
      }
      if (!downward && item.opensSection) {
        start();
      }
    }
  }

  private void start() {
    if (starts.isEmpty() || starts.getFirst() != counted.size()) {
      starts.addFirst(counted.size());
    }
    if (starts.size() > REMEMBERED_STARTS) {
      starts.removeLast();
    }
  }

  private void add(Item item) {
    int row = counted.size();
    double mass = decides || item.members == null ? item.weight() : 0;
    Vec3 cg = Objects.requireNonNullElse(item.specification.cg(), Vec3.ZERO);
    sums[0][row + 1] = sums[0][row] + mass;
    for (int axis = 0; axis < 3; axis++) {
      sums[axis + 1][row + 1] = sums[axis + 1][row] + mass * cg.get(axis);
    }
    counted.add(item);
  }

  private boolean isTotal(Item item) {
    double mass = item.weight();
    if (item.certain
        || item.label != Item.Label.NONE
        || mass <= 0
        || counted.isEmpty()
        || item.usage.frame() != null) {
      return false;
    }
    int from = sumsTo(item, 0) ? 0 : -1;
    for (int start : starts) {
      from = from < 0 && sumsTo(item, start) ? start : from;
    }
    boolean whole = from >= 0;
    if (!whole
        && (item.specification.cg() != null || item.onlyTotal)
        && mass > counted.get(counted.size() - 1).weight() - item.rounding) {
      from = nearest(sums[0][counted.size()] - mass);
    }
    if (from >= 0 && sumsTo(item, from) && judge(item, from, whole)) {
      return true;
    }
    if (decides && downward && counted.size() > 1 && RowNames.isLoadedState(item.name)) {
      item.label = Item.Label.TOTAL;
      return true;
    }
    if (downward
        && counted.size() > 1
        && Math.abs(mass / sums[0][counted.size()] - 1) < 0.2
        && RowNames.isState(item.name)) {
      doubt(item, "nearly the mass");
    } else if (downward
        && counted.size() > 1
        && mass > 0.8 * sums[0][counted.size()]
        && RowNames.isBound(item.name)) {
      doubt(item, mass > sums[0][counted.size()] ? "more than the mass" : "nearly the mass");
    }
    return false;
  }

  private boolean judge(Item item, int from, boolean whole) {
    List<Item> rows = counted.subList(from, counted.size());
    Vec3 cg = item.specification.cg();
    boolean centred = cg != null && hasCentre(item, from);
    if (cg != null && !centred && !(whole && RowNames.isState(item.name))) {
      return false;
    }
    Item first = rows.get(0);
    Item last = rows.get(rows.size() - 1);
    boolean several =
        rows.size() > 1 && Math.max(first.weight(), last.weight()) <= 0.9999 * item.weight();
    boolean even = rows.stream().allMatch(row -> row.weight() == first.weight());
    int digits =
        BigDecimal.valueOf(item.weight() / (2 * item.rounding))
            .round(java.math.MathContext.DECIMAL32)
            .stripTrailingZeros()
            .precision();
    boolean spread =
        centred
            && rows.stream()
                    .map(row -> Objects.requireNonNullElse(row.specification.cg(), Vec3.ZERO).x())
                    .distinct()
                    .limit(2)
                    .count()
                > 1;
    // In a table of positions a row without one is no item.
    boolean unplaced = cg == null && first.specification.cg() != null;
    boolean sure =
        (item.onlyTotal && !first.onlyTotal)
            || (unplaced && whole)
            || (several
                && ((downward && RowNames.isState(item.name))
                    || (!even
                        && ((spread && (whole || sums[0].length <= MOST_ROWS_FOR_ANY_STRETCH))
                            || (whole && digits + Math.min(rows.size(), 5) >= 6)))));
    if (sure && decides) {
      item.label = Item.Label.TOTAL;
      item.remark().formula =
          downward ? new SumFormula(first.line, last.line) : new SumFormula(last.line, first.line);
      if (!item.onlyTotal && !RowNames.isState(item.name)) {
        item.remark()
            .findings
            .add(
                Finding.warning(
                        Code.TOTAL_ROW,
                        table.where(item.line),
                        Words.quote(item.name)
                            + " equals the sum of the rows "
                            + side()
                            + " it, so it was taken as their total and not added. If it is an item, write table: {roles: {item: "
                            + item.line
                            + "}}.")
                    .about(item.name));
      }
      return true;
    }
    if (several) {
      doubt(item, centred ? "the mass and the centre" : "the mass");
    }
    return false;
  }

  private void doubt(Item item, String what) {
    table.warnOnce(
        Code.POSSIBLE_TOTAL,
        item.line,
        Words.quote(item.name)
            + " has "
            + what
            + " of the rows "
            + side()
            + " it together, and was added to them. If it is their total, name it \"Total\", or write table: {roles: {total: "
            + item.line
            + "}}.");
  }

  private String side() {
    return downward ? "above" : "below";
  }

  private boolean sumsTo(Item item, int from) {
    double sum = sums[0][counted.size()] - sums[0][from];
    return from < counted.size()
        && Math.abs(sum - item.weight()) <= Math.min(item.rounding, 2e-3 * sum) + 1e-4 * sum;
  }

  private boolean hasCentre(Item item, int from) {
    int to = counted.size();
    Vec3 cg =
        new Vec3(
                sums[1][to] - sums[1][from],
                sums[2][to] - sums[2][from],
                sums[3][to] - sums[3][from])
            .times(1 / (sums[0][to] - sums[0][from]));
    return cg.distanceTo(Objects.requireNonNull(item.specification.cg()))
        <= 1e-3 * cg.length() + Math.min(item.centreRounding, 0.01 * cg.length());
  }

  // The stretch is mostly short, so the search begins near its end.
  private int nearest(double sum) {
    int from = counted.size();
    for (int step = 1; from > 0 && sums[0][from] > sum; step *= 2) {
      from = Math.max(0, from - step);
    }
    int found = Arrays.binarySearch(sums[0], from, counted.size() + 1, sum);
    int after = Math.min(found >= 0 ? found : -found - 1, counted.size());
    return after > 0 && sum - sums[0][after - 1] < sums[0][after] - sum ? after - 1 : after;
  }
}
