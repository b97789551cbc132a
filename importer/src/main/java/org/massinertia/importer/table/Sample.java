package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.massinertia.importer.reading.TableHints;
import org.massinertia.importer.sheet.Cells;
import org.massinertia.importer.sheet.Sheet;
import org.massinertia.importer.text.DecimalMark;
import org.massinertia.importer.text.Numbers;
import org.massinertia.importer.text.Quantity;

/** The first rows of a table, on which proposals for its columns are tried. */
final class Sample {
  private static final int MOST_ROWS = 1000;

  /** Without those that call themselves totals. */
  final List<Cells> rows = new ArrayList<>();

  final List<Cells> totals = new ArrayList<>();
  private final Map<Integer, double[]> numbers = new HashMap<>();
  private final DecimalMark usualMark;

  private int seen;

  Sample(Sheet sheet, Header header, Extent extent, TableHints hints) {
    usualMark = sheet.usualMark();

    int first = hints.rows() == null ? 0 : hints.rows().first();
    sheet.visit(
        row -> {
          if (row.line() <= header.lastLine() || row.line() < first) {
            return true;
          }
          if (extent.next(row) == Extent.Kind.ROW) {
            (RowNames.callsItselfTotal(row) ? totals : rows).add(row);
          }
          return ++seen < MOST_ROWS;
        });
    // A summary has nothing but rows such as "Wing total", and its columns must be told apart too.
    if (rows.stream().allMatch(row -> HeaderSearch.numbersIn(row) == 0)) {
      rows.addAll(totals);
      totals.clear();
    }
  }

  /** Whether the table has no more rows than these. */
  boolean isComplete() {
    return seen < MOST_ROWS;
  }

  /** As typed, without regard to units; NaN where a cell holds no number. */
  double[] numbers(int column) {
    return numbers.computeIfAbsent(
        column, key -> rows.stream().mapToDouble(row -> number(row, column)).toArray());
  }

  double number(Cells row, int column) {
    if (!HeaderSearch.isNumber(row.get(column))) {
      return Double.NaN;
    }
    String text = Quantity.split(Footnotes.strip(row.get(column))).number();
    DecimalMark mark =
        row.stored().get(column)
            ? DecimalMark.POINT
            : Objects.requireNonNullElse(Numbers.markOf(text), usualMark);
    return Objects.requireNonNullElse(Numbers.parse(text, mark), Double.NaN);
  }

  int count(int column) {
    return (int) Arrays.stream(numbers(column)).filter(value -> !Double.isNaN(value)).count();
  }

  /** The cells of a column that are not empty. */
  List<String> texts(int column) {
    return rows.stream()
        .map(row -> row.get(column))
        .filter(text -> !Row.NOTHING.contains(text))
        .toList();
  }

  boolean isNumeric(int column) {
    return count(column) > 0 && 2 * count(column) >= texts(column).size();
  }

  boolean isWords(int column) {
    return 2
            * texts(column).stream()
                .filter(text -> !HeaderSearch.isNumber(text) && !text.startsWith("="))
                .count()
        > texts(column).size();
  }

  /** Whether a formula among the rows adds up a range of a column. */
  boolean isSummed(int column) {
    String letter = Cells.letter(column);
    Pattern range =
        Pattern.compile("(?<![A-Z!$])\\$?" + letter + "\\$?\\d*+:\\$?" + letter + "(?![A-Z])");
    return Stream.concat(rows.stream(), totals.stream())
        .flatMap(row -> row.marks().formulas().values().stream())
        .anyMatch(
            formula ->
                (formula.contains("SUM") || formula.contains("SUBTOTAL"))
                    && range.matcher(formula).find());
  }

  /** Whether a column numbers the rows: 1, 2, 3. */
  boolean isRunningNumber(int column) {
    double[] values =
        Arrays.stream(numbers(column)).filter(value -> !Double.isNaN(value)).toArray();
    return values.length >= 2
        && values[0] <= 1
        && IntStream.range(1, values.length).allMatch(i -> values[i] == values[i - 1] + 1);
  }

  /** Whether most numbers of a column could be counts. */
  boolean isWhole(int column) {
    return 5
            * Arrays.stream(numbers(column))
                .filter(value -> value >= 0 && value == Math.rint(value))
                .count()
        >= 4L * Math.max(1, count(column));
  }

  /**
   * The ratio of one column to the product of others, if most rows agree on it; else NaN. Rows with
   * a zero say nothing.
   */
  double ratio(int result, int... factors) {
    return ratio(
        result,
        row -> {
          double product = 1;
          for (int factor : factors) {
            product *= numbers(factor)[row];
          }
          return product;
        });
  }

  double ratio(int result, IntToDoubleFunction expected) {
    double[] typed = numbers(result);
    double[] ratios =
        IntStream.range(0, typed.length)
            .mapToDouble(row -> typed[row] / expected.applyAsDouble(row))
            .filter(ratio -> Double.isFinite(ratio) && ratio != 0)
            .sorted()
            .toArray();
    if (ratios.length == 0) {
      return Double.NaN;
    }
    double median = ratios[ratios.length / 2];
    long agreeing = Arrays.stream(ratios).filter(ratio -> isNear(ratio, median)).count();
    return 3 * agreeing >= 2L * ratios.length ? median : Double.NaN;
  }

  /** Within what rounding to three digits can do to a product. */
  static boolean isNear(double value, double expected) {
    return Math.abs(value - expected) <= 0.01 * Math.abs(expected);
  }
}
