package org.massinertia.model.results;

import java.util.List;
import org.massinertia.model.mass.MassProperties;

/** The empty aircraft's mass, divided another way than by its tree. */
public record Breakdown(Kind kind, List<Row> rows) {
  /**
   * What the rows are. Rows by class may overlap, since a part can have several; the others add up
   * to the total.
   */
  public enum Kind {
    GROUP,
    CLASS,
    MATERIAL,
    MATURITY
  }

  /**
   * The parts of one group, class, material or maturity.
   *
   * @param growth their growth allowance, in kg
   */
  public record Row(String name, MassProperties properties, double growth) {}
}
