package org.layercut.separation.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Seeds;
import org.layercut.separation.CollectingRound;
import org.layercut.separation.CutFamily;

class ReachCutsTest {
  private static final int N = 6;

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aViolationIsFoundExactlyIfEnumerationFindsOne(int crossings) {
    int[][] arcs = new int[N][N];
    for (int i = 0; i < N; i++) {
      for (int j = 0; j < N; j++) {
        arcs[i][j] = i == j ? -1 : crossings == 1 ? i * N + j : Math.min(i, j) * N + Math.max(i, j);
      }
    }
    int[][] demand =
        IntStream.range(0, N).mapToObj(v -> new int[] {v, N * N + v}).toArray(int[][]::new);
    Random random = Seeds.forGenerator(crossings);
    int violated = 0;
    for (int trial = 0; trial < 500; trial++) {
      double[] point =
          IntStream.range(0, N * N + N)
              .mapToDouble(k -> random.nextInt(3) == 0 ? random.nextInt(4) / 4.0 : 0)
              .toArray();
      boolean any = false;
      for (int set = 2; set < 1 << N; set += 2) {
        double slack = 0;
        for (int i : Bits.members(new long[] {set})) {
          slack -= crossings * point[N * N + i];
          for (int j : Bits.members(Bits.complement(new long[] {set}, N))) {
            slack += point[arcs[i][j]];
          }
        }
        any |= slack < 0;
      }
      CollectingRound round = new CollectingRound(false);
      new ReachCuts(new CutFamily("reach", "", ""), arcs, List.<int[][]>of(demand), crossings)
          .separate(point, round);
      assertThat(!round.cuts.isEmpty()).isEqualTo(any);
      assertThat(round.cuts).allMatch(cut -> cut.violation(point) > 0);
      violated += any ? 1 : 0;
    }
    assertThat(violated).isBetween(1, 499);
  }
}
