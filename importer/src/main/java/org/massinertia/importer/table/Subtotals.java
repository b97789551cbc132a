package org.massinertia.importer.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.space.Vec3;
import org.massinertia.model.tree.Specification;

/**
 * Takes the total rows out of a structure, and holds them and the masses of assemblies against the
 * sums of the items.
 */
final class Subtotals {
  /** The rows at which the stretch that a total covers may begin. */
  private static final int REMEMBERED_STARTS = 64;

  private static final int MOST_FINDINGS = 100;

  /** The range of a formula is looked for among so many rows. */
  private static final int MOST_LEAVES = 100_000;

  /** NaN stands for what the table alone does not give. */
  private record Sum(double mass, Vec3 moment) {
    static final Sum ZERO = new Sum(0, Vec3.ZERO);
    static final Vec3 UNKNOWN = new Vec3(Double.NaN, Double.NaN, Double.NaN);

    Sum plus(Sum other, double times) {
      return new Sum(mass + times * other.mass, moment.plus(other.moment.times(times)));
    }
  }

  /** A total that fits nothing beside it, with what stands above it. */
  private record Unmatched(Item total, double above) {}

  private final SourceTable table;
  private final boolean placed;
  private final boolean declared;
  private final Map<Item.Members, Sum> sums = new HashMap<>();
  private final NavigableSet<Double> assemblyMasses = new TreeSet<>();
  private final List<Unmatched> unmatched = new ArrayList<>();
  private final List<Item> leaves = new ArrayList<>();
  private final Map<String, Double> groupMasses = new HashMap<>();
  private int unchecked;
  private int mismatches;

  private Subtotals(SourceTable table, boolean placed) {
    this.table = table;
    this.placed = placed;
    declared = table.has(Column.LEVEL) || table.has(Column.PARENT);
  }

  /** In a weight table, whose items have a place and whose subtotals must add up. */
  static void check(SourceTable table, Item.Members top) {
    Subtotals subtotals = new Subtotals(table, true);
    double mass = subtotals.sum(top).mass();
    subtotals.remember(mass);
    subtotals.rememberGroups();
    subtotals.unmatched.forEach(subtotals::checkAgainstOthers);
    if (mass < 0) {
      table.faults.add(
          Code.OUT_OF_RANGE,
          table.file.name(),
          "The total is negative: " + table.show(mass, Column.MASS) + ".",
          "List what the items are taken off, too.");
    }
    if (subtotals.unchecked > 0) {
      table.report(
          Finding.info(
              Code.SUBTOTAL_UNCHECKED,
              table.file.name(),
              subtotals.unchecked
                  + " subtotal(s) in "
                  + table.file.name()
                  + " cover rows with a geometry file or of another configuration. They were neither checked nor used."));
    }
  }

  /**
   * In a theoretical structure, where an assembly may well weigh more than the parts listed in it.
   */
  static void removeTotalRows(SourceTable table, Item.Members top) {
    new Subtotals(table, false).sum(top);
  }

  private Sum sum(Item.Members members) {
    Sum known = sums.get(members);
    if (known != null) {
      return known;
    }
    List<Item> kept = new ArrayList<>(members.items.size());
    Deque<Sum> starts = new ArrayDeque<>(List.of(Sum.ZERO));
    Sum running = Sum.ZERO;
    Item whole = null;
    for (Item item : members.items) {
      if (item.members == null
          && item.label != Item.Label.NONE
          && isTotal(item, running, starts, kept)) {
        boolean all = running.mass() != 0 && matches(item, running.mass());
        table.ledger.set(
            item.line, all ? RowRole.TOTAL : item.hasData() ? RowRole.SUBTOTAL : RowRole.NOTE);
        whole = all ? item : whole;
        item.report(table);
        if (!item.hasData() && item.isFaulty() && !item.name.isEmpty()) {
          table.warnOnce(
              Code.TOTAL_UNREADABLE,
              item.line,
              "The total "
                  + Words.quote(item.name)
                  + " of "
                  + table.file.name()
                  + " holds no number, or a formula without its value. It was not checked.");
        }
        start(starts, running);
        continue;
      }
      if (item.opensSection || item.members != null || !item.hasData()) {
        start(starts, running);
      }
      if (whole != null && item.hasData()) {
        table.ledger.set(whole.line, RowRole.RUNNING_TOTAL);
        whole = null;
      }
      kept.add(item);
      running =
          item.effective && !item.specification.excluded()
              ? running.plus(sumOf(item), item.quantity)
              : item.quantity == 0 ? running : new Sum(Double.NaN, Sum.UNKNOWN);
    }
    members.items.clear();
    members.items.addAll(kept);
    if (placed && declared) {
      HiddenTotals.report(table, kept);
    }
    sums.put(members, running);
    return running;
  }

