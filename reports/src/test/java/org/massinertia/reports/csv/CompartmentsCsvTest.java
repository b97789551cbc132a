package org.massinertia.reports.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.massinertia.model.passport.Axes;
import org.massinertia.model.passport.Products;
import org.massinertia.reports.SampleAircraft;
import org.massinertia.reports.format.ReportFormat;

class CompartmentsCsvTest {
  @Test
  void givesEachCompartmentInTheUsersUnitsAndSignWithNamesAsText() throws IOException {
    String text =
        SampleAircraft.text(
            ReportFormat.CSV,
            SampleAircraft.results(Axes.BODY, SampleAircraft.IMPERIAL, Products.TENSOR),
            "Empty");
    List<CSVRecord> rows =
        CSVFormat.RFC4180
            .builder()
            .setHeader()
            .get()
            .parse(new StringReader(text.substring(1)))
            .getRecords();
    assertEquals(
        List.of("Крыло", "Крыло", "Крыло", "'=SUM(A1:A9)"),
        rows.stream().map(row -> row.get("Aggregate")).toList());
    assertEquals(23 / 0.45359237, Double.parseDouble(rows.get(1).get("Mass [lb]")), 1e-11);
    assertEquals(
        -SampleAircraft.TIP.in(Axes.BODY).inertia().iyz() / (0.45359237 * 0.0254 * 0.0254),
        Double.parseDouble(rows.get(1).get("Iyz [lb*in^2]")),
        1e-8);
    assertEquals(
        List.of("", "body", "tensor"),
        List.of(rows.get(2).get("x [in]"), rows.get(2).get("Axes"), rows.get(2).get("Products")));
  }
}
