package org.massinertia.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.massinertia.app.api.Mip;
import org.massinertia.app.api.Run;
import org.massinertia.app.api.RunOptions;
import org.massinertia.db.RunStore;

/** The commands that work from the database alone: the projects' files are gone when they run. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class StoredRunCommandsTest {
  private static final String FIRST =
      """
      name: Планер
      aggregates:
        - name: Body
          parts:
            - {name: Pump, mass: 2, cg: [1000, 0, 0]}
            - {name: Radio, mass: 3, cg: [2000, 0, 500]}
            - {name: Horn, mass: 5, cg: [4000, 0, 0]}
      centering:
        mac: {leading-edge: 2000, length: 2000}
        loads: [{name: Pilot, mass: 90, cg: [1000, 0, 0]}]
        cases: [{name: Solo, loads: {Pilot: 1}}]
      """;

  /**
   * In axes with x forward and y up: the pump is heavier, the radio 1 m further aft, the horn gone.
   */
  private static final String SECOND =
      """
      name: Планер
      axes: gost
      aggregates:
        - name: Body
          parts:
            - {name: Pump, mass: 4, cg: [-1000, 0, 0]}
            - {name: Radio, mass: 3, cg: [-3000, 500, 0]}
            - {name: Lamp, mass: 1, cg: [-3000, 0, 0]}
      """;

  private record Outcome(int code, String out, String err) {
    JsonNode json() throws IOException {
      assertEquals(0, code, err);
      return new ObjectMapper().readTree(out);
    }

    void assertRefused(String words) {
      assertEquals(2, code, err);
      assertTrue(err.contains(words), err);
      assertEquals("", out);
    }
  }

  private Path folder;
  private String url;
  private RunStore keptOpen;

  @BeforeAll
  void store(@TempDir Path temporary) throws IOException {
    folder = temporary;
    url = RunStore.embeddedUrl(folder);
    keptOpen = RunStore.open(url);
    for (String text : List.of(FIRST, FIRST.replace("Планер", "Other"), SECOND)) {
      Path file = Files.writeString(folder.resolve("project.yaml"), text);
      Run run = Mip.calculate(file, RunOptions.defaults());
      keptOpen.save(run.results(), run.shapes(), "7.7.7");
      Files.delete(file);
    }
  }

  @AfterAll
  void close() {
    keptOpen.close();
  }

  private Outcome mip(String... arguments) {
    return on(url, arguments);
  }

  private static Outcome on(String database, String... arguments) {
    return execute(
        Stream.concat(Stream.of(arguments), Stream.of("--db", database)).toArray(String[]::new));
  }

  private static Outcome execute(String... arguments) {
    StringWriter out = new StringWriter(), err = new StringWriter();
    int code = Main.execute(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Outcome(code, out.toString(), err.toString());
  }

  @Test
  void runsAreListedNewestFirst() throws IOException {
    JsonNode list = mip("runs", "--json", "--limit", "2").json();
    assertEquals(3, list.get("total").asInt());
    assertEquals(List.of("3", "2"), list.findValuesAsText("run"));
    assertEquals(8, list.at("/runs/0/mass").asDouble(), 1e-12);
    String text = mip("runs", "--project", "Планер").out();
    assertTrue(text.contains("2 runs") && text.contains("Планер") && !text.contains("Other"), text);
    mip("runs", "--project", "Планёр").assertRefused("\"Планер\"");
    mip("runs", "--limit", "0").assertRefused("--limit");
  }

  @Test
  void aReportIsWrittenAgain() throws IOException {
    Path out = folder.resolve("again");
    assertEquals(
        0,
        mip("report", "1", "--out", out.toString(), "--format", "html,csv", "--case", "Solo")
            .code());
    String page = Files.readString(out.resolve("report.html"));
    assertTrue(page.contains("Планер") && page.contains("7.7.7"));
    assertTrue(Files.exists(out.resolve("compartments.csv")));
    // (2 + 6 + 20) / 10 = 2.8 m, which is 40 % along the chord.
    assertEquals(
        40, mip("report", "1", "--json").json().at("/centering/0/percentMac").asDouble(), 1e-9);
  }

  @Test
  void whatIsNotStoredIsRefused() {
    String out = folder.resolve("never").toString();
    mip("report", "9", "--out", out).assertRefused("mip runs");
    mip("report", "1", "--out", out, "--case", "Dual").assertRefused("Solo");
    mip("report", "1", "--out", out, "--format", "doc").assertRefused("html");
    mip("diff", "1", "9").assertRefused("run 9");
    mip("trend", "Nothing").assertRefused("\"Other\"");
    assertFalse(Files.exists(Path.of(out)));
  }

  @Test
  void theChangesAddUpInTheAxesOfTheSecondRun() throws IOException {
    JsonNode diff = mip("diff", "1", "3", "--json").json();
    Map<String, Double> moments = new TreeMap<>();
    for (JsonNode change : diff.get("changes")) {
      moments.put(
          change.get("path").asText().replaceFirst(".*/\\s*", ""),
          Math.rint(1e9 * change.at("/moment/0").asDouble()) / 1e9);
    }
    assertEquals(Map.of("Pump", -2.0, "Radio", -3.0, "Horn", 20.0, "Lamp", -3.0), moments);
    assertEquals(-2, diff.at("/difference/mass").asDouble(), 1e-12);
    assertEquals(12, diff.at("/difference/moment/0").asDouble(), 1e-12);
    assertTrue(mip("diff", "1", "2").out().contains("Nothing was added"));
  }

  @Test
  void aTrendIsInTheAxesOfItsLastRun() throws IOException {
    JsonNode trend = mip("trend", "--json").json();
    assertEquals(List.of("1", "3"), trend.findValuesAsText("run"));
    assertEquals(-2.8, trend.at("/runs/0/cg/0").asDouble(), 1e-12);
    assertEquals(0.15, trend.at("/runs/0/cg/1").asDouble(), 1e-12);
    assertEquals(-2, trend.at("/runs/1/change").asDouble(), 1e-12);
    assertTrue(mip("trend", "Other").out().startsWith("Other: 1 run"));
  }

  @Test
  void aBackupIsRestoredElsewhereAndOverwritesNothing() throws IOException {
    String file = folder.resolve("backup.zip").toString(),
        other = RunStore.embeddedUrl(folder.resolve("other"));
    assertEquals(0, mip("backup", file).code());
    mip("backup", file).assertRefused("exists");
    mip("backup", folder.resolve("no/where.zip").toString()).assertRefused("folder");
    mip("restore", file).assertRefused("already has runs");
    assertEquals(0, on(other, "restore", file).code());
    assertEquals(mip("report", "3", "--json").json(), on(other, "report", "3", "--json").json());
  }

  @Test
  void aPasswordIsNeverRepeated() {
    Outcome outcome = on("jdbc:h2:mem:none;PASSWORD=secret", "runs");
    outcome.assertRefused("MIP_DB_PASSWORD");
    assertFalse(outcome.err().contains("secret"));
  }

  @Test
  void completionKnowsCommandsAndOptions() {
    String script = execute("completion").out();
    assertTrue(script.contains("_picocli_mip_restore") && script.contains("--tolerance"));
  }

  /** Otherwise a command's classes would silently drop out of the quick start. */
  @Test
  void theRehearsalSucceeds(@TempDir Path scratch) throws IOException {
    for (List<String> command : Rehearsal.prepare(scratch)) {
      Outcome outcome = execute(command.toArray(String[]::new));
      assertEquals(0, outcome.code(), command + outcome.err());
    }
  }
}