  private static void start(Deque<Sum> starts, Sum running) {
    if (!running.equals(starts.peekFirst())) {
      starts.addFirst(running);
    }
    if (starts.size() > REMEMBERED_STARTS) {
      starts.removeLast();
    }
  }

  /** Of one piece. */
  private Sum sumOf(Item item) {
    Double typed = item.specification.mass();
    item.report(table);
    if (item.members == null) {
      item.raise(table);
      if (leaves.size() < MOST_LEAVES) {
        leaves.add(item);
      }
      if (!item.hasData()) {
        table.ledger.set(item.line, RowRole.NOTE);
      }
      double mass = typed != null ? typed : item.usage.file() == null ? 0 : Double.NaN;
      Vec3 cg = item.specification.cg();
      return new Sum(
          mass,
          mass == 0
              ? Vec3.ZERO
              : cg == null || !item.usage.equals(Item.Usage.NONE) ? Sum.UNKNOWN : cg.times(mass));
    }
    if (typed == null) {
      item.raise(table);
    }
    Sum sum = sum(item.members);
    table.ledger.set(item.line, RowRole.ASSEMBLY);
    remember(sum.mass());
    remember(sum.mass() * item.quantity);
    if (typed != null && !placed) {
      return new Sum(typed, Sum.UNKNOWN);
    }
    if (typed != null && Double.isNaN(sum.mass())) {
      unchecked++;
    } else if (typed != null && !matches(item, sum.mass())) {
      mismatch(item, sum.mass());
    } else if (typed != null) {
      checkCentre(item, sum);
    }
    return item.usage.frame() == null ? sum : new Sum(sum.mass(), Sum.UNKNOWN);
  }

  private boolean isTotal(Item item, Sum running, Deque<Sum> starts, List<Item> above) {
    if (item.usage.file() != null) {
      return false;
    }
    Double typed = item.specification.mass();
    if (typed == null) {
      return item.label == Item.Label.TOTAL || item.name.isEmpty();
    }
    Sum covered =
        Stream.concat(Stream.of(Sum.ZERO), starts.stream())
            .map(start -> running.plus(start, -1))
            .filter(sum -> matches(item, sum.mass()))
            .findFirst()
            .orElse(null);
    boolean hasPlace = item.specification.cg() != null || item.usage.frame() != null;
    if (item.label == Item.Label.HAS_TOTAL_WORD && (hasPlace || !placed)) {
      // A total pressure probe is no total: only the sum tells, and not if it weighs the same as
      // its neighbour.
      Specification last =
          above.isEmpty() ? Specification.EMPTY : above.get(above.size() - 1).specification;
      boolean adds =
          covered != null
              && !(typed.equals(last.mass())
                  && !Objects.equals(last.cg(), item.specification.cg()));
      if (placed && !item.name.isEmpty()) {
        table.report(
            adds
                ? Finding.warning(
                        Code.TOTAL_ROW,
                        table.where(item.line),
                        Words.quote(item.name)
                            + " equals the sum of the rows above it, so it was taken as their total and not added.")
                    .about(item.name)
                : Finding.warning(
                        Code.POSSIBLE_TOTAL,
                        table.where(item.line),
                        Words.quote(item.name)
                            + " is not the sum of the rows above it, so it was added as an item. If it is a total, write table: {roles: {total: "
                            + item.line
                            + "}}.")
                    .about(item.name));
      }
      if (!adds) {
        return false;
      }
    }
    if (covered == null) {
      double section = running.mass() - starts.getFirst().mass();
      boolean ofAll = section == 0 || Math.abs(typed - running.mass()) < Math.abs(typed - section);
      unmatched.add(new Unmatched(item, ofAll ? running.mass() : section));
    } else if (placed) {
      checkCentre(item, covered);
    }
    return true;
  }

