package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.finding.Fault;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;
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

  /** What is held back until it is known whether the row counts; few rows have any. */
  static final class Remark {
    List<Fault> faults = List.of();
    final List<Finding> findings = new ArrayList<>(0);
    @Nullable SumFormula formula;

    /** It has a position, although it could not be read. */
    boolean placed;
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

  /** The centre as typed, with NaN for a coordinate that is not; and half its last digit. */
  @Nullable Vec3 stated;

  float centreRounding;

  /** The user or the table's own description has said whether it is an item. */
  boolean certain;

  /** It has only the mass of all pieces, where other rows have that of one. */
  boolean onlyTotal;

  /** An empty row or a new group comes before it. */
  boolean opensSection;

  /** The headings are repeated before it. */
  boolean opensBlock;

  // Its depth by each way to show one.
  int indent;
  int group;
  byte outline;

  private @Nullable Remark remark;
  boolean effective = true;
  @Nullable Members members;

  Item(int line, String name, Specification specification) {
    this.line = line;
    this.name = name;
    this.specification = specification;
  }

  Remark remark() {
    if (remark == null) {
      remark = new Remark();
    }
    return remark;
  }

  boolean isFaulty() {
    return remark != null && !remark.faults.isEmpty();
  }

  @Nullable SumFormula formula() {
    return remark == null ? null : remark.formula;
  }

  /** Notes its faults, now that it is known to count. */
  void raise(SourceTable table) {
    if (remark != null) {
      remark.faults.forEach(table.faults::add);
    }
  }

  void report(SourceTable table) {
    if (remark != null) {
      remark.findings.forEach(table::report);
    }
  }

  boolean isPlaced() {
    return specification.cg() != null
        || usage.frame() != null
        || (remark != null && remark.placed)
        || (members != null && members.items.stream().anyMatch(Item::isPlaced));
  }

  /** Of all its pieces, as far as the table gives it. */
  double weight() {
    if (!effective) {
      return 0;
    }
    if (members == null) {
      Double mass = specification.mass();
      return mass == null ? 0 : quantity * mass;
    }
    return quantity
        * members.items.stream()
            .filter(item -> item.label == Label.NONE)
            .mapToDouble(Item::weight)
            .sum();
  }

  boolean hasData() {
    return specification.mass() != null || usage.file() != null;
  }
}
