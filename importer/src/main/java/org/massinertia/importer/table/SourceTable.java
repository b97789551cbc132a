package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.reading.Faults;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.reading.Reading;
import org.massinertia.importer.reading.TableHints;
import org.massinertia.importer.sheet.Cells;
import org.massinertia.importer.sheet.Sheet;
import org.massinertia.importer.text.Dimension;
import org.massinertia.importer.text.Numbers;
import org.massinertia.importer.text.TextFile;
import org.massinertia.importer.text.UnitNames;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.passport.TableReading;
import org.massinertia.model.passport.Unit;
import org.massinertia.model.passport.Units;

/** A table whose columns are known by meaning and unit. */
final class SourceTable {
  private static final Pattern REMARKS =
      Pattern.compile(
          "(?iu)notes?|comments?|remarks?|примечани[ея]|примітк[аи]|#|no\\.?|№( ?п/п| ?з/п)?");

  final ModelFile file;
  final Faults faults = new Faults();
  final RowLedger ledger = new RowLedger(this);
  final Survey survey;

  private final Sheet sheet;
  private final Header header;
  private final Purpose purpose;
  private Reading reading;
  private final Map<Column, Field> fields = new EnumMap<>(Column.class);
  private final int[] positions = new int[Column.values().length];
  private final List<Field> others = new ArrayList<>();
  private final Set<Code> noted = new HashSet<>();
  private final Map<String, String> sharedTexts = new HashMap<>();
  private final Map<Map<String, String>, Map<String, String>> sharedAttributes = new HashMap<>();
  private final TableNumbers numbers;
  private int lastHeadings;

  @SuppressWarnings("EnumOrdinal")
  SourceTable(ModelFile file, Reading reading, Purpose purpose) {
    this.file = file;
    this.reading = reading;
    this.purpose = purpose;
    HeaderSearch.Found found = HeaderSearch.find(file, purpose, reading::report);
    sheet = found.sheet();
    survey = new Survey(file, found, purpose, this::report);
    ColumnRoles.settle(survey, purpose.weighs());
    ColumnUnits.settle(survey);
    Arrays.fill(positions, -1);
    SortedMap<Integer, Heading> settled = new TreeMap<>();
    for (Field field : survey.fields) {
      if (field.role != null) {
        fields.put(field.role, field);
        positions[field.role.ordinal()] = field.index;
        settled.put(field.index, new Heading(field.text, field.role, field.unit, "", true));
      } else if (!field.text.isEmpty()) {
        others.add(field);
      }
    }
    header = new Header(found.header().texts(), settled, found.header().rows());
    numbers =
        new TableNumbers(
            this, sheet, header.lastLine(), header.indices(column -> column.dimension != null));
    TextFile.codePageFinding(file.name(), sheet.charset()).ifPresent(reading::report);
  }

  /** Hands over the rows of the table; a fault in one is noted and the next is read. */
  void forEach(Consumer<Row> visitor) {
    int[] count = {0};
    Extent extent = new Extent(header, file.table(), purpose.weighs());
    RowWidths widths = new RowWidths(this, sheet, header);
    UnitChanges units = new UnitChanges(this);
    sheet.visit(
        cells -> {
          if (cells.line() <= header.lastLine()) {
            above(cells, extent);
            return true;
          }
          Extent.Kind kind = extent.next(cells);
          units.next(cells, kind == Extent.Kind.ROW);
          switch (kind) {
            case HEADINGS -> {
              ledger.set(cells.line(), RowRole.HEADING);
              lastHeadings = cells.line();
            }
            case NOTE -> note(cells, extent);
            case OUTSIDE -> outside(cells, extent);
            case ROW -> {
              if (++count[0] > Sheet.MOST_ROWS) {
                throw Sheet.tooManyRows(file);
              }
              row(cells, widths, visitor);
            }
          }
          return true;
        });
    if (count[0] == 0) {
      throw new Refusal(
          Code.EMPTY_TABLE,
          where(header.lastLine()),
          "No row follows the headings.",
          "Fill the table in.");
    }
  }

  private void row(Cells cells, RowWidths widths, Consumer<Row> visitor) {
    RowRole chosen = chosenRole(cells.line());
    ledger.set(cells.line(), chosen == null ? RowRole.ITEM : chosen);
    if (chosen == null || chosen == RowRole.ITEM || chosen.isSum()) {
      faults.check(
          () -> {
            widths.check(cells);
            visitor.accept(new Row(this, cells));
          });
    }
  }

