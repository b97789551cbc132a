package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.space.Frame;
import org.massinertia.model.tree.Specification;

/** A row of a structure: a part, an assembly or a total. */
final class Item {
  /** Whether a row's name calls it a total. */
  enum Label {
    NONE,
    HAS_TOTAL_WORD,
    TOTAL
  }

  /** The rows in an assembly. Every use of one part number shares them. */
  static final class Members {
    final List<Item> items = new ArrayList<>();
  }

  /** What only the rows of a PDM table have. */
  record Usage(
      @Nullable Frame frame, @Nullable String file, @Nullable Double thickness, String instance) {
    static final Usage NONE = new Usage(null, null, null, "");
  }

  final int line;
  final String name;

  /** Its mass is that of one piece, as typed; on an assembly it is a subtotal. */
  Specification specification;

  Usage usage = Usage.NONE;
  Label label = Label.NONE;
  double quantity = 1;

  /** Half a unit of the last digit of the mass as typed, in kg. */
  double rounding;

  boolean effective = true;
  @Nullable Members members;

  Item(int line, String name, Specification specification) {
    this.line = line;
    this.name = name;
    this.specification = specification;
  }

  boolean hasData() {
    return specification.mass() != null || usage.file() != null;
  }
}
