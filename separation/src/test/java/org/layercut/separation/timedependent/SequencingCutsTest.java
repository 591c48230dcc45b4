package org.layercut.separation.timedependent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Seeds;
import org.layercut.instances.testing.BruteForce;
import org.layercut.separation.CollectingRound;
import org.layercut.separation.Separator;

class SequencingCutsTest {
  private static final int N = 8;
  private static final int ARCS = (N - 1) * N * N;
  private final int[][][] arc = new int[N - 1][N][N];
  private final int[][] visit = new int[N][N];

  SequencingCutsTest() {
    for (int t = 0; t < N; t++) {
      for (int i = 0; i < N; i++) {
        visit[t][i] = ARCS + t * N + i;
        for (int j = 0; j < N && t < N - 1; j++) {
          arc[t][i][j] = i == j ? -1 : (t * N + i) * N + j;
        }
      }
    }
  }

  @Test
  void aWalkIsCutOffExactlyIfItReturnsWithinFourPositionsAndNoRouteIs() {
    List<double[]> routes =
        BruteForce.feasiblePaths(PdtspInstance.builder(new double[N][N]).build()).stream()
            .map(this::point)
            .toList();
    Random random = Seeds.forGenerator(1);
    for (int k = 0; k < 300; k++) {
      int[] walk = IntStream.range(0, N).toArray();
      for (int t = 1; t < N - 1; t++) {
        walk[t] = 1 + (walk[t - 1] + random.nextInt(N - 3)) % (N - 2);
      }
      CollectingRound round = new CollectingRound(false);
      new TimedCycleCuts(arc, visit).separate(point(walk), round);
      assertThat(!round.cuts.isEmpty())
          .isEqualTo(
              IntStream.range(0, N)
                  .anyMatch(
                      t ->
                          IntStream.range(t + 1, Math.min(N, t + 5))
                              .anyMatch(u -> walk[u] == walk[t])));
      assertThat(round.cuts)
          .allMatch(cut -> routes.stream().allMatch(route -> cut.violation(route) <= 0));
    }
  }

  @Test
  void aRationedSeparatorAddsItsMostViolatedCutsUntilItsRoundsAreOver() {
    double[] point = point(new int[] {0, 1, 2, 1, 3, 4, 3, 7});
    point[arc[2][2][1]] = 0.5;
    Separator rationed = new Rationed(new TimedCycleCuts(arc, visit), 2, 1);
    CollectingRound round = new CollectingRound(false);
    for (int k = 0; k < 3; k++) {
      rationed.separate(point, round);
    }
    rationed.fork().separate(point, round);

    assertThat(round.cuts).extracting(cut -> cut.violation(point)).containsExactly(1.0, 1.0, 1.0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTournamentIsCutOffExactlyIfItIsNoOrder(boolean unlifted) {
    int[][] before = new int[6][6];
    int[][] follows = new int[6][6];
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < 6; j++) {
        before[i][j] = 6 * i + j;
        follows[i][j] = 36 + 6 * i + j;
      }
    }
    int uncut = 0;
    for (int code = 0; code < 64; code++) {
      double[] point = new double[72];
      for (int i = 1, bit = 0; i < 5; i++) {
        for (int j = 1; j < i; j++) {
          point[(code >> bit++ & 1) == 0 ? before[i][j] : before[j][i]] = 1;
        }
      }
      int[] rank =
          IntStream.range(0, 5)
              .map(i -> (int) IntStream.range(1, 5).mapToDouble(j -> point[before[j][i]]).sum())
              .toArray();
      for (int i = 1; i < 5; i++) {
        for (int j = 1; j < 5; j++) {
          point[follows[i][j]] = rank[j] == rank[i] + 1 ? point[before[i][j]] : 0;
        }
      }
      CollectingRound round = new CollectingRound(false);
      new TriangleCuts(before, follows, unlifted).separate(point, round);
      uncut += round.cuts.isEmpty() ? 1 : 0;
      assertThat(round.cuts.isEmpty()).isEqualTo(Arrays.stream(rank, 1, 5).distinct().count() == 4);
    }
    assertThat(uncut).isEqualTo(24);
  }

  private double[] point(int[] walk) {
    double[] point = new double[ARCS + N * N];
    for (int t = 0; t < N - 1; t++) {
      point[arc[t][walk[t]][walk[t + 1]]] = 1;
      point[visit[t][walk[t]]] = 1;
    }
    return point;
  }
}
