package org.layercut.bounding.lagrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layercut.instances.support.Deadline;

class OptimiserTest {
  /**
   * The least of random planes that all pass through one point, which is the maximum if their
   * slopes surround 0.
   */
  private record Planes(double[][] slopes, double[] peak) implements Dual {
    static Planes random(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = random.nextInt(1, 12);
      double[][] slopes = new double[2 * n][];
      for (int k = 0; k < n; k++) {
        slopes[k] = random.doubles(n, -1, 1).toArray();
        slopes[k][k] += 3;
        slopes[n + k] = Arrays.stream(slopes[k]).map(slope -> -2 * slope).toArray();
      }
      return new Planes(slopes, random.doubles(n, 0, 20).toArray());
    }

    @Override
    public int dimension() {
      return peak.length;
    }

    @Override
    public boolean isSigned(int multiplier) {
      return multiplier % 2 == 0;
    }

    @Override
    public double scale() {
      return 1000;
    }

    @Override
    public Evaluation evaluate(double[] point) {
      assertThat(IntStream.range(0, point.length).filter(this::isSigned))
          .allMatch(k -> point[k] >= 0);
      return Arrays.stream(slopes)
          .map(
              slope ->
                  new Evaluation(
                      1000 + Vectors.dot(slope, point) - Vectors.dot(slope, peak), slope))
          .min(Comparator.comparingDouble(Evaluation::value))
          .orElseThrow();
    }
  }

  @Test
  void aBreachOfTheContractIsRefused() {
    Planes dual = new Planes(new double[][] {{1}}, new double[1]);
    Planes undefined = new Planes(new double[][] {{1}}, new double[] {Double.NaN});
    Optimiser.Limits limits = Optimiser.Limits.of(10);
    for (Optimiser optimiser : List.of(new ProximalBundle(), new Subgradient())) {
      assertThatThrownBy(() -> optimiser.maximise(dual, new double[2], limits))
          .hasMessage("the start has 2 entries for 1 multipliers");
      assertThatThrownBy(() -> optimiser.maximise(dual, new double[] {-1}, limits))
          .hasMessage("multiplier 0 belongs to an inequality, but starts at -1.0");
      assertThatThrownBy(() -> optimiser.maximise(undefined, new double[1], limits))
          .hasMessage("the dual's value is NaN");
    }
  }

  @ParameterizedTest
  @CsvSource({"true, 1e-3", "false, 0.5"})
  void findsTheMaximum(boolean bundle, double tolerance) {
    for (int seed = 0; seed < 50; seed++) {
      Planes dual = Planes.random(seed);
      Optimiser.Optimum optimum =
          (bundle ? new ProximalBundle() : new Subgradient())
              .maximise(
                  dual,
                  new double[dual.dimension()],
                  new Optimiser.Limits(
                      20_000, 1e-7, () -> Double.POSITIVE_INFINITY, Deadline.none()));

      assertThat(optimum.converged()).isTrue();
      assertThat(optimum.value())
          .isCloseTo(1000, within(tolerance))
          .isEqualTo(dual.evaluate(optimum.multipliers()).value());
    }
  }
}
