package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.reading.TableHints;
import org.massinertia.importer.sheet.Cells;
import org.massinertia.importer.sheet.Sheet;
import org.massinertia.importer.text.DecimalMark;
import org.massinertia.importer.text.Numbers;
import org.massinertia.importer.text.Quantity;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Refusal;

/**
 * Finds the sheet, the separator and the row at which a table begins: those that give the best
 * headings with numbers under them.
 */
final class HeaderSearch {
  /**
   * The headings, and the title rows above them.
   *
   * @param run how many numbers follow under the mass, up to three
   */
  record Found(Sheet sheet, Header header, List<Cells> titles, int run, boolean oneOfSeveral) {
    /** For messages; it names the sheet where another could have been meant. */
    String where(ModelFile file, int line) {
      return file.at(line).describe()
          + (oneOfSeveral ? " (sheet " + Words.quote(sheet.name()) + ")" : "");
    }

    boolean isPlaced() {
      return run > 0
          && header.columns().stream()
              .anyMatch(column -> column.isPosition() || column.isStructure());
    }
  }

  private static final int ENOUGH_NUMBERS = 3;
  private static final int MOST_PANELS = 4;
  private static final Pattern SHEET_NAME =
      Pattern.compile("(?iu)mass|weigh|balance|w&b|\\bcg|масс|мас[аи]|вес|ваг");

  private final ModelFile file;
  private final Purpose purpose;
  private final TableHints hints;
  private final TopRows tops;
  private final Map<String, Optional<Heading>> parsed = new HashMap<>();

  private HeaderSearch(ModelFile file, Purpose purpose) {
    this.file = file;
    this.purpose = purpose;
    hints = file.table();
    tops = new TopRows(file);
  }

  static Found find(ModelFile file, Purpose purpose, Consumer<Finding> findings) {
    return new HeaderSearch(file, purpose).find(findings);
  }

  private Found find(Consumer<Finding> findings) {
    List<Found> candidates = new ArrayList<>();
    Map<Sheet, List<Cells>> unparted = new LinkedHashMap<>();
    Refusal failure = null;
    for (Sheet sheet : tops.sheets()) {
      if (sheet.losesEmptyCells()
          && candidates.stream()
              .anyMatch(found -> !found.sheet().losesEmptyCells() && fits(found))) {
        break;
      }
      List<Cells> top = new ArrayList<>();
      try {
        tops.read(sheet, top);
      } catch (Refusal refusal) {
        // A wrong separator may well break the quoting; the right one will tell if it is really
        // broken.
        if (!sheet.name().isEmpty() || refusal.faults().get(0).is(Code.TOO_LARGE)) {
          throw refusal;
        }
        failure = failure == null ? refusal : failure;
      }
      if (sheet.name().isEmpty() && top.stream().allMatch(row -> row.size() == 1)) {
        unparted.put(sheet, top);
      } else {
        bestOfPanels(sheet, top).ifPresent(candidates::add);
      }
    }
    // Under a separator that a text lacks, every row looks like a heading, which is slow to find
    // out.
    if (candidates.stream().noneMatch(this::fits)) {
      unparted.forEach((sheet, top) -> bestOfPanels(sheet, top).ifPresent(candidates::add));
    }
    List<Found> fit = candidates.stream().filter(this::fits).toList();
    if (fit.isEmpty()) {
      throw failure != null && candidates.isEmpty() ? failure : noHeadings(candidates);
    }
    Found chosen =
        fit.stream()
            .max(
                Comparator.comparing((Found found) -> Preamble.of(found.titles()).isOwnStatement())
                    .thenComparing(found -> found.run() > 0)
                    .thenComparing(Found::isPlaced)
                    .thenComparing(found -> found.run() > 1)
                    .thenComparing(found -> SHEET_NAME.matcher(found.sheet().name()).find())
                    // Of several budgets the first is as a rule the summary.
                    .thenComparingInt(
                        found ->
                            found.isPlaced() || found.sheet().name().isEmpty()
                                ? found.header().score()
                                : 0))
            .orElseThrow();
    if (!chosen.sheet().name().isEmpty()
        && fit.size() > 1
        && !Preamble.of(chosen.titles()).isOwnStatement()) {
      findings.accept(
          Finding.warning(
              Code.OTHER_SHEETS,
              file.name(),
              "Of "
                  + file.name()
                  + " only the sheet "
                  + Words.quote(chosen.sheet().name())
                  + " was read. These hold tables too, and count for nothing: "
                  + fit.stream()
                      .filter(found -> !found.sheet().name().equals(chosen.sheet().name()))
                      .map(found -> Words.quote(found.sheet().name()))
                      .collect(Collectors.joining(", "))
                  + ". Choose one with --sheet, or with table: {sheet: NAME}."));
      return new Found(chosen.sheet(), chosen.header(), chosen.titles(), chosen.run(), true);
    }
    return chosen;
  }

