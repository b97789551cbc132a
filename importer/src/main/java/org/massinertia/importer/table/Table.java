package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.reading.Faults;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.reading.Reading;
import org.massinertia.importer.sheet.Cells;
import org.massinertia.importer.sheet.Sheet;
import org.massinertia.importer.text.DecimalMark;
import org.massinertia.importer.text.Dimension;
import org.massinertia.importer.text.TextFile;
import org.massinertia.importer.text.UnitNames;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.passport.Unit;

/** A table whose columns are known by meaning and unit. */
final class Table {
  private static final Set<Column> NAMING =
      EnumSet.of(Column.NAME, Column.ITEM, Column.DESCRIPTION);
  private static final Pattern TITLE_UNIT =
      Pattern.compile(
          "(?iuU)(?:\\b(?:in|в|у|units?:?)\\s+|[(\\[,]\\s*)(\\p{L}++)(?=\\s*+(?:$|[)\\],.;]|and\\b|и\\b))");

  private static final Pattern REMARKS =
      Pattern.compile(
          "(?iu)notes?|comments?|remarks?|примечани[ея]|примітк[аи]|#|no\\.?|№( ?п/п| ?з/п)?");

  final ModelFile file;
  final Faults faults = new Faults();
  private final Sheet sheet;
  private final Header header;
  private final Reading reading;

  private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
  private final Map<Column, Double> scales = new EnumMap<>(Column.class);
  private final List<Integer> others = new ArrayList<>();
  private final Set<String> noted = new HashSet<>();
  private final Map<String, String> sharedTexts = new HashMap<>();
  private final Map<Map<String, String>, Map<String, String>> sharedAttributes = new HashMap<>();
  private final TableNumbers numbers;
  private int usualWidth;

  Table(ModelFile file, Reading reading, Predicate<Set<Column>> suffices, String advice) {
    this.file = file;
    this.reading = reading;
    HeaderSearch.Found found = HeaderSearch.find(file, suffices, advice, reading::report);
    sheet = found.sheet();
    header = found.header();
    header
        .headings()
        .forEach(
            (index, heading) -> {
              if (heading.isSound()) adopt(index, heading);
            });
    header
        .headings()
        .forEach(
            (index, heading) -> {
              if (!heading.isSound() && !has(heading.column())) refuseUnit(heading);
            });
    faults.refuseIfAny();
    for (int i = 0; i < header.texts().size(); i++)
      if (!positions.containsValue(i) && !header.texts().get(i).isEmpty()) others.add(i);
    numbers =
        new TableNumbers(
            this,
            sheet,
            header.lastLine(),
            positions.entrySet().stream()
                .filter(entry -> entry.getKey().dimension != null)
                .map(Map.Entry::getValue)
                .toList());
    TextFile.codePageFinding(file.name(), sheet.charset()).ifPresent(reading::report);
    noteUnstatedUnits(found.titles());
    if (found.titles().stream().anyMatch(row -> HeaderSearch.numbersIn(row) >= 2))
      warnOnce(
          "rows-above-headings",
          header.lastLine(),
          "Rows above the headings of "
              + file.name()
              + " hold numbers. They count as a title and weigh nothing.");
  }

  private void adopt(int index, Heading heading) {
    Column column = heading.column();
    if (has(column)) {
      Heading first = heading(column);
      boolean twoUnits =
          first.unit() != null && heading.unit() != null && !first.unit().equals(heading.unit());
      if (!twoUnits && !NAMING.contains(column))
        faults.add(
            "duplicate-column",
            where(header.lastLine()),
            "The columns "
                + Words.quote(first.text())
                + " and "
                + Words.quote(heading.text())
                + " mean the same.",
            "Remove one, or give it a heading that means nothing here, such as \"Note\".");
      return;
    }
    positions.put(column, index);
    Dimension measure = column.measure();
    Unit unit = heading.unit();
    scales.put(
        column, unit != null ? unit.si() : measure == null ? 1 : measure.scale(file.units()));
  }

  private void refuseUnit(Heading heading) {
    Dimension measure = Objects.requireNonNull(heading.column().measure());
    faults.add(
        "unknown-unit",
        where(header.lastLine()),
        "In the heading "
            + Words.quote(heading.text())
            + ", "
            + Words.quote(heading.strangeUnit())
            + " is not a unit of "
            + measure.noun()
            + ".",
        "Use " + measure.examples() + ", or rename the column.");
  }

  // Where the table speaks of other units than the project's, a column that names none is in doubt.
  private void noteUnstatedUnits(List<Cells> titles) {
    List<String> spoken = new ArrayList<>();
    for (Cells row : titles)
      for (String text : row.texts())
        TITLE_UNIT.matcher(text).results().forEach(unit -> spoken.add(unit.group(1)));
    for (Dimension dimension : List.of(Dimension.LENGTH, Dimension.MASS)) {
      Stream<@Nullable Unit> stated =
          positions.keySet().stream()
              .filter(column -> column.measure() == dimension && column != Column.THICKNESS)
              .map(column -> heading(column).unit());
      boolean other =
          Stream.concat(stated, spoken.stream().map(word -> UnitNames.find(word, dimension)))
              .anyMatch(unit -> unit != null && unit.si() != dimension.scale(file.units()));
      List<String> bare =
          positions.keySet().stream()
              .filter(
                  column ->
                      (column.measure() == dimension || column.measure() == Dimension.INERTIA)
                          && heading(column).unit() == null)
              .map(this::label)
              .toList();
      if (other && !bare.isEmpty()) {
        warnOnce(
            "unstated-unit",
            header.lastLine(),
            file.name()
                + " names other units, but none for "
                + String.join(", ", bare)
                + ". These were read in "
                + file.units().length().symbol()
                + " and "
                + file.units().mass().symbol()
                + "; write the unit in each heading.");
      }
    }
  }

