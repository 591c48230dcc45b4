package org.layercut.separation.graph;

import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.separation.RowSum;
import org.layercut.separation.Separator;

/**
 * Directed cuts in a sparse graph whose last node is the root: a set is entered as often as any of
 * its nodes is chosen. Exact.
 *
 * @param first the column of arc 0; the others follow
 * @param chosen the column of each node but the root
 */
public record EntryCuts(CutFamily family, Digraph graph, int first, int[] chosen)
    implements Separator {
  /** A little capacity on every arc makes the minimum cut one with few arcs. */
  private static final double CREEP = 1e-6;

  @Override
  public void separate(double[] point, Round round) {
    int n = graph.nodes();
    for (double creep : new double[] {CREEP, 0}) {
      MaxFlow flow = new MaxFlow(graph, arc -> Math.max(0, point[first + arc]) + creep);
      boolean found = false;
      for (int v = 0; v < chosen.length && round.wantsMore(); v++) {
        double share = point[chosen[v]];
        if (round.exceeded(share)
            && round.exceeded(
                share - flow.solve(Bits.of(n, n - 1), Bits.of(n, v), Bits.empty(n), share))) {
          found = true;
          round.add(row(flow.nearSinks(1).to(), v));
          round.add(row(flow.nearSources(1).to(), v));
        }
      }
      if (found) {
        return;
      }
    }
  }

  private Row row(long[] set, int node) {
    RowSum row = new RowSum().add(-1, chosen[node]);
    for (int v : Bits.members(set)) {
      for (int arc : graph.in(v)) {
        if (!Bits.has(set, graph.tail(arc))) {
          row.add(1, first + arc);
        }
      }
    }
    return row.atLeast(family, 0);
  }
}
