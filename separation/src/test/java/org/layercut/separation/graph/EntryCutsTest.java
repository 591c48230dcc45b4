package org.layercut.separation.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Seeds;
import org.layercut.separation.CollectingRound;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Row;
import org.layercut.separation.RowSum;

class EntryCutsTest {
  private static final int N = 6;

  @Test
  void theCutsAreThoseOfSetsWithoutTheRootAndOneIsFoundWheneverOneIsViolated() {
    int[] pairs = IntStream.range(0, N * N).filter(k -> k / N != k % N).toArray();
    Digraph graph =
        new Digraph(
            N,
            Arrays.stream(pairs).map(k -> k / N).toArray(),
            Arrays.stream(pairs).map(k -> k % N).toArray());
    CutFamily family = new CutFamily("entry", "", "");
    List<Row> all = new ArrayList<>();
    for (long set = 1; set < 1 << (N - 1); set++) {
      long[] inside = {set};
      for (int v : Bits.members(inside)) {
        RowSum row = new RowSum().add(-1, pairs.length + v);
        IntStream.range(0, pairs.length)
            .filter(arc -> Bits.has(inside, graph.head(arc)) && !Bits.has(inside, graph.tail(arc)))
            .forEach(arc -> row.add(1, arc));
        all.add(row.atLeast(family, 0));
      }
    }
    Random random = Seeds.forGenerator(1);
    for (int trial = 0; trial < 300; trial++) {
      double[] point =
          random.ints(pairs.length + N, -3, 4).mapToDouble(k -> Math.max(0, k) / 4.0).toArray();
      CollectingRound round = new CollectingRound(false);
      new EntryCuts(family, graph, 0, IntStream.range(pairs.length, pairs.length + N - 1).toArray())
          .separate(point, round);
      assertThat(round.cuts).isSubsetOf(all);
      assertThat(round.cuts.isEmpty())
          .isEqualTo(all.stream().noneMatch(cut -> cut.violation(point) > 0));
    }
  }
}
