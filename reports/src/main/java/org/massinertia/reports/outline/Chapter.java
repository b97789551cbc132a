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

  /** A table that stands straight under a heading of its own name does without. */
  public boolean showsTitleOf(Table table) {
    return !plots.isEmpty() || !table.title().equals(title);
  }

  public boolean isEmpty() {
    return plots.isEmpty() && tables.isEmpty();
  }
}