  /** Hands over the rows below the headings; a fault in one is noted and the next is read. */
  void forEach(Consumer<Row> visitor) {
    int[] count = {0};
    sheet.visit(
        cells -> {
          if (cells.line() <= header.lastLine() || header.isRepeatedIn(cells) || isComment(cells))
            return true;
          if (count[0] == 0 && header.hasItsUnitsIn(cells)) return true;
          if (++count[0] > Sheet.MOST_ROWS) throw Sheet.tooManyRows(file);
          faults.check(
              () -> {
                checkWidth(cells);
                visitor.accept(new Row(this, cells));
              });
          return true;
        });
    if (count[0] == 0)
      throw new Refusal(
          "empty-table",
          where(header.lastLine()),
          "No row follows the headings.",
          "Fill the table in.");
  }

  private static boolean isComment(Cells cells) {
    return cells.get(0).startsWith("#") && cells.texts().stream().skip(1).allMatch(String::isEmpty);
  }

  // A separator within a cell moves every later number to another column.
  private void checkWidth(Cells cells) {
    int width = header.texts().size();
    boolean wide = false;
    for (int i = width; i < cells.size(); i++) wide |= !cells.get(i).isEmpty();
    // A separator at the end of every row does no harm; at the end of some, it was pushed there.
    if (cells.size() > width || usualWidth == 0 || usualWidth > width) {
      if (HeaderSearch.numbersIn(cells) >= 2) {
        wide |=
            usualWidth > 0 && cells.size() != usualWidth && sheet.usualMark() == DecimalMark.POINT;
        if (usualWidth == 0 && !wide) usualWidth = cells.size();
      }
    }
    if (sheet.name().isEmpty()
        && (wide
            || (sheet.losesEmptyCells()
                && cells.size() < width
                && HeaderSearch.numbersIn(cells) > 0))) {
      throw new Refusal(
          "ragged-row",
          where(cells.line()),
          "The row has "
              + cells.size()
              + " cells under "
              + width
              + " headings"
              + (usualWidth > width ? ", and earlier rows have " + usualWidth + "." : "."),
          sheet.losesEmptyCells()
              ? "Part the cells by tabs or semicolons, or write NA in empty ones."
              : "Put quotation marks around a cell that holds the separator, such as a decimal comma, or give each column a heading.");
    }
  }

  boolean has(Column column) {
    return positions.containsKey(column);
  }

  boolean hasAny(List<Column> columns) {
    return columns.stream().anyMatch(this::has);
  }

  int position(Column column) {
    return positions.getOrDefault(column, -1);
  }

  double scale(Column column) {
    return scales.getOrDefault(column, 1.0);
  }

  String label(Column column) {
    return Words.quote(heading(column).text());
  }

  private Heading heading(Column column) {
    return Objects.requireNonNull(header.headings().get(position(column)));
  }

  TableNumbers numbers() {
    return numbers;
  }

  String where(int line) {
    return file.at(line).describe();
  }

  /** The cells of a row that no known heading names, by their headings. */
  Map<String, String> otherCells(Cells cells) {
    if (others.isEmpty()) return Map.of();
    Map<String, String> values = new LinkedHashMap<>(2 * others.size());
    for (int index : others)
      if (!cells.get(index).isEmpty())
        values.putIfAbsent(header.texts().get(index), shared(cells.get(index)));
    return values;
  }

  /** Says which columns take no part in the calculation, lest one be misspelt. */
  void noteOtherColumns() {
    List<String> unused =
        others.stream()
            .map(header.texts()::get)
            .filter(text -> !REMARKS.matcher(text).matches())
            .toList();
    if (unused.isEmpty()) return;
    reading.report(
        Finding.info(
            "other-columns",
            where(header.lastLine()),
            "These columns of "
                + file.name()
                + " are not used in the calculation: "
                + unused.stream().limit(30).map(Words::quote).collect(Collectors.joining(", "))
                + "."));
  }

  /** One copy of a text that many rows repeat. */
  String shared(String text) {
    return sharedTexts.size() < 10_000
        ? sharedTexts.computeIfAbsent(text, key -> key)
        : sharedTexts.getOrDefault(text, text);
  }

  /** One small copy of the attributes that many rows have. */
  Map<String, String> sharedAttributes(Map<String, String> values) {
    if (values.size() <= 1) return Map.copyOf(values);
    return sharedAttributes.size() < 10_000
        ? sharedAttributes.computeIfAbsent(values, Collections::unmodifiableMap)
        : sharedAttributes.getOrDefault(values, values);
  }

  void report(Finding finding) {
    reading.report(finding);
  }

  /** Reports only the first finding of a kind, where a whole table would repeat it. */
  void warnOnce(String code, int line, String message) {
    if (noted.add(code)) reading.report(Finding.warning(code, where(line), message));
  }
}