  // Words under the mass, beside a name, may stand for a mass that is still unknown.
  private void note(Cells cells, Extent extent) {
    ledger.set(cells.line(), RowRole.NOTE);
    if (extent.hasNumberUnderMass(cells)
        || (!extent.followsTotal()
            && cells.texts().stream().filter(text -> !text.isEmpty()).count() > 1)) {
      ledger.leaveOut(
          cells.line(),
          RowRole.NOTE,
          cells.texts().stream().filter(text -> !text.isEmpty()).findFirst().orElse(""));
    }
  }

  private void above(Cells cells, Extent extent) {
    boolean heading = header.rows().stream().anyMatch(row -> row.line() == cells.line());
    ledger.set(cells.line(), heading ? RowRole.HEADING : RowRole.NOTE);
    if (!heading
        && file.table().rows() == null
        && (HeaderSearch.numbersIn(cells) >= 2 || extent.hasNumberUnderMass(cells))) {
      warnOnce(
          Code.ROWS_ABOVE_HEADINGS,
          header.lastLine(),
          "Rows above the headings of "
              + file.name()
              + " hold numbers, first in row "
              + cells.line()
              + ". They count as a title and weigh nothing.");
    }
  }

  private void outside(Cells cells, Extent extent) {
    ledger.set(cells.line(), RowRole.LEFT_OUT);
    if (extent.hasNumberUnderMass(cells)) {
      String name =
          Words.quote(
              cells.texts().stream().filter(text -> !text.isEmpty()).findFirst().orElse(""));
      if (file.table().rows() == null) {
        warnOnce(
            Code.SECOND_TABLE,
            cells.line(),
            "Below the weight table of "
                + file.name()
                + " stands another table, with "
                + name
                + " in row "
                + cells.line()
                + ". It was not added. If it belongs to the first, give all their rows with table: {rows: FIRST-LAST}, or each a node of its own if their columns or units differ.");
      } else if (noted.add(Code.OUTSIDE_ROWS)) {
        report(
            Finding.info(
                Code.OUTSIDE_ROWS,
                where(cells.line()),
                "Outside the rows that the project gives, "
                    + file.name()
                    + " has more numbers under the mass, first for "
                    + name
                    + " in row "
                    + cells.line()
                    + ". They were not added."));
      }
    }
  }

  /** The role that the user has given a row. */
  @Nullable RowRole chosenRole(int line) {
    if (file.table().roles().isEmpty()) {
      return null;
    }
    for (RowRole role : RowRole.CHOSEN) {
      TableHints.Lines lines = file.table().roles().get(role.key());
      if (lines != null && lines.has(line)) {
        return role;
      }
    }
    return null;
  }

  Sheet sheet() {
    return sheet;
  }

  boolean hasHalves() {
    return Panel.hasHalves(sheet);
  }

  /** The row in which the headings were last repeated. */
  int lastHeadings() {
    return lastHeadings;
  }

  boolean has(Column column) {
    return fields.containsKey(column);
  }

  boolean hasAny(List<Column> columns) {
    for (Column column : columns) {
      if (has(column)) {
        return true;
      }
    }
    return false;
  }

  @SuppressWarnings("EnumOrdinal") // It is asked some hundred times for each row.
  int position(Column column) {
    return positions[column.ordinal()];
  }

  @Nullable Field field(Column column) {
    return fields.get(column);
  }

  /** The size in SI of a cell's number, if the cell names no unit itself. */
  double scale(Column column, Cells cells) {
    Field field = fields.get(column);
    Dimension measure = column.measure();
    if (field == null || measure == null) {
      return field == null ? 1 : field.multiplier;
    }
    Column units =
        column.isMass()
            ? Column.MASS_UNIT
            : column.isPosition() && !column.isMoment() ? Column.LENGTH_UNIT : null;
    String named =
        units == null || (field.heading != null && field.heading.unit() != null)
            ? ""
            : cells.get(position(units));
    if (!named.isEmpty() && !Row.NOTHING.contains(named)) {
      return UnitNames.require(named, measure, where(cells.line())).si();
    }
    Unit shown =
        field.formatted
            ? UnitNames.find(cells.marks().suffixes().getOrDefault(field.index, ""), measure)
            : null;
    return shown != null ? shown.si() : field.unit == null ? 1 : field.unit.si();
  }

