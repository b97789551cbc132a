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
import org.massinertia.importer.text.Numbers;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.tree.Specification;

/**
 * Takes the total rows out of a structure, and holds them and the masses of assemblies against the
 * sums of the items.
 */
final class Subtotals {
  /** The rows at which the stretch that a total covers may begin. */
  private static final int REMEMBERED_STARTS = 64;

  private static final int MOST_FINDINGS = 100;

  /** A total that fits nothing beside it, with what stands above it. */
  private record Unmatched(Item total, double above) {}

  private final Table table;
  private final boolean placed;
  private final Map<Item.Members, Double> sums = new HashMap<>();
  private final NavigableSet<Double> assemblyMasses = new TreeSet<>();
  private final List<Unmatched> unmatched = new ArrayList<>();
  private int unchecked;
  private int mismatches;

  private Subtotals(Table table, boolean placed) {
    this.table = table;
    this.placed = placed;
  }

  /** In a weight table, whose items have a place and whose subtotals must add up. */
  static void check(Table table, Item.Members top) {
    Subtotals subtotals = new Subtotals(table, true);
    subtotals.remember(subtotals.sum(top));
    for (Unmatched each : subtotals.unmatched) subtotals.checkAgainstAssemblies(each);
    if (subtotals.unchecked > 0)
      table.report(
          Finding.info(
              "subtotal-unchecked",
              table.file.name(),
              subtotals.unchecked
                  + " subtotal(s) in "
                  + table.file.name()
                  + " cover rows with a geometry file or of another configuration. They were neither checked nor used."));
  }

  /**
   * In a theoretical structure, where an assembly may well weigh more than the parts listed in it.
   */
  static void removeTotalRows(Table table, Item.Members top) {
    new Subtotals(table, false).sum(top);
  }

  // NaN stands for a sum that the table alone does not give.
  private double sum(Item.Members members) {
    Double known = sums.get(members);
    if (known != null) return known;
    List<Item> kept = new ArrayList<>(members.items.size());
    Deque<Double> starts = new ArrayDeque<>(List.of(0.0));
    double running = 0;
    for (Item item : members.items) {
      if (item.members == null
          && item.label != Item.Label.NONE
          && isTotal(item, running, starts, kept)) {
        start(starts, running);
        continue;
      }
      if (item.members == null && !item.hasData()) start(starts, running);
      kept.add(item);
      running += item.effective ? item.quantity * massOf(item) : Double.NaN;
    }
    members.items.clear();
    members.items.addAll(kept);
    if (placed) UnnamedTotals.report(table, kept);
    sums.put(members, running);
    return running;
  }

  private static void start(Deque<Double> starts, double running) {
    starts.addFirst(running);
    if (starts.size() > REMEMBERED_STARTS) starts.removeLast();
  }

  private double massOf(Item item) {
    Double typed = item.specification.mass();
    if (item.members == null)
      return typed != null ? typed : item.usage.file() == null ? 0 : Double.NaN;
    double sum = sum(item.members);
    remember(sum);
    remember(sum * item.quantity);
    if (typed == null) return sum;
    if (!placed) return typed;
    if (Double.isNaN(sum)) unchecked++;
    else if (!matches(item, sum)) mismatch(item, sum);
    return sum;
  }

  private boolean isTotal(Item item, double running, Deque<Double> starts, List<Item> above) {
    if (item.usage.file() != null) return false;
    Double typed = item.specification.mass();
    if (typed == null) return item.label == Item.Label.TOTAL || item.name.isEmpty();
    boolean adds =
        matches(item, running) || starts.stream().anyMatch(start -> matches(item, running - start));
    boolean hasPlace = item.specification.cg() != null || item.usage.frame() != null;
    if (item.label == Item.Label.HAS_TOTAL_WORD && (hasPlace || !placed)) {
      // A total pressure probe is no total: only the sum tells, and not if it weighs the same as
      // its neighbour.
      Specification last =
          above.isEmpty() ? Specification.EMPTY : above.get(above.size() - 1).specification;
      if (typed.equals(last.mass()) && !Objects.equals(last.cg(), item.specification.cg()))
        adds = false;
      if (placed && !item.name.isEmpty())
        table.report(
            adds
                ? Finding.warning(
                    "total-row",
                    table.where(item.line),
                    Words.quote(item.name)
                        + " equals the sum of the rows above it, so it was taken as their total and not added.")
                : Finding.warning(
                    "possible-total",
                    table.where(item.line),
                    Words.quote(item.name)
                        + " is not the sum of the rows above it, so it was added as an item. If it is a total, clear its coordinates."));
      return adds;
    }
    if (!adds)
      unmatched.add(
          new Unmatched(
              item, running - starts.getFirst() == 0 ? running : running - starts.getFirst()));
    return true;
  }

  private void checkAgainstAssemblies(Unmatched each) {
    Item total = each.total();
    double typed = Objects.requireNonNull(total.specification.mass());
    if (Stream.of(assemblyMasses.floor(typed), assemblyMasses.ceiling(typed))
        .anyMatch(mass -> mass != null && matches(total, mass))) return;
    if (Double.isNaN(each.above())) unchecked++;
    else if (total.name.isEmpty() && total.label != Item.Label.TOTAL)
      table.faults.add(
          "no-name",
          table.where(total.line),
          "The row has a mass but no name and no centre, and is not the sum of the rows above it.",
          "Name it and give its centre, or call it \"Total\".");
    else
      mismatch(
          total,
          each.above() == 0 && !assemblyMasses.isEmpty() ? assemblyMasses.last() : each.above());
  }

  private void remember(double mass) {
    if (!Double.isNaN(mass)) assemblyMasses.add(mass);
  }

  // A total may be rounded, and may have been summed from masses with more digits than are shown.
  private static boolean matches(Item item, double sum) {
    return matches(item, sum, Math.min(item.rounding, 0.02 * sum) + 1e-4 * sum);
  }

  private static boolean matches(Item item, double sum, double slack) {
    Double typed = item.specification.mass();
    return typed != null && Math.abs(typed - sum) <= slack + 1e-9 * sum;
  }

  private void mismatch(Item item, double sum) {
    if (++mismatches > MOST_FINDINGS) {
      table.warnOnce(
          "subtotal-mismatch",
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
            "subtotal-mismatch",
            table.where(item.line),
            "The subtotal "
                + Words.quote(item.name)
                + " is "
                + Numbers.describe(Objects.requireNonNull(item.specification.mass()))
                + " kg, but its items add up to "
                + Numbers.describe(sum)
                + " kg. The items count."));
  }
}
