package org.massinertia.reports.content;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankingTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 13, 199, 200, 500})
  void theLargestAreTheHeadOfAStableSort(int most) {
    double[] figures = new Random(1).ints(200, -20, 20).asDoubleStream().toArray();
    assertArrayEquals(
        IntStream.range(0, figures.length)
            .boxed()
            .sorted(Comparator.comparingDouble(place -> -figures[place]))
            .limit(most)
            .mapToInt(place -> place)
            .toArray(),
        Ranking.largest(figures, most));
  }
}
