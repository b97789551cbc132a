package org.massinertia.reports.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.massinertia.reports.drawing.Drawing.Spot;

class ShadowTest {
  @Test
  void aRingOfManyTrianglesGivesTwoShortLoopsAroundItsArea() {
    Shadow shadow = new Shadow(220, 220);
    for (int k = 0; k < 2000; k++) {
      shadow.cover(on(100, k), on(100, k + 1), on(60, k));
      shadow.cover(on(60, k), on(100, k + 1), on(60, k + 1));
    }
    List<List<Spot>> loops = shadow.outline();
    assertEquals(2, loops.size());
    assertTrue(loops.get(0).size() < 100);
    // The hole runs the other way round, so its area counts against the outer loop's.
    assertEquals(Math.PI * (100 * 100 - 60 * 60), area(loops.get(0)) + area(loops.get(1)), 300);
  }

  @Test
  void aSkinSeenOnEdgeStillShows() {
    Shadow shadow = new Shadow(100, 100);
    shadow.cover(new Spot(10, 50), new Spot(90, 50), new Spot(40, 50));
    DoubleSummaryStatistics reach =
        shadow.outline().get(0).stream().mapToDouble(Spot::x).summaryStatistics();
    assertArrayEquals(new double[] {10, 90}, new double[] {reach.getMin(), reach.getMax()}, 0.6);
  }

  private static Spot on(double radius, int step) {
    return new Spot(
        110 + radius * Math.cos(step * Math.PI / 1000),
        110 + radius * Math.sin(step * Math.PI / 1000));
  }

  private static double area(List<Spot> loop) {
    return IntStream.range(0, loop.size())
        .mapToDouble(
            k -> {
              Spot a = loop.get(k), b = loop.get((k + 1) % loop.size());
              return (a.x() * b.y() - b.x() * a.y()) / 2;
            })
        .sum();
  }
}
