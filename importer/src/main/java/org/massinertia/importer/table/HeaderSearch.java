package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.sheet.Cells;
import org.massinertia.importer.sheet.Sheet;
import org.massinertia.importer.text.Numbers;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Refusal;

/**
 * Finds the sheet, the separator and the row at which a table begins: those that give the best
 * headings.
 */
final class HeaderSearch {
  /** The headings, and the title rows above them. */
  record Found(Sheet sheet, Header header, List<Cells> titles) {}

  private static final int MOST_TITLE_ROWS = 100;
  private static final int MOST_COLUMNS = 1000;

  private HeaderSearch() {}

  /** Finds the table; the advice says which headings one of its kind needs. */
  static Found find(
      ModelFile file, Predicate<Set<Column>> suffices, String advice, Consumer<Finding> findings) {
    List<Found> candidates = new ArrayList<>();
    Refusal failure = null;
    for (Sheet sheet : Sheet.of(file)) {
      if (sheet.losesEmptyCells()
          && candidates.stream()
              .anyMatch(
                  found ->
                      !found.sheet().losesEmptyCells() && suffices.test(found.header().columns())))
        break;
      List<Cells> top = new ArrayList<>();
      try {
        sheet.visit(row -> top.add(narrow(row, file)) && top.size() <= MOST_TITLE_ROWS + 1);
      } catch (Refusal refusal) {
        // A wrong separator may well break the quoting; the right one will tell if it is really
        // broken.
        if (!sheet.name().isEmpty() || refusal.faults().get(0).code().equals("too-large"))
          throw refusal;
        if (failure == null) failure = refusal;
      }
      best(sheet, top).ifPresent(candidates::add);
    }
    Comparator<Found> byScore = Comparator.comparingInt(found -> found.header().score());
    List<Found> fit =
        candidates.stream().filter(found -> suffices.test(found.header().columns())).toList();
    if (fit.isEmpty()) {
      if (failure != null && candidates.isEmpty()) throw failure;
      String known =
          candidates.stream()
              .max(byScore)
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
      throw new Refusal(
          "no-headings",
          file.name(),
          "No row with the headings of such a table was found." + known,
          advice);
    }
    Found chosen = fit.stream().max(byScore).orElseThrow();
    if (!chosen.sheet().name().isEmpty() && fit.size() > 1) {
      findings.accept(
          Finding.warning(
              "other-sheets",
              file.name(),
              "Of "
                  + file.name()
                  + " only the sheet "
                  + Words.quote(chosen.sheet().name())
                  + " was read. These hold tables too, and count for nothing: "
                  + fit.stream()
                      .filter(found -> !found.sheet().equals(chosen.sheet()))
                      .map(found -> Words.quote(found.sheet().name()))
                      .collect(Collectors.joining(", "))
                  + "."));
    }
    return chosen;
  }

  // A spreadsheet may pad its rows with thousands of empty cells.
  private static Cells narrow(Cells row, ModelFile file) {
    if (row.size() <= MOST_COLUMNS) return row;
    if (row.texts().stream().skip(MOST_COLUMNS).anyMatch(text -> !text.isEmpty()))
      throw new Refusal(
          "too-large",
          file.at(row.line()).describe(),
          "The table has more than " + MOST_COLUMNS + " columns.",
          "Remove those that are not needed.");
    return new Cells(row.line(), List.copyOf(row.texts().subList(0, MOST_COLUMNS)), row.stored());
  }

  private static Optional<Found> best(Sheet sheet, List<Cells> top) {
    Found best = null;
    for (int i = 0; i < top.size(); i++) {
      List<Header> headers = new ArrayList<>(List.of(Header.of(top.get(i))));
      boolean nearHeadings = !headers.get(0).headings().isEmpty() || best == null;
      if (nearHeadings && i + 1 < top.size() && numbersIn(top.get(i + 1)) == 0)
        headers.add(Header.of(top.get(i), top.get(i + 1)));
      for (Header header : headers) {
        if (!header.headings().isEmpty() && (best == null || isBetter(header, best.header())))
          best = new Found(sheet, header, List.copyOf(top.subList(0, i)));
      }
    }
    return Optional.ofNullable(best);
  }

  // A row by itself is preferred to the same row with a title above it.
  private static boolean isBetter(Header header, Header best) {
    return header.score() > best.score()
        || (header.score() == best.score() && header.lastLine() == best.lastLine());
  }

  static long numbersIn(Cells row) {
    return row.texts().stream()
        .filter(text -> Numbers.parse(text) != null || Numbers.isAmbiguous(text))
        .count();
  }
}
