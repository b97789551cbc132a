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
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.massinertia.app.api.Mip;
import org.massinertia.app.api.RunOptions;
import org.massinertia.model.results.Results;

/** A tree export through the whole pipeline. */
class TreeExportTest {
  private static final Path EXAMPLE =
      Path.of(Files.isDirectory(Path.of("examples")) ? "" : "..", "examples", "uav");
  private static final String FUSELAGE = EXAMPLE.resolve("fuselage.xml").toString();
  private static final Pattern HOLDER =
      Pattern.compile("<(Product|Document|Collection) id=\"([^\"]+)\".*[^/]>$");

  private static String mip(int exitCode, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    assertEquals(
        exitCode,
        Main.execute(new PrintWriter(out), new PrintWriter(err), arguments),
        err.toString());
    return out.toString() + err;
  }

  @Property(tries = 25, seed = "2")
  void crossReferencesAndEmptyNodesNeverChangeAResult(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder noisy = new StringBuilder();
    for (String line : Files.readAllLines(Path.of(FUSELAGE))) {
      noisy.append(line).append('\n');
      Matcher holder = HOLDER.matcher(line);
      if (holder.find()) {
        noisy.append(noise(random, holder.group(2), holder.group(1).equals("Product"), 0));
      }
    }
    Path file =
        Files.writeString(
            Files.createTempFile("noisy", ".xml"),
            noisy
                .toString()
                .replace(
                    "</Application>",
                    "<Document><Product id='hollow'><Collection/></Product></Document></Application>"));
    try {
      Results clean = Mip.calculate(Path.of(FUSELAGE), RunOptions.defaults()).results();
      Results results = Mip.calculate(file, RunOptions.defaults()).results();
      assertTrue(results.counts().dropped() > clean.counts().dropped() + 10);
      assertEquals(clean.counts().kept(), results.counts().kept());
      assertEquals(clean.tree().items(), results.tree().items());
      assertEquals(clean.total(), results.total());
      assertEquals(clean.findings(), results.findings());
    } finally {
      Files.delete(file);
    }
  }

  private static String noise(Random random, String above, boolean inProduct, int depth) {
    StringBuilder noise = new StringBuilder();
    for (int count = random.nextInt(4 - depth); count > 0; count--) {
      noise.append(
          switch (random.nextInt(5)) {
            case 0 ->
                "<Link name='Parent' to='" + (random.nextBoolean() ? above : "application") + "'/>";
            case 1 -> "<Parameter name='Mass' value=' '/>";
            case 2 ->
                "<Collection name='More'>"
                    + noise(random, above, inProduct, depth + 1)
                    + "</Collection>";
            case 3 ->
                "<Object class='Cache'>" + noise(random, above, false, depth + 1) + "</Object>";
            default ->
                inProduct
                    ? "<Instance name='Hollow.1' reference='hollow' position='1 0 0 0 1 0 0 0 1 5 5 5'/>"
                    : "";
          });
    }
    return noise.toString();
  }

  @Test
  void theTreeIsShownBeforeAndAfter() {
    String text = mip(0, "tree", FUSELAGE);
    assertTrue(text.contains("Link Parent -> Fuselage  (dropped: cross-reference)"), text);
    assertTrue(text.contains("Collection Publications  (dropped: empty)"), text);
    assertTrue(text.contains("Bay.3  (Bay, as above)"), text);
    assertFalse(mip(0, "tree", FUSELAGE, "--show", "after", "--depth", "1").contains("Longeron"));
    assertTrue(mip(0, "tree", FUSELAGE, "--format", "turtle").contains("mip:PartDocument"));
  }

  @Test
  void aRefusedTreeIsStillShown(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("loop.xml"),
            "<CatiaTree format='1' main='a'><Product id='a' name='Wing'><Instance name='Wing.1' reference='a' position='1 0 0 0 1 0 0 0 1 0 0 0'/></Product></CatiaTree>");
    String text = mip(2, "tree", file.toString());
    assertTrue(text.contains("Instance Wing.1 -> Wing") && text.contains("Wing > Wing"), text);
  }

  @Test
  void aQueryJoinsInferredClassesWithResults(@TempDir Path folder) throws IOException {
    for (String name : List.of("fuselage.xml", "classes.ttl")) {
      Files.copy(EXAMPLE.resolve(name), folder.resolve(name));
    }
    Path project =
        Files.writeString(
            folder.resolve("uav.yaml"),
            "ontology: classes.ttl\naggregates: [{name: Fuselage, file: fuselage.xml, mirror: xz}]");
    JsonNode row =
        new ObjectMapper()
            .readTree(
                mip(
                    0,
                    "query",
                    project.toString(),
                    "--format",
                    "json",
"""
SELECT (COUNT(*) AS ?count) (SUM(?mass) AS ?sum) ?row {
  [] mip:kind "class"; mip:name "Fasteners"; mip:mass ?row . [] mip:product [ a <urn:example:uav#Fastener> ]; mip:mass ?mass } GROUP BY ?row"""))
            .get(0);
    // Twice 12 rivets and 8 bolts, each a head on a shank.
    double rivet = Math.PI * (3.2 * 3.2 + 1.6 * 1.6 * 8) * 2780e-9;
    double bolt = Math.PI * (4.2 * 4.2 * 3.5 + 2.5 * 2.5 * 20) * 7860e-9;
    assertEquals(40, row.get("count").asInt());
    assertEquals(24 * rivet + 16 * bolt, row.get("sum").asDouble(), 1e-9);
    assertEquals(24 * rivet + 16 * bolt, row.get("row").asDouble(), 1e-9);
  }

  @Test
  void aNameStaysTextInCsv() {
    assertEquals(
        List.of("name,number", "\"'=1+\"\"2\"\"\",-3"),
        mip(
                0,
                "query",
                FUSELAGE,
                "--structure",
                "--format",
                "csv",
                "SELECT ('=1+\"2\"' AS ?name) (-3 AS ?number) {}")
            .lines()
            .toList());
  }
}
