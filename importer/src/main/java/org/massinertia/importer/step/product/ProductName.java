package org.massinertia.importer.step.product;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.step.exchange.Attributes;
import org.massinertia.importer.step.exchange.Entity;

/** The name and the part number of a product; each stands in for the other where one is missing. */
record ProductName(String name, @Nullable String number) {
  /** What exporters write where the designer gave no name. */
  private static final Pattern BLANK =
      Pattern.compile("(?i)|none|unknown|nauo.*|next assembly.*|=>.*|\\d+");

  static ProductName of(Entity definition) {
    Attributes product =
        definition
            .own("PRODUCT_DEFINITION", 0)
            .entity(2)
            .own("PRODUCT_DEFINITION_FORMATION", 0)
            .entity(2)
            .own("PRODUCT", 0);
    String number = product.text(0), name = product.text(1);
    return new ProductName(
        !name.isEmpty() && !name.equalsIgnoreCase("none")
            ? name
            : number.isEmpty() ? "#" + definition.id() : number,
        number.isEmpty() ? null : number);
  }

  /** The designer's name for an occurrence, or else the name of its product. */
  static String ofOccurrence(Attributes occurrence, String product) {
    String name = occurrence.text(1), id = occurrence.text(0);
    return !BLANK.matcher(name).matches() ? name : id.contains(product) ? id : product;
  }
}