  /**
   * A value in SI, for a message, in its column's unit; but nothing metric in an imperial project.
   */
  String show(double value, Column column) {
    Field field = column == Column.MASS && !has(column) ? field(Column.TOTAL_MASS) : field(column);
    Unit unit =
        field != null && field.unit != null
            ? field.unit
            : column.isMass() ? file.units().mass() : file.units().length();
    Unit projects = projectsUnit(column);
    Unit shown = projects.isImperial() && !unit.isImperial() ? projects : unit;
    return Numbers.describe(value / shown.si()) + " " + shown.symbol();
  }

  private Unit projectsUnit(Column column) {
    Units units = reading.passport().units();
    if (column.isMoment()) {
      return new Unit(
          units.mass().symbol() + "·" + units.length().symbol(),
          units.mass().si() * units.length().si());
    }
    return column.isMass() ? units.mass() : units.length();
  }

  String label(Column column) {
    return Objects.requireNonNull(fields.get(column)).label();
  }

  TableNumbers numbers() {
    return numbers;
  }

  String where(int line) {
    return survey.where(line);
  }

  /** The cells of a row that no known heading names, by their headings. */
  Map<String, String> otherCells(Cells cells) {
    if (others.isEmpty()) {
      return Map.of();
    }
    Map<String, String> values = new LinkedHashMap<>(2 * others.size());
    for (Field field : others) {
      if (!cells.get(field.index).isEmpty()) {
        values.putIfAbsent(field.text, shared(cells.get(field.index)));
      }
    }
    return values;
  }

  /** Shows the reading, and says what takes no part in the calculation, lest it be misspelt. */
  void describe() {
    List<TableReading.Column> columns = new ArrayList<>();
    List<String> unused = new ArrayList<>();
    for (Field field : survey.fields) {
      boolean holdsNumbers = survey.sample.count(field.index) > 0;
      if (field.role == null
          && !field.explained
          && (field.text.isEmpty() ? holdsNumbers : !REMARKS.matcher(field.text).matches())) {
        unused.add(field.label());
      }
      if (field.role != null || holdsNumbers) {
        columns.add(
            new TableReading.Column(
                Cells.letter(field.index),
                field.text,
                field.role == null ? RowRole.LEFT_OUT.key() : field.role.key(),
                field.role == null || field.unit == null ? null : field.unit.symbol(),
                field.basis
                    + (field.role == null || field.unitBasis.isEmpty()
                        ? ""
                        : "; " + field.unitBasis)));
      }
    }
    if (!unused.isEmpty()) {
      report(
          Finding.info(
              Code.OTHER_COLUMNS,
              where(header.lastLine()),
              "These columns of "
                  + file.name()
                  + " change no mass, and are kept only as attributes for classes, schemes and queries:  "
                  + unused.stream().limit(30).collect(Collectors.joining(", "))
                  + "."));
    }
    ledger.reportLeftOut();
    List<TableReading.Rows> rows = ledger.ranges(survey.notes);
    reading.describe(
        new TableReading(
            file.name(),
            sheet.name().isEmpty() ? null : sheet.name(),
            List.copyOf(columns),
            rows,
            List.copyOf(survey.notes)));
  }

  /** One copy of a text that many rows repeat. */
  String shared(String text) {
    return sharedTexts.size() < 10_000
        ? sharedTexts.computeIfAbsent(text, key -> key)
        : sharedTexts.getOrDefault(text, text);
  }

  /** One small copy of the attributes that many rows have. */
  Map<String, String> sharedAttributes(Map<String, String> values) {
    if (values.size() <= 1) {
      return Map.copyOf(values);
    }
    return sharedAttributes.size() < 10_000
        ? sharedAttributes.computeIfAbsent(values, Collections::unmodifiableMap)
        : sharedAttributes.getOrDefault(values, values);
  }

  void reportTo(Reading other) {
    reading = other;
  }

  void report(Finding finding) {
    reading.report(finding);
  }

  /** Reports only the first finding of a kind, where a whole table would repeat it. */
  void warnOnce(Code code, int line, String message) {
    if (noted.add(code)) {
      reading.report(Finding.warning(code, where(line), message));
    }
  }
}