  private boolean fits(Found found) {
    Set<Column> columns = EnumSet.noneOf(Column.class);
    columns.addAll(found.header().columns());
    boolean sure = found.header().headings().values().stream().filter(Heading::exact).count() >= 2;
    // Names need no heading where masses stand beside them.
    if (found.run() > (hints.rows() == null ? 1 : 0) && found.header().texts().size() > 1) {
      columns.add(Column.NAME);
    }
    return (sure || found.run() > 0) && purpose.suffices().test(columns);
  }

  /** Numbers beside the headings hide them, or make words of another table look like headings. */
  private Optional<Found> bestOfPanels(Sheet sheet, List<Cells> top) {
    Optional<Found> whole = best(sheet, top);
    if (sheet.name().isEmpty() || !purpose.weighs()) {
      return whole;
    }
    Found plain = whole.filter(this::fits).orElse(null);
    Optional<Found> right = rightOfInputs(sheet, top, plain);
    if (right.isPresent()) {
      return right;
    }
    if (plain != null && plain.header().rows().stream().allMatch(row -> numbersIn(row) == 0)) {
      // A column that the user names by its letter is of one half.
      Panel halves =
          hints.columns().getOrDefault(Column.MASS.key(), "").matches("[A-Z]{1,2}")
              ? null
              : Panel.ofHalves(sheet, plain.header(), top);
      return halves == null ? whole : best(halves);
    }
    return top.stream()
        .map(row -> Panel.leftOfNumbers(sheet, row))
        .filter(Objects::nonNull)
        .distinct()
        .limit(MOST_PANELS)
        .flatMap(panel -> best(panel).stream())
        .filter(found -> fits(found) && found.isPlaced() && found.run() == ENOUGH_NUMBERS)
        .filter(
            found -> plain == null || reachesIntoOthers(plain, found.header().texts().size(), top))
        .max(Comparator.comparingInt(found -> found.header().score()))
        .or(() -> whole);
  }

  /** A block of inputs to the left hides the headings, or lends its masses to the table's arms. */
  private Optional<Found> rightOfInputs(Sheet sheet, List<Cells> top, @Nullable Found plain) {
    return top.stream()
        .filter(
            row ->
                plain == null
                    || (row.line() > plain.header().lastLine()
                        && row.line() < plain.header().lastLine() + Header.MOST_ROWS))
        .map(row -> Panel.rightOfNumbers(sheet, row))
        .filter(Objects::nonNull)
        .filter(
            panel ->
                plain == null
                    || plain.header().indices(Column::isPosition).stream()
                        .anyMatch(i -> i >= panel.first()))
        .distinct()
        .limit(MOST_PANELS)
        .flatMap(panel -> best(panel).stream())
        .filter(found -> fits(found) && found.isPlaced() && found.run() == ENOUGH_NUMBERS)
        .max(Comparator.comparingInt(found -> found.header().score()));
  }

  /** Whether it has headings beyond a width, but under none of them do numbers follow. */
  private static boolean reachesIntoOthers(Found found, int width, List<Cells> top) {
    List<Integer> beyond =
        found.header().indices(column -> column.dimension != null).stream()
            .filter(i -> i >= width)
            .toList();
    return !beyond.isEmpty()
        && top.stream()
            .filter(row -> row.line() > found.header().lastLine())
            .limit(ENOUGH_NUMBERS)
            .noneMatch(row -> beyond.stream().anyMatch(i -> isNumber(row.get(i))));
  }

  private Optional<Found> best(Panel panel) {
    List<Cells> top = new ArrayList<>();
    tops.read(panel, top);
    return best(panel, top);
  }

  private Optional<Found> best(Sheet sheet, List<Cells> top) {
    Found best = null;
    TableHints.Lines rows = hints.rows();
    for (int end = hints.columns().isEmpty() ? 1 : 0; end <= top.size(); end++) {
      // Rows that the user gives may begin with the headings.
      if (end > 0 && rows != null && top.get(end - 1).line() > rows.first()) {
        break;
      }
      Found here = null;
      for (int count = Math.min(end, 1); count <= Math.min(end, Header.MOST_ROWS); count++) {
        Found found = candidate(sheet, top, end - count, end);
        if (found != null && (here == null || found.header().score() > here.header().score())) {
          here = found;
        }
      }
      if (here != null && (best == null || isBetter(here, best))) {
        best = here;
      }
    }
    return Optional.ofNullable(best);
  }

