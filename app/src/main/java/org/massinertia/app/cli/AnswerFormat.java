package org.massinertia.app.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.text.Numbers;
import org.massinertia.ontology.query.Answer;

/** How {@code mip query} prints an answer. */
enum AnswerFormat {
  TABLE,
  CSV,
  JSON;

  void write(Answer answer, PrintWriter out) throws IOException {
    switch (this) {
      case TABLE -> table(answer, out);
      case CSV -> {
        out.println(String.join(",", answer.columns()));
        answer
            .rows()
            .forEach(
                row ->
                    out.println(
                        row.stream().map(AnswerFormat::quoted).collect(Collectors.joining(","))));
      }
      case JSON -> json(answer, out);
    }
  }

  private static void table(Answer answer, PrintWriter out) {
    List<List<String>> lines = new ArrayList<>(List.of(answer.columns()));
    answer.rows().forEach(row -> lines.add(row.stream().map(AnswerFormat::shown).toList()));
    int[] widths =
        IntStream.range(0, answer.columns().size())
            .map(i -> lines.stream().mapToInt(line -> line.get(i).length()).max().orElse(0))
            .toArray();
    lines.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
    for (List<String> line : lines) {
      out.println(
          IntStream.range(0, widths.length)
              .mapToObj(i -> line.get(i) + " ".repeat(widths[i] - line.get(i).length()))
              .collect(Collectors.joining("  "))
              .stripTrailing());
    }
  }

  private static String shown(@Nullable Object cell) {
    return cell instanceof Double number
        ? Numbers.describe(number)
        : Objects.toString(cell, "").replaceAll("\\p{Cc}", " ");
  }

  // An apostrophe keeps a spreadsheet from taking a name for a formula.
  private static String quoted(@Nullable Object cell) {
    return cell instanceof String text
        ? '"' + (text.matches("(?s)\\s*[-=+@].*") ? "'" : "") + text.replace("\"", "\"\"") + '"'
        : Objects.toString(cell, "");
  }

  private static void json(Answer answer, PrintWriter out) throws IOException {
    try (JsonGenerator json =
        new JsonFactory()
            .createGenerator(out)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .useDefaultPrettyPrinter()) {
      json.writeStartArray();
      for (List<@Nullable Object> row : answer.rows()) {
        json.writeStartObject();
        for (int i = 0; i < row.size(); i++) {
          json.writeObjectField(answer.columns().get(i), row.get(i));
        }
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    out.println();
  }
}
