package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.sheet.Cells;

/**
 * The headings of a table: one row, or two where units or axes stand below the names.
 *
 * @param texts of every column, recognised or not
 * @param headings by the index of the column
 * @param rows as they stand in the file
 */
record Header(List<String> texts, SortedMap<Integer, Heading> headings, List<Cells> rows) {
  private static final Pattern NO_UNIT =
      Pattern.compile("(?iu)[(\\[]?(-|–|%|pcs?|ea|шт)?\\.?[)\\]]?");
  private static final Pattern NAME_AND_UNIT = Pattern.compile("([^,(\\[]*+)(.*)");

  static Header of(Cells row) {
    SortedMap<Integer, Heading> headings = new TreeMap<>();
    for (int i = 0; i < row.size(); i++) {
      Heading heading = Heading.parse(row.get(i));
      if (heading != null) headings.put(i, heading);
    }
    return new Header(row.texts(), headings, List.of(row));
  }

  /** Two rows as one; a cell above spreads over the empty ones to its right, as merged cells do. */
  static Header of(Cells upper, Cells lower) {
    List<String> texts = new ArrayList<>();
    SortedMap<Integer, Heading> headings = new TreeMap<>();
    String above = "";
    for (int i = 0; i < Math.max(upper.size(), lower.size()); i++) {
      String below = NO_UNIT.matcher(lower.get(i)).matches() ? "" : lower.get(i);
      if (!upper.get(i).isEmpty() || below.isEmpty()) above = upper.get(i);
      Heading heading = below.isEmpty() ? Heading.parse(above) : joined(above, below);
      if (heading != null) headings.put(i, heading);
      texts.add(heading != null ? heading.text() : (above + " " + below).strip());
    }
    return new Header(texts, headings, List.of(upper, lower));
  }

  private static @Nullable Heading joined(String above, String below) {
    Matcher upper = NAME_AND_UNIT.matcher(above);
    if (!upper.matches()) return null;
    Heading whole =
        Heading.parse((upper.group(1).strip() + " " + below + " " + upper.group(2)).strip());
    if (whole != null && whole.isSound()) return whole;
    Heading withUnit = Heading.parse((below + " " + upper.group(2)).strip());
    if (withUnit != null && withUnit.isSound()) return withUnit;
    Heading alone = Heading.parse(below);
    return alone != null ? alone : whole;
  }

  int lastLine() {
    return rows.get(rows.size() - 1).line();
  }

  Set<Column> columns() {
    return headings.values().stream().map(Heading::column).collect(Collectors.toSet());
  }

  /** Higher for more columns understood, then for more units. */
  int score() {
    return 1000
            * (int)
                headings.values().stream()
                    .filter(Heading::isSound)
                    .map(Heading::column)
                    .distinct()
                    .count()
        + 100 * columns().size()
        + (int) headings.values().stream().filter(heading -> heading.unit() != null).count();
  }

  /** Whether a row repeats the headings, as printed tables do on each page. */
  boolean isRepeatedIn(Cells row) {
    for (Cells own : rows) if (own.texts().equals(row.texts())) return true;
    return false;
  }

  /** Whether a row only says again the units that the headings carry. */
  boolean hasItsUnitsIn(Cells row) {
    return IntStream.range(0, row.size())
        .allMatch(
            i -> {
              Heading heading = headings.get(i);
              return NO_UNIT.matcher(row.get(i)).matches()
                  || (heading != null
                      && heading.unit() != null
                      && heading.unit().equals(Heading.unit(row.get(i), heading.column())));
            });
  }
}
