package org.massinertia.reports.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Axes;
import org.massinertia.model.passport.Products;
import org.massinertia.reports.SampleAircraft;

class ResultsJsonTest {
  @Test
  void isInSiWithPositiveIntegralsWhateverTheUserReads() throws IOException {
    JsonNode json = json(ResultsJson.WHOLE_TREE);
    MassProperties empty = SampleAircraft.EMPTY.in(Axes.GOST);
    assertEquals(305, json.at("/total/mass").asDouble());
    assertEquals(empty.inertia().ixy(), json.at("/total/inertia/ixy").asDouble());
    assertEquals(
        SampleAircraft.EMPTY.points().stream().mapToDouble(p -> p[0] * -p[1] * p[3]).sum(),
        json.at("/total/inertiaAboutOrigin/ixy").asDouble(),
        1e-10);
    assertTrue(json.at("/aggregates/0/compartments/2/cg").isNull());
    assertEquals(SampleAircraft.WING, json.at("/tree/children/0/name").asText());
  }

  @Test
  void aCutTreeStillCountsItsChildren() throws IOException {
    JsonNode root = json(0).get("tree");
    assertEquals(
        List.of(0, 2), List.of(root.get("children").size(), root.get("childCount").asInt()));
  }

  private static JsonNode json(int depth) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ResultsJson.write(
        SampleAircraft.results(Axes.GOST, SampleAircraft.IMPERIAL, Products.TENSOR), depth, out);
    return new ObjectMapper().readTree(out.toByteArray());
  }
}
