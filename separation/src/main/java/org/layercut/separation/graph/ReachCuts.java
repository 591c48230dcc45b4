package org.layercut.separation.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.separation.RowSum;
import org.layercut.separation.Separator;

/**
 * Generalised subtour constraints: a set without node 0 is left as often as a demand is served
 * inside it. Exact, by one minimum cut per demand. A column of -1 is always 0.
 *
 * @param arcs the column by tail and head. An undirected edge has the same one both ways, and then
 *     {@code crossings} is 2
 * @param demands each lists pairs of a node and a column that serves the demand there; at most one
 *     of them is 1
 */
public record ReachCuts(CutFamily family, int[][] arcs, List<int[][]> demands, int crossings)
    implements Separator {
  /** The demands of nodes that are visited if one of their own columns is 1. */
  public static List<int[][]> visits(int nodes, IntFunction<int[]> columns) {
    return IntStream.range(1, nodes)
        .mapToObj(
            v ->
                Arrays.stream(columns.apply(v))
                    .mapToObj(column -> new int[] {v, column})
                    .toArray(int[][]::new))
        .toList();
  }

  @Override
  public void separate(double[] point, Round round) {
    int n = arcs.length;
    Support support = Support.of(n, (i, j) -> arcs[i][j] < 0 ? 0 : point[arcs[i][j]] / crossings);
    MaxFlow plain = new MaxFlow(support, support::value);
    for (int k = 0; k < demands.size() && round.wantsMore(); k++) {
      int[][] served =
          Arrays.stream(demands.get(k))
              .filter(pair -> pair[0] != 0 && pair[1] >= 0 && point[pair[1]] > 1e-9)
              .toArray(int[][]::new);
      double total = Arrays.stream(served).mapToDouble(pair -> point[pair[1]]).sum();
      if (!round.exceeded(total)) {
        continue;
      }
      boolean single = Arrays.stream(served).allMatch(pair -> pair[0] == served[0][0]);
      MaxFlow flow = single ? plain : withSource(support, served, point);
      if (round.exceeded(
          total
              - flow.solve(
                  Bits.of(n + 1, single ? served[0][0] : n),
                  Bits.of(n + 1, 0),
                  Bits.empty(n + 1),
                  total))) {
        round.add(
            row(Arrays.copyOf(flow.nearSources(1).from(), Bits.words(n + 1)), demands.get(k)));
      }
    }
  }

  /** The support with one more node, from which the demand flows to where it is served. */
  private static MaxFlow withSource(Support support, int[][] served, double[] point) {
    int arcs = support.arcs();
    int[] tails =
        IntStream.range(0, arcs + served.length)
            .map(a -> a < arcs ? support.tail(a) : support.nodes())
            .toArray();
    int[] heads =
        IntStream.range(0, tails.length)
            .map(a -> a < arcs ? support.head(a) : served[a - arcs][0])
            .toArray();
    return new MaxFlow(
        new Digraph(support.nodes() + 1, tails, heads),
        a -> a < arcs ? support.value(a) : point[served[a - arcs][1]]);
  }

  private Row row(long[] set, int[][] demand) {
    RowSum row = new RowSum();
    for (int i = 0; i < arcs.length; i++) {
      for (int j = 0; j < arcs.length && Bits.has(set, i); j++) {
        if (!Bits.has(set, j)) {
          row.add(1, arcs[i][j]);
        }
      }
    }
    for (int[] pair : demand) {
      if (Bits.has(set, pair[0])) {
        row.add(-crossings, pair[1]);
      }
    }
    return row.atLeast(family, 0);
  }
}
