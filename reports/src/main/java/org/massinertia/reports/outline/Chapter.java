package org.massinertia.reports.outline;

import java.util.List;
import org.massinertia.reports.plot.Plot;
import org.massinertia.reports.table.Table;

/** Pictures, then the tables that they show. */
public record Chapter(String title, List<Plot> plots, List<Table> tables) {
  /** Leaves out the tables without rows. */
  public Chapter {
    tables = tables.stream().filter(table -> !table.isEmpty()).toList();
  }

  public boolean isEmpty() {
    return plots.isEmpty() && tables.isEmpty();
  }
}
