package org.massinertia.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.massinertia.app.api.Mip;
import org.massinertia.app.api.RunOptions;
import org.massinertia.model.results.Results;

class RunCommandTest {
  @TempDir Path folder;
  private Path project;
  private StringWriter out, err;

  @BeforeEach
  void writeProject() throws IOException {
    Files.writeString(
        folder.resolve("corner.obj"),
        "v 0 0 0\nv 100 0 0\nv 0 100 0\nv 0 0 100\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
    project =
        Files.writeString(
            folder.resolve("glider.yaml"),
            """
        name: Планер
        aggregates:
          - name: Body
            axis: {points: [[0, 0, 0], [100, 0, 0]], compartments: [2]}
            parts:
              - {name: Corner, file: corner.obj, density: 4800}
              - {name: Ball, body: "res = 20^2 - (x - 50)^2 - y^2 - z^2;", mass: 0.2}
        """);
  }

  private int run(String... more) {
    out = new StringWriter();
    err = new StringWriter();
    return Main.execute(
        new PrintWriter(out),
        new PrintWriter(err),
        Stream.concat(Stream.of("run", project.toString()), Stream.of(more))
            .toArray(String[]::new));
  }

  private List<String> written(Path reports) throws IOException {
    try (Stream<Path> files = Files.list(reports)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void jsonIsAllThatIsPrintedAndIsCutAtTheDepth() throws IOException {
    assertEquals(0, run("--json", "--no-store", "--depth", "1"), err.toString());
    JsonNode results =
        new ObjectMapper()
            .enable(com.fasterxml.jackson.databind.DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .readTree(out.toString());
    assertEquals("Планер", results.at("/tree/name").asText());
    assertEquals(1, results.at("/total/mass").asDouble(), 1e-12);
    // The plane takes an eighth of the corner and half of the ball.
    assertEquals(0.2, results.at("/aggregates/0/compartments/1/mass").asDouble(), 1e-6);
    assertEquals(0, results.at("/tree/children/0/children").size());
    assertEquals("", err.toString());
  }

  @Test
  void aSummaryComesWithTheReportsAskedFor() throws IOException {
    Path reports = folder.resolve("reports");
    assertEquals(
        0, run("--no-store", "--out", reports.toString(), "--format", "html,csv"), err.toString());
    assertTrue(out.toString().startsWith("Планер"), out.toString());
    assertEquals(List.of("compartments.csv", "report.html"), written(reports));
  }

  @ParameterizedTest
  @CsvSource({"--format,docx", "--case,Cruise", "--depth,-1", "--tolerance,0.5"})
  void aBadOptionIsRefusedByItsValueAndPrintsNoResult(String option, String value) {
    assertEquals(2, run("--json", "--no-store", option, value));
    assertTrue(err.toString().contains(value), err.toString());
    assertEquals("", out.toString());
  }

  @Test
  void theCacheGivesTheSameDigitsAlsoAfterAPartHasChanged() throws IOException {
    RunOptions cached = RunOptions.defaults().withCache(folder.resolve("cache"));
    assertEquals(
        Mip.calculate(project, cached).results(), Mip.calculate(project, cached).results());
    Path part = folder.resolve("corner.obj");
    Files.writeString(part, Files.readString(part).replace("v 0 0 100", "v 0 0 200"));
    Results changed = Mip.calculate(project, cached).results();
    assertEquals(1.8, changed.total().properties().mass(), 1e-12);
    assertEquals(Mip.calculate(project, RunOptions.defaults()).results(), changed);
  }
}
