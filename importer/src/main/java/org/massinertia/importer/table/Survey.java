package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.reading.Faults;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.sheet.Cells;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Finding;

/** All that the steps which work out a table's columns have before them. */
final class Survey {
  final ModelFile file;
  final Header header;
  final Sample sample;
  final Preamble preamble;
  final List<Field> fields = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final Faults faults = new Faults();
  private final HeaderSearch.Found found;
  private final Consumer<Finding> findings;

  Survey(ModelFile file, HeaderSearch.Found found, Purpose purpose, Consumer<Finding> findings) {
    this.file = file;
    this.findings = findings;
    header = found.header();
    this.found = found;
    preamble = Preamble.of(found.titles());
    if (found.sheet() instanceof Panel panel) {
      notes.add(panel.note());
    }
    sample =
        new Sample(
            found.sheet(),
            header,
            new Extent(header, file.table(), purpose.weighs()),
            file.table());
    int width =
        Math.max(
            header.texts().size(),
            Math.min(1000, sample.rows.stream().mapToInt(Cells::size).max().orElse(0)));
    for (int i = 0; i < width; i++) {
      fields.add(new Field(i, header.text(i), header.headings().get(i)));
    }
    file.table().columns().forEach(this::choose);
    faults.refuseIfAny();
    Boolean aboutOrigin = file.table().inertiaAboutOrigin();
    for (Field field : with(WeightCells.INERTIA::contains)) {
      field.aboutOrigin = aboutOrigin == null ? field.aboutOrigin : aboutOrigin;
      field.basis += field.aboutOrigin ? "; about the origin" : "";
    }
  }

  private void choose(String role, String name) {
    int index = header.find(name);
    if (index >= 0 && index < fields.size() && !fields.get(index).chosen) {
      fields.get(index).chosen = true;
      fields.get(index).basis = "project file";
    } else if (!name.equalsIgnoreCase("none")) {
      faults.add(
          Code.UNKNOWN_COLUMN,
          where(),
          "The column "
              + Words.quote(name)
              + " for \""
              + role
              + "\" "
              + (index >= 0 && index < fields.size()
                  ? "has another role already."
                  : "is not in the table."),
          "Give a letter in capitals, or one of the headings: "
              + fields.stream()
                  .filter(field -> !field.text.isEmpty())
                  .limit(30)
                  .map(Field::label)
                  .collect(Collectors.joining(", "))
              + ".");
    }
  }

  List<Field> with(Predicate<Column> role) {
    return fields.stream().filter(field -> field.role != null && role.test(field.role)).toList();
  }

  List<Field> all(Column role) {
    return with(column -> column == role);
  }

  @Nullable Field first(Column role) {
    return all(role).stream().findFirst().orElse(null);
  }

  /** Whether a role may still be given to a column on the sheet's evidence. */
  boolean isOpen(Column role) {
    return first(role) == null && !file.table().columns().containsKey(role.key());
  }

  /** The columns of numbers that have no role yet. */
  List<Field> spare() {
    return fields.stream()
        .filter(field -> field.role == null && !field.explained && sample.isNumeric(field.index))
        .limit(40)
        .toList();
  }

  String where() {
    return where(header.lastLine());
  }

  String where(int line) {
    return found.where(file, line);
  }

  void warn(Code code, String message) {
    findings.accept(Finding.warning(code, where(), message));
  }

  /** With its letter, and the nearest text above it, which may name a loading or an issue. */
  String describe(Field field) {
    String above = "";
    List<Cells> titles = found.titles();
    Cells title = titles.isEmpty() ? null : titles.get(titles.size() - 1);
    if (title != null
        && HeaderSearch.numbersIn(title) == 0
        && title.texts().stream().filter(text -> !text.isEmpty()).count() > 1) {
      for (int i = field.index; i >= 0 && above.isEmpty(); i--) {
        above = title.get(i);
      }
    }
    return Cells.letter(field.index) + " (" + Words.quote((above + " " + field.text).strip()) + ")";
  }

  static String setting(Column role, Field field) {
    return "table: {columns: {" + role.key() + ": " + Cells.letter(field.index) + "}}";
  }
}
