package org.massinertia.reports.avl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Axes;
import org.massinertia.model.passport.Products;
import org.massinertia.model.space.Vec3;
import org.massinertia.reports.PointMasses;
import org.massinertia.reports.SampleAircraft;
import org.massinertia.reports.format.ReportFormat;

/** Reads the file by AVL's manual, and no further into a line than AVL does. */
class AvlMassFileTest {
  @ParameterizedTest
  @MethodSource("org.massinertia.reports.SampleAircraft#axesAndCases")
  void theLinesAddUpToTheCaseInStructuralAxes(Axes axes, String loadingCase) throws IOException {
    List<String> settings = new ArrayList<>();
    MassProperties sum = MassProperties.ZERO;
    for (String line :
        SampleAircraft.text(
                ReportFormat.AVL,
                SampleAircraft.results(axes, SampleAircraft.IMPERIAL, Products.TENSOR),
                loadingCase)
            .lines()
            .filter(line -> !line.startsWith("#"))
            .toList()) {
      if (line.contains("=")) {
        settings.add(line);
      } else {
        assertTrue(line.length() <= 128, line);
        double[] v =
            Pattern.compile(" +")
                .splitAsStream(line.strip())
                .mapToDouble(Double::parseDouble)
                .toArray();
        sum =
            sum.plus(
                MassProperties.lumped(
                    v[0],
                    new Vec3(v[1], v[2], v[3]),
                    new Inertia(v[4], v[5], v[6], v[7], v[8], v[9])));
      }
    }
    assertEquals(
        List.of("Lunit = 1.0 m", "Munit = 1.0 kg", "Tunit = 1.0 s", "g = 9.80665", "rho = 1.225"),
        settings);
    PointMasses.assertAlike(SampleAircraft.in(loadingCase).in(Axes.STRUCTURAL), sum, 1e-9);
  }
}
