package org.massinertia.importer.table;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.massinertia.importer.text.Words;
import org.massinertia.model.space.Vec3;

/**
 * Finds a row that looks like an item but has the mass and the centre of the rows just above or
 * below it.
 */
final class UnnamedTotals {
  private final List<Item> items;

  /** The mass and the three first moments of all the rows before each. */
  private final double[][] sums;

  private UnnamedTotals(List<Item> items) {
    this.items = items;
    sums = new double[4][items.size() + 1];
    for (int i = 0; i < items.size(); i++) {
      Vec3 cg = Objects.requireNonNullElse(items.get(i).specification.cg(), Vec3.ZERO);
      double mass = mass(items.get(i));
      sums[0][i + 1] = sums[0][i] + mass;
      for (int axis = 0; axis < 3; axis++)
        sums[axis + 1][i + 1] = sums[axis + 1][i] + mass * cg.get(axis);
    }
  }

  static void report(Table table, List<Item> items) {
    if (items.size() < 3) return;
    UnnamedTotals rows = new UnnamedTotals(items);
    for (int i = 0; i < items.size(); i++) {
      double mass = mass(items.get(i));
      if (mass == 0) continue;
      boolean above = rows.isSumOf(i, rows.nearest(rows.sums[0][i] - mass), i);
      if (above || rows.isSumOf(i, i + 1, rows.nearest(rows.sums[0][i + 1] + mass))) {
        table.warnOnce(
            "possible-total",
            items.get(i).line,
            Words.quote(items.get(i).name)
                + " has the mass and the centre of the rows "
                + (above ? "above" : "below")
                + " it together, and was added to them. If it is their total, name it \"Total\" or add a column Level.");
        return;
      }
    }
  }

  private static double mass(Item item) {
    Double mass = item.specification.mass();
    return mass != null
            && item.effective
            && item.members == null
            && item.usage.frame() == null
            && item.specification.cg() != null
        ? mass * item.quantity
        : 0;
  }

  private int nearest(double sum) {
    int found = Arrays.binarySearch(sums[0], sum);
    int after = Math.min(found >= 0 ? found : -found - 1, items.size());
    return after > 0 && sum - sums[0][after - 1] < sums[0][after] - sum ? after - 1 : after;
  }

  private boolean isSumOf(int row, int from, int to) {
    Item item = items.get(row);
    double mass = sums[0][to] - sums[0][from];
    if (to - from < 2
        || Math.abs(mass - mass(item)) > Math.min(item.rounding, 2e-3 * mass) + 1e-4 * mass)
      return false;
    if (Math.max(mass(items.get(from)), mass(items.get(to - 1))) > 0.9999 * mass) return false;
    Vec3 cg =
        new Vec3(
                sums[1][to] - sums[1][from],
                sums[2][to] - sums[2][from],
                sums[3][to] - sums[3][from])
            .times(1 / mass);
    return cg.distanceTo(Objects.requireNonNull(item.specification.cg())) <= 1e-3 * cg.length();
  }
}