  private void checkAgainstOthers(Unmatched each) {
    Item total = each.total();
    double typed = Objects.requireNonNull(total.specification.mass());
    if (Stream.of(assemblyMasses.floor(typed), assemblyMasses.ceiling(typed))
        .anyMatch(mass -> mass != null && matches(total, mass))) {
      return;
    }
    if (unmatched.size() <= MOST_FINDINGS * 10
        && groupMasses.entrySet().stream()
            .anyMatch(
                group -> total.name.contains(group.getKey()) && matches(total, group.getValue()))) {
      return;
    }
    SumFormula formula = total.formula();
    if (formula != null && unmatched.size() <= MOST_FINDINGS * 10) {
      double inRange =
          leaves.stream()
              .filter(item -> item.line >= formula.first() && item.line <= formula.last())
              .mapToDouble(Item::weight)
              .sum();
      // A formula above its rows, or for a part of them; but a lone total must not miss any.
      if (matches(total, inRange)
          && RowNames.label(total.name) != Item.Label.TOTAL
          && !total.name.isEmpty()) {
        return;
      }
    }
    if (Double.isNaN(each.above())) {
      unchecked++;
    } else if (total.name.isEmpty() && total.label != Item.Label.TOTAL) {
      table.faults.add(
          Code.NO_NAME,
          table.where(total.line),
          "The row has a mass but no name, and is not the sum of the rows above it.",
          "Name it, or say what it is with table: {roles: {item: "
              + total.line
              + "}} or {total: "
              + total.line
              + "}.");
    } else {
      mismatch(
          total,
          each.above() == 0 && !assemblyMasses.isEmpty() ? assemblyMasses.last() : each.above());
    }
  }

  // The rows of a group need not stand together to have a subtotal.
  private void rememberGroups() {
    if (unmatched.isEmpty()) {
      return;
    }

    for (Item item : leaves) {
      String group = item.specification.group();
      if (group != null) {
        groupMasses.merge(group, item.weight(), Double::sum);
      }
    }
  }

  private void remember(double mass) {
    if (!Double.isNaN(mass)) {
      assemblyMasses.add(mass);
    }
  }

  /**
   * A total may be rounded, and may have been summed from masses with more digits than are shown.
   */
  static boolean matches(Item item, double sum) {
    Double typed = item.specification.mass();
    return typed != null
        && Math.abs(typed - sum)
            <= Math.min(item.rounding, 0.02 * Math.abs(sum)) + 1.00001e-4 * Math.abs(sum);
  }

  private void checkCentre(Item total, Sum sum) {
    Vec3 stated = total.stated;
    if (stated == null || sum.mass() == 0) {
      return;
    }
    Vec3 cg = sum.moment().times(1 / sum.mass());
    for (int axis = 0; axis < 3; axis++) {
      if (Math.abs(stated.get(axis) - cg.get(axis))
              > total.centreRounding + 2e-3 * cg.length() + 1e-6
          && ++mismatches <= MOST_FINDINGS) {
        Column column = WeightCells.CENTRE.get(axis);
        table.report(
            Finding.warning(
                    Code.CENTRE_MISMATCH,
                    table.where(total.line),
                    "The total "
                        + Words.quote(total.name)
                        + " puts the centre at "
                        + column.key()
                        + " = "
                        + table.show(stated.get(axis), column)
                        + ", but its items have it at "
                        + table.show(cg.get(axis), column)
                        + ". The items count.")
                .about(total.name));
        return;
      }
    }
  }

  private void mismatch(Item item, double sum) {
    if (++mismatches > MOST_FINDINGS) {
      table.warnOnce(
          Code.SUBTOTAL_MISMATCH,
          item.line,
          "More subtotals of "
              + table.file.name()
              + " do not add up; only the first "
              + MOST_FINDINGS
              + " are listed.");
      return;
    }
    table.report(
        Finding.warning(
                Code.SUBTOTAL_MISMATCH,
                table.where(item.line),
                "The subtotal "
                    + Words.quote(item.name)
                    + " is "
                    + table.show(Objects.requireNonNull(item.specification.mass()), Column.MASS)
                    + ", but its items add up to "
                    + table.show(sum, Column.MASS)
                    + ". The items count.")
            .about(item.name));
  }
}
