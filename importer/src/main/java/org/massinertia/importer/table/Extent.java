package org.massinertia.importer.table;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.reading.TableHints;
import org.massinertia.importer.sheet.Cells;
import org.massinertia.importer.text.Dimension;
import org.massinertia.importer.text.UnitNames;

/** Tells, row by row, whether a table goes on: notes and other tables often stand below it. */
final class Extent {
  /** What a row below the headings is. */
  enum Kind {
    ROW,
    HEADINGS,
    NOTE,
    OUTSIDE
  }

  private static final Pattern MISSING_VALUE =
      Pattern.compile(
          "(?i)tb[acd]|\\?+|[#=~<>].*|n/?a|null|unknown|[-–—]|(.{0,3}|(about|approx\\.?|ca\\.?|est\\.?) ?)\\d.*");
  private static final Pattern VALUE = Pattern.compile("(?iu)values?|results?|значение|значення");

  private final Header header;
  private final TableHints hints;
  private final boolean weighs;
  private final List<Integer> masses;
  private final List<Integer> measured;
  private final List<Integer> units;
  private @Nullable Cells previous;
  private @Nullable Cells lastWeighed;
  private boolean afterNote;
  private boolean ended;
  private boolean anyRow;

  Extent(Header header, TableHints hints, boolean weighs) {
    this.header = header;
    this.hints = hints;
    this.weighs = weighs;
    masses = header.indices(Column::isMass);
    units = header.indices(column -> column == Column.MASS_UNIT);
    measured = header.indices(column -> column.dimension != null);
  }

  Kind next(Cells row) {
    Kind kind = classify(row);
    afterNote = kind == Kind.NOTE;
    if (kind == Kind.ROW
        && !masses.isEmpty()
        && !row.get(masses.get(masses.size() - 1)).isEmpty()) {
      lastWeighed = row;
    }
    previous = row;
    anyRow |= kind == Kind.ROW;
    return kind;
  }

  boolean followsTotal() {
    return lastWeighed != null && RowNames.callsItselfTotal(lastWeighed);
  }

  boolean hasNumberUnderMass(Cells row) {
    for (int column : masses) {
      if (HeaderSearch.isNumber(row.get(column))) {
        return true;
      }
    }
    return false;
  }

  private Kind classify(Cells row) {
    for (Map.Entry<String, TableHints.Lines> role : hints.roles().entrySet()) {
      if (role.getValue().has(row.line())) {
        return Kind.ROW;
      }
    }
    if (ended || (hints.rows() != null && !hints.rows().has(row.line()))) {
      return Kind.OUTSIDE;
    }
    if (header.isRepeatedIn(row) || (!anyRow && header.hasItsUnitsIn(row))) {
      return Kind.HEADINGS;
    }
    if (row.get(0).startsWith("#") && row.texts().stream().skip(1).allMatch(String::isEmpty)) {
      return Kind.NOTE;
    }
    String unit = units.isEmpty() ? "" : row.get(units.get(0));
    if (!unit.isEmpty() && UnitNames.find(unit, Dimension.LENGTH) != null) {
      return Kind.NOTE;
    }
    return weighs && hasOnlyWords(row) ? ofWords(row) : Kind.ROW;
  }

  private boolean hasOnlyWords(Cells row) {
    boolean words = false;
    for (int column : measured) {
      String cell = row.get(column);
      if (cell.isEmpty()) {
        continue;
      }
      if (Character.isDigit(cell.charAt(0)) || HeaderSearch.isNumber(cell)) {
        return false;
      }
      words |= !MISSING_VALUE.matcher(cell).matches();
    }
    return words;
  }

  private Kind ofWords(Cells row) {
    boolean same =
        header.rows().stream()
            .anyMatch(
                own -> measured.stream().allMatch(i -> own.get(i).equalsIgnoreCase(row.get(i))));
    // OpenVSP lists the same mass once more, by slices.
    if (same && !row.get(0).equals("Slice")) {
      return Kind.HEADINGS;
    }
    List<String> words =
        measured.stream()
            .map(row::get)
            .filter(cell -> !cell.isEmpty() && !MISSING_VALUE.matcher(cell).matches())
            .distinct()
            .toList();
    boolean apart =
        previous == null
            || afterNote
            || row.line() > previous.line() + 1
            || RowNames.callsItselfTotal(previous);
    boolean heads =
        masses.stream()
            .map(row::get)
            .anyMatch(cell -> VALUE.matcher(cell).matches() || isMeasure(cell));
    if (anyRow
        && (heads
            || (words.size() >= 2
                && ((apart && !afterNote) || words.stream().anyMatch(Extent::isMeasure))))) {
      ended = hints.rows() == null;
      return ended ? Kind.OUTSIDE : Kind.ROW;
    }
    // One word in every cell, such as END, is a rule under the table.
    List<String> filled = row.texts().stream().filter(text -> !text.isEmpty()).toList();
    boolean alone = filled.stream().distinct().count() == 1;
    return (apart && anyRow) || alone ? Kind.NOTE : Kind.ROW;
  }

  /** Whether a cell stands for a number, although it is none. */
  static boolean isMissingValue(String cell) {
    return MISSING_VALUE.matcher(cell).matches();
  }

  private static boolean isMeasure(String cell) {
    Heading heading = Heading.read(cell, true);
    return heading != null && heading.column().dimension != null;
  }
}
