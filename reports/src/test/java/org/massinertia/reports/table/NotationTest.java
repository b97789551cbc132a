package org.massinertia.reports.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Products;
import org.massinertia.model.passport.Units;

class NotationTest {
  @Property(seed = "3", tries = 300)
  void aSmallMassBesideALargeOneKeepsThreeDigits(
      @ForAll @IntRange(min = -12, max = 7) int size,
      @ForAll @IntRange(min = 0, max = 11) int smaller) {
    double large = Math.PI * Math.pow(10, size), small = large * 0.7 / Math.pow(10, smaller);
    Table table =
        new TableBuilder<>(
                "Masses",
                Measures.of(Units.DEFAULT, Products.INTEGRAL, MassProperties.ZERO),
                List.of(large, small))
            .mass("Mass", mass -> mass)
            .build();
    List<PrintedTable.Line> lines = PrintedTable.of(table, 2).lines();
    assertEquals(large, Double.parseDouble(lines.get(0).cells().get(0)), 5e-6 * large);
    assertEquals(small, Double.parseDouble(lines.get(1).cells().get(0)), 5e-3 * small);
  }
}
