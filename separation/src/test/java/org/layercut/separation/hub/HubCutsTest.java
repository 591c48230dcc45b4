package org.layercut.separation.hub;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.support.Seeds;
import org.layercut.separation.CollectingRound;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.AssignmentCuts;

/** The cuts of hub networks at random fractional assignments, against every whole one. */
class HubCutsTest {
  private static final int N = 4;
  private static final int TRUCKS = N * N;
  private static final int THETA = 2 * N * N;
  private static final int[][] Z = columns(0);
  private static final HubCosts COSTS =
      HubCosts.of(
          (HubInstance)
              Instances.generate(Problem.HND, Map.of("nodes", "4", "truck-capacity", "40"), 2));
  private static final Separator TRANSFER =
      new TransferCuts(
          COSTS,
          Z,
          Stream.generate(() -> IntStream.range(0, N).toArray()).limit(N).toArray(int[][]::new),
          IntStream.range(THETA, THETA + N).toArray(),
          1,
          1e9);

  private static int[][] columns(int first) {
    return IntStream.range(0, N)
        .mapToObj(
            i ->
                IntStream.range(0, N)
                    .map(k -> first > 0 && i == k ? -1 : first + i * N + k)
                    .toArray())
        .toArray(int[][]::new);
  }

  @Test
  void noCutRemovesASolution() {
    Random random = Seeds.forGenerator(1);
    for (Separator separator :
        List.of(
            TRANSFER,
            new CutSetCuts(COSTS, Z, columns(TRUCKS)),
            new AssignmentCuts(
                TransferCuts.FAMILY, Z, IntStream.range(0, N).map(k -> Z[k][k]).toArray()))) {
      CollectingRound round = new CollectingRound(false);
      for (int trial = 0; trial < 100; trial++) {
        double[] point = new double[THETA + N];
        IntStream.range(0, 3 * N).forEach(k -> point[Z[k / 3][random.nextInt(N)]] += 1 / 3.0);
        separator.separate(point, round);
      }
      assertThat(round.cuts).isNotEmpty();
      solutions()
          .forEach(
              solution -> assertThat(round.cuts).allMatch(cut -> cut.violation(solution) <= 1e-9));
    }
  }

  @Test
  void aWholeAssignmentPaysForAllItsTransport() {
    solutions()
        .forEach(
            solution -> {
              for (int i = 0; i < N; i++) {
                double[] cheaper = solution.clone();
                cheaper[THETA + i] -= 0.01;
                CollectingRound round = new CollectingRound(false);
                TRANSFER.separate(cheaper, round);
                assertThat(round.cuts).hasSize(1);
              }
            });
  }

  /**
   * With direct trucks, and each pair of sites charged to the one from which the other is less than
   * half way round.
   */
  private static Stream<double[]> solutions() {
    return IntStream.range(0, 256)
        .mapToObj(code -> IntStream.range(0, N).map(v -> code >> 2 * v & 3).toArray())
        .filter(hub -> Arrays.stream(hub).allMatch(k -> hub[k] == k))
        .map(
            hub -> {
              double[] point = new double[THETA + N];
              double[][] between = COSTS.between(hub);
              for (int i = 0; i < N; i++) {
                point[Z[i][hub[i]]] = 1;
                for (int j = 0; j < N; j++) {
                  point[TRUCKS + i * N + j] = COSTS.trucks(Math.max(between[i][j], between[j][i]));
                  int step = Math.floorMod(j - i, N);
                  point[THETA + (step == 1 ? i : step == 3 ? j : Math.min(i, j))] +=
                      COSTS.flows()[i][j] * COSTS.transfer()[hub[i]][hub[j]];
                }
              }
              return point;
            });
  }
}
