package org.layercut.separation.route;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.Support;

/**
 * The implications (40)-(44): if i and j are neighbours, no predecessor of i is a neighbour of a
 * successor of j. The paper's form fails where that predecessor is j or that successor is i, so
 * both are left out. Separation is exact over the pairs i, j of the support; for the others,
 * connectivity implies the inequalities.
 */
public record ImplicationCuts(LayeredGraph graph, Precedences order) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "implication",
          "Neighbours keep predecessors and successors apart",
          "Gouveia and Ruthmair 2015, (40)-(44)");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    Support support = Support.of(graph, point, round);
    int n = graph.nodes();
    for (int arc = 0; arc < support.arcs() && round.wantsMore(); arc++) {
      int i = support.tail(arc);
      int j = support.head(arc);
      if (i != 0 && j != n - 1) {
        new Pair(i, j, support, round).separate();
        new Pair(j, i, support, round).separate();
      }
    }
  }

  /** The search for one ordered pair. It adds the most violated inequality. */
  private final class Pair {
    private final int n = graph.nodes();
    private final long[] ends;
    private final long[] early;
    private final long[] late;
    private final Support support;
    private final Round round;
    private long[][] best = new long[0][];
    private double bestValue;

    Pair(int i, int j, Support support, Round round) {
      this.support = support;
      this.round = round;
      ends = Bits.of(n, i, j);
      early = Bits.difference(order.predecessors(i), ends);
      late = Bits.difference(order.successors(j), ends);
    }

    void separate() {
      if (support.flow(early, late) + support.flow(late, early) == 0) {
        return;
      }
      for (int k : Bits.members(early)) {
        consider(Bits.of(n, k), late); // (41)
        consider(late, Bits.of(n, k)); // (42)
        for (int arc : support.out(k)) {
          if (Bits.has(late, support.head(arc))) {
            consider(Bits.of(n, k, support.head(arc)), Bits.of(n, k, support.head(arc)));
          }
        } // (40)
      }
      for (int l : Bits.members(late)) {
        consider(early, Bits.of(n, l)); // (43)
        consider(Bits.of(n, l), early); // (44)
      }
      if (round.violated(2 - support.flow(ends, ends) - bestValue, 1)) {
        round.add(
            Row.atMost(
                FAMILY.name(),
                IntStream.concat(arcs(ends, ends), arcs(best[0], best[1])).sorted().toArray(),
                1));
      }
    }

    private void consider(long[] from, long[] to) {
      double value = support.flow(from, to);
      if (value > bestValue) {
        bestValue = value;
        best = new long[][] {from, to};
      }
    }

    private IntStream arcs(long[] from, long[] to) {
      return Arrays.stream(Bits.members(from))
          .flatMap(v -> Arrays.stream(graph.out(v)))
          .filter(arc -> Bits.has(to, graph.head(arc)));
    }
  }
}
