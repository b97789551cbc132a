package org.massinertia.reports.nastran;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Axes;
import org.massinertia.model.passport.Products;
import org.massinertia.model.results.Results;
import org.massinertia.model.space.Vec3;
import org.massinertia.reports.PointMasses;
import org.massinertia.reports.SampleAircraft;
import org.massinertia.reports.format.ReportFormat;

/** Reads the deck by the bulk data descriptions of GRID, CONM2 and the large field format. */
class NastranDeckTest {
  @ParameterizedTest
  @MethodSource("org.massinertia.reports.SampleAircraft#axesAndCases")
  void theCardsAddUpToTheCase(Axes axes, String loadingCase) throws IOException {
    Map<String, Vec3> grids = new HashMap<>();
    MassProperties sum = MassProperties.ZERO;
    for (List<String> card :
        cards(
            SampleAircraft.results(axes, SampleAircraft.IMPERIAL, Products.TENSOR), loadingCase)) {
      if (card.get(0).equals("GRID")) {
        assertEquals("", card.get(2), "CP: the basic frame");
        assertNull(grids.put(card.get(1), new Vec3(real(card, 3), real(card, 4), real(card, 5))));
      } else {
        assertEquals(List.of("CONM2", "0"), List.of(card.get(0), card.get(3)));
        // I11, I21, I22, I31, I32, I33; the mass matrix takes the products with a minus sign.
        Inertia inertia =
            new Inertia(
                real(card, 9),
                real(card, 11),
                real(card, 14),
                real(card, 10),
                real(card, 12),
                real(card, 13));
        Vec3 grid = Objects.requireNonNull(grids.get(card.get(2)));
        sum =
            sum.plus(
                MassProperties.lumped(
                    real(card, 4),
                    grid.plus(new Vec3(real(card, 5), real(card, 6), real(card, 7))),
                    inertia));
      }
    }
    PointMasses.assertAlike(SampleAircraft.in(loadingCase).in(axes), sum, 1e-11);
  }

  @Test
  void theSampleTellsTheProductsApart() {
    Inertia inertia = SampleAircraft.EMPTY.in(Axes.STRUCTURAL).inertia();
    double[] sizes =
        DoubleStream.of(0, inertia.ixy(), inertia.ixz(), inertia.iyz())
            .map(Math::abs)
            .sorted()
            .toArray();
    IntStream.range(1, 4).forEach(k -> assertTrue(sizes[k] - sizes[k - 1] > 1e-3 * inertia.izz()));
  }

  @Test
  void gridsStandOnTheAxisAndKeepTheirNumbersInEveryCase() throws IOException {
    Results results = SampleAircraft.results(Axes.STRUCTURAL);
    List<List<String>> empty = grids(results, "Empty"),
        loaded = grids(results, SampleAircraft.LOADED);
    assertEquals(List.of("GRID", "2", "", "2.5", "3.0", "0.0"), empty.get(1).subList(0, 6));
    assertEquals(empty, loaded.subList(0, 4));
    assertEquals("7", loaded.get(4).get(1), "the third load after four compartments");
  }

  @Property(seed = "1", tries = 500)
  void aRealFitsItsFieldWithNineDigits(
      @ForAll @DoubleRange(min = -10, max = 10) double factor,
      @ForAll @IntRange(min = -40, max = 40) int exponent) {
    double value = factor * Math.PI * Math.pow(10, exponent);
    String field = NastranDeck.real(value);
    assertTrue(field.length() < 16 && field.contains("."), field);
    assertEquals(value, Double.parseDouble(field), 5e-9 * Math.abs(value));
  }

  private static List<List<String>> grids(Results results, String loadingCase) throws IOException {
    return cards(results, loadingCase).stream().filter(card -> card.get(0).equals("GRID")).toList();
  }

  private static List<List<String>> cards(Results results, String loadingCase) throws IOException {
    List<List<String>> cards = new ArrayList<>();
    for (String line :
        SampleAircraft.text(ReportFormat.NASTRAN, results, loadingCase).lines().toList()) {
      assertTrue(line.getBytes(StandardCharsets.UTF_8).length <= 72, line);
      if (!line.startsWith("$")) {
        String padded = line + " ".repeat(72), name = padded.substring(0, 8).strip();
        assertTrue(name.endsWith("*"), line);
        if (name.length() > 1) {
          cards.add(new ArrayList<>(List.of(name.replace("*", ""))));
        }
        for (int column = 8; column < 72; column += 16) {
          cards.get(cards.size() - 1).add(padded.substring(column, column + 16).strip());
        }
      }
    }
    return cards;
  }

  private static double real(List<String> card, int field) {
    assertTrue(card.get(field).contains("."), "a real needs its point");
    return Double.parseDouble(card.get(field));
  }
}
