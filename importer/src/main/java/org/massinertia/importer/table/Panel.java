package org.massinertia.importer.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.sheet.Cells;
import org.massinertia.importer.sheet.Sheet;

/**
 * The part of a worksheet that is the table, where something else stands beside it: inputs or other
 * sums, which are cut off, or the table's own second half, which is read below the first.
 *
 * @param first the table's first column; those before it are read as empty
 * @param width how many columns the table has, from the left edge of the sheet
 * @param shift how many columns to the right the second half stands; 0 if there is none
 * @param headings the last row of the headings, if there is a second half
 */
record Panel(Sheet whole, int first, int width, int shift, int headings) implements Sheet {
  /** Added to the row numbers of the second half, since a row has one number and one role. */
  static final int SECOND_HALF = 1000;

  private static final int FEWEST_HEADINGS = 3;

  /** Null unless a row begins with words side by side, and has numbers only beyond a gap. */
  static @Nullable Panel leftOfNumbers(Sheet sheet, Cells row) {
    int start = 0;
    while (start < row.size() && row.get(start).isEmpty()) {
      start++;
    }
    int end = start;
    for (; !row.get(end).isEmpty(); end++) {
      if (HeaderSearch.isNumber(row.get(end))) {
        return null;
      }
    }
    return end - start >= FEWEST_HEADINGS && HeaderSearch.numbersIn(row) > 0
        ? new Panel(sheet, 0, end, 0, 0)
        : null;
  }

  /** Null unless a row has numbers, then a gap, then only words, of which one heads a mass. */
  static @Nullable Panel rightOfNumbers(Sheet sheet, Cells row) {
    int start = row.size();
    while (start > 0 && !HeaderSearch.isNumber(row.get(start - 1))) {
      start--;
    }
    if (start == 0) {
      return null;
    }
    while (!row.get(start).isEmpty()) {
      start++;
    }
    List<String> words = row.texts().stream().skip(start).filter(text -> !text.isEmpty()).toList();
    return words.size() >= FEWEST_HEADINGS
            && words.stream()
                .map(text -> Heading.read(text, true))
                .anyMatch(heading -> heading != null && heading.column().isMass())
        ? new Panel(sheet, start + 1, row.size(), 0, 0)
        : null;
  }

  /** Null unless the same headings stand twice, each time with names of their own before them. */
  static @Nullable Panel ofHalves(Sheet sheet, Header header, List<Cells> rows) {
    List<Integer> masses = header.indices(Column::isMass);
    if (masses.isEmpty() || rows.get(rows.size() - 1).line() >= SECOND_HALF) {
      return null;
    }
    int mass = masses.get(0);
    int shift = header.texts().lastIndexOf(header.text(mass)) - mass;
    if (mass == 0
        || shift <= mass
        || !IntStream.range(0, shift)
            .allMatch(
                i ->
                    header.text(i).equals(header.text(i + shift))
                        || (header.text(i + shift).isEmpty() && i > mass))) {
      return null;
    }
    List<String> left = names(rows, header, mass);
    List<String> right = names(rows, header, mass + shift);
    return right.size() > 1 && 4 * right.stream().filter(left::contains).count() < right.size()
        ? new Panel(sheet, 0, shift, shift, header.lastLine())
        : null;
  }

  private static List<String> names(List<Cells> rows, Header header, int mass) {
    return rows.stream()
        .filter(row -> row.line() > header.lastLine() && HeaderSearch.isNumber(row.get(mass)))
        .map(row -> row.get(mass - 1))
        .filter(
            name ->
                !name.isEmpty()
                    && !HeaderSearch.isNumber(name)
                    && RowNames.label(name) == Item.Label.NONE)
        .toList();
  }

  static boolean hasHalves(Sheet sheet) {
    return sheet instanceof Panel panel && panel.shift > 0;
  }

  /** What the reading says of it. */
  String note() {
    if (first > 0) {
      return "What stands outside the columns "
          + Cells.letter(first)
          + " to "
          + Cells.letter(width - 1)
          + " is no part of the table.";
    }
    return shift == 0
        ? "What stands to the right of column "
            + Cells.letter(width - 1)
            + " is no part of the table."
        : "The table goes on in the columns "
            + Cells.letter(shift)
            + " to "
            + Cells.letter(shift + width - 1)
            + ", whose row 7 is called "
            + (SECOND_HALF + 7)
            + " here, and so on.";
  }

  @Override
  public String name() {
    return whole.name();
  }

  @Override
  public void visit(Predicate<Cells> visitor) {
    boolean[] goesOn = {true};
    Predicate<Cells> filled =
        row -> {
          goesOn[0] = row.texts().stream().allMatch(String::isEmpty) || visitor.test(row);
          return goesOn[0];
        };
    whole.visit(row -> filled.test(cut(row, 0, row.line())));
    if (shift > 0 && goesOn[0]) {
      whole.visit(
          row -> row.line() <= headings || filled.test(cut(row, shift, SECOND_HALF + row.line())));
    }
  }

  // The formulas of two halves name cells that have moved, so only the values tell their totals.
  private Cells cut(Cells row, int from, int line) {
    BitSet stored = row.stored().get(from, from + width);
    Cells.Marks marks = row.marks();
    return new Cells(
        line,
        IntStream.range(from, from + width).mapToObj(i -> i < first ? "" : row.get(i)).toList(),
        stored,
        new Cells.Marks(
            shift > 0 ? Map.of() : marks.formulas(),
            moved(marks.suffixes(), from),
            moved(marks.indents(), from),
            marks.group()));
  }

  private static <T> Map<Integer, T> moved(Map<Integer, T> byColumn, int by) {
    Map<Integer, T> moved = new HashMap<>();
    byColumn.forEach((column, value) -> moved.put(column - by, value));
    return moved;
  }
}
