package org.massinertia.importer.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.sheet.Cells;
import org.massinertia.importer.text.Dimension;
import org.massinertia.importer.text.Numbers;
import org.massinertia.model.finding.Code;
import org.massinertia.model.passport.Unit;

/**
 * Refuses the numbers below a later heading, row of units or title that names another unit than
 * their column has. A column has one unit, so they would be read in the first table's.
 */
final class UnitChanges {
  private record Change(int line, Unit unit) {}

  private final SourceTable table;
  private final List<Field> measured;
  private final Map<Field, Change> changes = new LinkedHashMap<>();
  private boolean told;

  UnitChanges(SourceTable table) {
    this.table = table;
    measured = table.survey.with(role -> role.dimension != null && role.measure() != null);
  }

  /** Takes each row below the headings, and whether it is read as a row of the table. */
  void next(Cells row, boolean isRead) {
    if (!hasFigure(row)) {
      measured.forEach(field -> note(field, row));
    } else if (isRead && !changes.isEmpty()) {
      changes.forEach((field, change) -> check(field, change, row));
    }
  }

  private boolean hasFigure(Cells row) {
    for (Field field : measured) {
      String cell = row.get(field.index);
      if (!cell.isEmpty() && (Character.isDigit(cell.charAt(0)) || HeaderSearch.isNumber(cell))) {
        return true;
      }
    }
    return false;
  }

  private void note(Field field, Cells row) {
    Dimension measure = field.role == null ? null : field.role.measure();
    if (measure == null) {
      return;
    }
    Unit named = named(row, field, measure);
    if (named == null) {
      return;
    }
    // The user may have overruled the very unit that is named again here.
    if (isSame(named, field.unit)
        || isSame(named, field.heading == null ? null : field.heading.unit())
        || isSame(named, table.survey.preamble.unit(measure))) {
      changes.remove(field);
    } else {
      changes.put(field, new Change(row.line(), named));
    }
  }

  private static @Nullable Unit named(Cells row, Field field, Dimension measure) {
    String cell = row.get(field.index);
    if (cell.isEmpty()) {
      boolean isTitle = row.texts().stream().filter(text -> !text.isEmpty()).count() == 1;
      return isTitle ? Preamble.of(List.of(row)).unit(measure) : null;
    }
    if (Extent.isMissingValue(cell) && !HeadingUnit.isUnit(cell)) {
      return null;
    }
    HeadingUnit stated =
        HeadingUnit.of(
            HeadingWords.plain(
                HeadingUnit.isUnit(cell) ? "(" + cell.replaceAll("[()\\[\\]]", "") + ")" : cell));
    return stated.measure() == measure ? stated.unit() : null;
  }

  private static boolean isSame(Unit unit, @Nullable Unit other) {
    return other != null && Sample.isNear(unit.si(), other.si());
  }

  private void check(Field field, Change change, Cells row) {
    Double bare = Numbers.parse(row.get(field.index).replace(',', '.'));
    if (told
        || field.role == null
        || bare == null
        || Sample.isNear(table.scale(field.role, row), change.unit.si())) {
      return;
    }
    told = true;
    table.faults.add(
        Code.AMBIGUOUS_ROWS,
        table.where(change.line),
        "This row gives "
            + field.label()
            + " in "
            + change.unit.symbol()
            + ", but above it that column has another unit.",
        "Write the unit in each cell below it. Or give each table a node of its own in a project file, the second with table: {rows: "
            + row.line()
            + "-, units: {"
            + field.role.key()
            + ": "
            + change.unit.symbol()
            + "}}.");
  }
}
