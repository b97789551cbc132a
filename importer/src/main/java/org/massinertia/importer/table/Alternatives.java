package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Code;

/**
 * One list for several vehicles or cases, which a column tells apart. Their sum is the mass of
 * nothing, unless the table's own total says so.
 */
final class Alternatives {
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)(?:(?:load|loading|flight|design)[ _])?(?:vehicle|aircraft|case|condition|config|configuration|scenario|option|concept|design|mission)(?:[ _](?:name|id))?");

  private static final int MOST_RANGES = 20;

  private Alternatives() {}

  static void refuse(SourceTable table, List<Item> rows) {
    if (table.file.table().rows() != null) {
      return;
    }
    for (Field field : table.survey.fields) {
      if (field.role == null && HEADING.matcher(field.text).matches()) {
        refuse(table, rows, field);
      }
    }
  }

  private static void refuse(SourceTable table, List<Item> rows, Field field) {
    Map<String, List<Item>> byCase = new LinkedHashMap<>();
    double sum = 0;
    for (Item item : rows) {
      if (item.label != Item.Label.NONE) {
        continue;
      }
      sum += item.weight();
      String name = item.specification.attributes().get(field.text);
      if (name != null && item.hasData()) {
        byCase.computeIfAbsent(name, key -> new ArrayList<>()).add(item);
      }
    }
    double all = sum;
    if (byCase.size() < 2
        || rows.stream()
            .anyMatch(item -> item.label != Item.Label.NONE && Subtotals.matches(item, all))) {
      return;
    }
    Map<String, String> firstCaseOf = new LinkedHashMap<>();
    for (Map.Entry<String, List<Item>> each : byCase.entrySet()) {
      Set<String> names =
          each.getValue().stream().map(item -> item.name).collect(Collectors.toSet());
      List<String> earlier =
          names.stream().filter(firstCaseOf::containsKey).sorted().map(firstCaseOf::get).toList();
      if (earlier.size() > 1 && 4 * earlier.size() >= names.size()) {
        table.faults.add(
            Code.AMBIGUOUS_ROWS,
            table.where(each.getValue().get(0).line),
            "Under "
                + field.label()
                + ", "
                + Words.quote(earlier.get(0))
                + " and "
                + Words.quote(each.getKey())
                + " list the same parts, and no total covers both. They may be alternatives.",
            "Choose in a project file: table: {rows: \""
                + ranges(rows, field, each.getKey())
                + "\"} for "
                + Words.quote(each.getKey())
                + ", or table: {rows: "
                + rows.get(0).line
                + "-} to add them all. Or head the column Modification, and name one in the passport.");
        return;
      }
      names.forEach(name -> firstCaseOf.putIfAbsent(name, each.getKey()));
    }
  }

  /** The rows of one case, with those that name none and so hold for all. */
  private static String ranges(List<Item> rows, Field field, String wanted) {
    List<String> ranges = new ArrayList<>();
    int first = 0;
    for (int i = 0; i <= rows.size(); i++) {
      if (i == rows.size()
          || !rows.get(i)
              .specification
              .attributes()
              .getOrDefault(field.text, wanted)
              .equals(wanted)) {
        if (first < i) {
          ranges.add(rows.get(first).line + "-" + rows.get(i - 1).line);
        }
        first = i + 1;
      }
    }
    return ranges.size() > MOST_RANGES ? "ROWS" : String.join(", ", ranges);
  }
}