  private @Nullable Found candidate(Sheet sheet, List<Cells> top, int start, int end) {
    List<Cells> rows = top.subList(start, end);
    // Most rows are items: a heading has few numbers beside it, and none under it.
    for (Cells row : rows) {
      long numbers = numbersIn(row);
      if (numbers > 0
          && 2 * numbers >= row.texts().stream().filter(text -> !text.isEmpty()).count()) {
        return null;
      }
    }
    if (rows.size() > 1 && isTitle(rows.get(0), rows.get(1))) {
      return null;
    }
    Header header =
        Header.of(
                rows,
                text ->
                    parsed
                        .computeIfAbsent(
                            text, key -> Optional.ofNullable(Heading.read(key, purpose.weighs())))
                        .orElse(null))
            .with(hints);
    List<Integer> measured = header.indices(column -> column.dimension != null);
    if (header.headings().isEmpty()
        || rows.stream()
            .anyMatch(row -> measured.stream().anyMatch(i -> isRoughNumber(row.get(i))))) {
      return null;
    }
    if (header.headings().size() < 2 && rows.stream().anyMatch(row -> numbersIn(row) > 0)) {
      return null;
    }
    // A first item whose mass is "#REF!" or "about 5" is no second row of headings.
    if (rows.size() > 1
        && header.indices(Column::isMass).stream()
            .map(rows.get(rows.size() - 1)::get)
            .anyMatch(cell -> cell.length() > 1 && Extent.isMissingValue(cell))) {
      return null;
    }
    int run = 0;
    for (int column : header.indices(Column::isMass)) {
      run = Math.max(run, run(top.subList(end, top.size()), column));
    }
    return new Found(sheet, header, List.copyOf(top.subList(0, start)), run, false);
  }

  // A lone text over the first heading is about the whole table.
  private static boolean isTitle(Cells row, Cells below) {
    int[] filled = IntStream.range(0, row.size()).filter(i -> !row.get(i).isEmpty()).toArray();
    return filled.length == 1
        && IntStream.range(0, filled[0]).allMatch(i -> below.get(i).isEmpty());
  }

  private int run(List<Cells> below, int column) {
    int numbers = 0;
    int texts = 0;
    for (Cells row : below) {
      String cell = row.get(column);
      if (cell.isEmpty() || (hints.rows() != null && !hints.rows().has(row.line()))) {
        continue;
      }
      if (isNumber(cell) || cell.startsWith("=")) {
        numbers++;
      } else if (Heading.read(cell, true) != null
          || (numbers == 0
              && !Extent.isMissingValue(cell)
              && numbersIn(row) == 0
              && row.texts().stream().filter(text -> text.length() > 3).count() > 2)
          || (cell.length() > 3 && ++texts > 2)) {
        break;
      }
      if (numbers == ENOUGH_NUMBERS) {
        break;
      }
    }
    return numbers;
  }

  private boolean isBetter(Found later, Found best) {
    Header header = later.header();
    if (fits(later) != fits(best)) {
      return fits(later);
    }
    boolean sameStart = later.titles().size() < best.titles().size() + best.header().rows().size();
    if (sameStart || best.run() == 0) {
      // A row of units below the headings leaves the numbers in their place.
      return header.score() > best.header().score()
          || (later.run() > 0
              && best.run() == 0
              && (!sameStart || (header.score() == best.header().score() && header.endsInUnits()))
              && (later.isPlaced()
                  || !best.header().columns().stream().anyMatch(Column::isStructure)));
    }
    if (hints.rows() != null || best.header().rows().isEmpty()) {
      return later.run() > 0 && header.score() >= best.header().score();
    }
    if (later.run() == 0) {
      return false;
    }
    if (later.isPlaced() != best.isPlaced()) {
      return later.isPlaced();
    }
    boolean sameTable =
        header.indices(Column::isMass).equals(best.header().indices(Column::isMass));
    if (best.run() == 1 && later.run() > 1 && !sameTable) {
      return true;
    }
    return header.score() >= best.header().score() + (sameTable || !later.isPlaced() ? 2000 : 1000);
  }

  private Refusal noHeadings(List<Found> candidates) {
    String known =
        candidates.stream()
            .max(Comparator.comparingInt(found -> found.header().score()))
            .map(
                found ->
                    " In line "
                        + found.header().lastLine()
                        + " only these are known: "
                        + found.header().headings().values().stream()
                            .limit(12)
                            .map(heading -> Words.quote(heading.text()))
                            .collect(Collectors.joining(", "))
                        + ".")
            .orElse("");
    return new Refusal(
        Code.NO_HEADINGS,
        file.name(),
        "No row with the headings of such a table was found." + known,
        purpose.advice());
  }

  /** Also "~40 lb", which has the unit of a mass but is no heading. */
  private static boolean isRoughNumber(String text) {
    return isNumber(
        !text.isEmpty() && "~≈<>".indexOf(text.charAt(0)) >= 0 ? text.substring(1).strip() : text);
  }

  /** With or without a unit. */
  static boolean isNumber(String text) {
    if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
      return false;
    }
    Quantity typed = Quantity.split(Footnotes.strip(text));
    return (Numbers.parse(typed.number(), DecimalMark.POINT) != null
            || Numbers.parse(typed.number(), DecimalMark.COMMA) != null)
        && (typed.unit().isEmpty() || typed.unit().equals("%") || HeadingUnit.isUnit(typed.unit()));
  }

  static long numbersIn(Cells row) {
    long count = 0;
    for (String text : row.texts()) {
      count += isNumber(text) ? 1 : 0;
    }
    return count;
  }
}
