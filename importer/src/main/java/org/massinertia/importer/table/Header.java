package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.reading.TableHints;
import org.massinertia.importer.sheet.Cells;
import org.massinertia.importer.text.Dimension;

/**
 * The headings of a table: one row, or up to three where units or axes stand above or below names.
 *
 * @param texts of every column, recognised or not
 * @param headings by the index of the column
 * @param rows as they stand in the file; none if the user has named the columns by their letters
 */
record Header(List<String> texts, SortedMap<Integer, Heading> headings, List<Cells> rows) {
  static final int MOST_ROWS = 3;

  /** A longer text above the headings is a title or a note. */
  private static final int LONGEST_ABOVE = 50;

  private static final Pattern NO_UNIT =
      Pattern.compile("(?iu)[(\\[]?(-|–|pcs?|ea|шт)?\\.?[)\\]]?");
  private static final Pattern UNITS_LABEL =
      Pattern.compile("(?iu)[(\\[]?(units?|ед\\.? ?изм)\\.?[)\\]:]?");
  private static final Pattern NAME_AND_UNIT = Pattern.compile("(?s)([^,(\\[]*+)(.*)");

  /** Rows as one; a cell above spreads over the empty ones to its right, as merged cells do. */
  static Header of(List<Cells> rows, Function<String, @Nullable Heading> parser) {
    List<String> texts = new ArrayList<>();
    SortedMap<Integer, Heading> headings = new TreeMap<>();
    String[] spread = new String[rows.size()];
    Arrays.fill(spread, "");
    int width = rows.stream().mapToInt(Cells::size).max().orElse(0);
    for (int i = 0; i < width; i++) {
      List<String> names = new ArrayList<>();
      String unit = "";
      for (int r = rows.size() - 1; r >= 0; r--) {
        String cell = rows.get(r).get(i);
        if (!cell.isEmpty() || names.isEmpty()) {
          spread[r] = cell;
        }
        String text = spread[r];
        if (rows.size() > 1
            && (NO_UNIT.matcher(text).matches()
                || (UNITS_LABEL.matcher(text).matches() && isRowOfUnits(rows.get(r))))) {
          continue;
        }
        if (rows.size() > 1 && (text.equals("%") || HeadingUnit.isUnit(text))) {
          unit = unit.isEmpty() ? text.replaceAll("[()\\[\\]]", "") : unit;
          spread[r] = "";
        } else if (!text.isEmpty() && (r == rows.size() - 1 || text.length() <= LONGEST_ABOVE)) {
          names.add(0, text);
        }
      }
      String own = String.join(" ", names);
      String suffix =
          unit.isEmpty()
                  || own.toLowerCase(Locale.ROOT)
                      .matches(".*[(\\[]" + Pattern.quote(unit.toLowerCase(Locale.ROOT)) + "[)\\]]")
              ? ""
              : " (" + unit + ")";
      String text = (own + suffix).strip();
      Heading heading = names.size() <= 1 ? parser.apply(text) : joined(names, suffix, parser);
      // A remark in a row of units must not cost the other columns theirs.
      if (heading == null && names.size() > 1 && isRowOfUnits(rows.get(rows.size() - 1))) {
        heading = parser.apply(String.join(" ", names.subList(0, names.size() - 1)) + suffix);
      }
      if (heading != null) {
        headings.put(i, heading.named(text));
      }
      texts.add(text);
    }
    return new Header(texts, headings, List.copyOf(rows));
  }

  boolean endsInUnits() {
    return !rows.isEmpty() && isRowOfUnits(rows.get(rows.size() - 1));
  }

  private static boolean isRowOfUnits(Cells row) {
    return row.texts().stream().anyMatch(HeadingUnit::isUnit);
  }

