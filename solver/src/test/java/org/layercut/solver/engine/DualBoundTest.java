package org.layercut.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layercut.separation.Row;

class DualBoundTest {
  /** The exact Lagrangian, in BigDecimal, is never under ours, even where doubles cancel badly. */
  @ParameterizedTest
  @CsvSource({"0, 1", "-3, 2", "-4, -1", "2, 5"})
  void neverExceedsTheExactValue(int lower, int upper) {
    SplittableRandom random = new SplittableRandom(1);
    int n = 12;
    for (int trial = 0; trial < 500; trial++) {
      double[] y = random.doubles(6, -1e12, 1e12).toArray();
      List<Row> rows =
          Arrays.stream(y)
              .mapToObj(
                  unused ->
                      new Row(
                          "r",
                          IntStream.range(0, n).toArray(),
                          random.doubles(n, -1, 1).toArray(),
                          1,
                          1))
              .toList();
      double[] costs =
          IntStream.range(0, n)
              .mapToDouble(
                  j ->
                      IntStream.range(0, y.length)
                          .mapToDouble(r -> y[r] * rows.get(r).coefficient(j))
                          .sum())
              .toArray();
      BigDecimal exact =
          Arrays.stream(y).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
      for (int j = 0; j < n; j++) {
        BigDecimal reduced = new BigDecimal(costs[j]);
        for (int r = 0; r < y.length; r++) {
          reduced =
              reduced.subtract(
                  new BigDecimal(y[r]).multiply(new BigDecimal(rows.get(r).coefficient(j))));
        }
        exact =
            exact.add(
                reduced
                    .multiply(BigDecimal.valueOf(lower))
                    .min(reduced.multiply(BigDecimal.valueOf(upper))));
      }

      double bound =
          new DualBound(n)
              .evaluate(
                  costs,
                  rows,
                  y,
                  DoubleStream.generate(() -> lower).limit(n).toArray(),
                  DoubleStream.generate(() -> upper).limit(n).toArray());

      assertThat(new BigDecimal(bound)).isBetween(exact.subtract(BigDecimal.ONE), exact);
    }
  }
}