  private static @Nullable Heading joined(
      List<String> names, String unit, Function<String, @Nullable Heading> parser) {
    String below = names.get(names.size() - 1);
    String above = String.join(" ", names.subList(0, names.size() - 1));
    Matcher upper = NAME_AND_UNIT.matcher(above);
    if (!upper.matches()) {
      return null;
    }
    String suffix = unit.isEmpty() ? " " + upper.group(2) : unit;
    Heading whole = parser.apply((upper.group(1).strip() + " " + below + suffix).strip());
    Heading alone = parser.apply((below + suffix).strip());
    if (alone == null || !alone.isSound()) {
      alone = parser.apply(below + unit);
    }
    if (whole != null && whole.isSound() && (whole.exact() || alone == null)) {
      return whole;
    }
    // X says only the axis; what is measured along it stands above.
    if (alone != null && WeightCells.CENTRE.contains(alone.column())) {
      if (HeadingWords.isSize(above)) {
        return null;
      }
      if (whole != null
          && whole.column().measure() != null
          && whole.column().measure() != Dimension.MASS) {
        return whole;
      }
    }
    return alone != null ? alone : whole;
  }

  /** With the roles that the user has given, which no other column then has. */
  Header with(TableHints hints) {
    if (hints.columns().isEmpty()) {
      return this;
    }
    SortedMap<Integer, Heading> chosen = new TreeMap<>(headings);
    chosen.values().removeIf(heading -> hints.columns().containsKey(heading.column().key()));
    for (Column column : Column.values()) {
      int index = find(hints.columns().getOrDefault(column.key(), "none"));
      if (index >= 0) {
        HeadingUnit stated = HeadingUnit.of(HeadingWords.plain(text(index)));
        chosen.put(
            index,
            new Heading(
                text(index),
                column,
                stated.measure() == column.measure() ? stated.unit() : null,
                "",
                true));
      }
    }
    return new Header(texts, chosen, rows);
  }

  /** The column that has a heading or else a letter; -1 if there is none. */
  int find(String name) {
    if (name.equalsIgnoreCase("none")) {
      return -1;
    }
    for (int i = 0; i < texts.size(); i++) {
      if (texts.get(i).equalsIgnoreCase(name)) {
        return i;
      }
    }
    return name.matches("[A-Z]{1,2}|[a-z]") ? Cells.column(name) : -1;
  }

  String text(int column) {
    return column < texts.size() ? texts.get(column) : "";
  }

  int lastLine() {
    return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).line();
  }

  Set<Column> columns() {
    return headings.values().stream().map(Heading::column).collect(Collectors.toSet());
  }

  List<Integer> indices(Predicate<Column> wanted) {
    return headings.entrySet().stream()
        .filter(each -> wanted.test(each.getValue().column()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Higher for more columns understood, then for better known headings and for more units. */
  int score() {
    return 1000
            * (int)
                headings.values().stream()
                    .filter(Heading::isSound)
                    .map(Heading::column)
                    .distinct()
                    .count()
        + 100 * columns().size()
        + (int) headings.values().stream().filter(heading -> heading.unit() != null).count()
        + (int) headings.values().stream().filter(Heading::isAboutOrigin).count();
  }

  /** Whether a row repeats the headings, as printed tables do on each page. */
  boolean isRepeatedIn(Cells row) {
    for (Cells own : rows) {
      if (own.get(0).equals(row.get(0)) && own.texts().equals(row.texts())) {
        return true;
      }
    }
    return false;
  }

  /** Whether a row only says again the units that the headings carry. */
  boolean hasItsUnitsIn(Cells row) {
    return IntStream.range(0, row.size())
        .allMatch(
            i -> {
              Heading heading = headings.get(i);
              return NO_UNIT.matcher(row.get(i)).matches()
                  || row.get(i).equals("%")
                  || UNITS_LABEL.matcher(row.get(i)).matches()
                  || (heading != null
                      && heading.unit() != null
                      && heading.unit().equals(Heading.unit(row.get(i), heading.column())));
            });
  }
}
