package org.layercut.separation.route;

import org.layercut.instances.support.Bits;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.CandidateSets;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.MaxFlow;
import org.layercut.separation.graph.SetCut;
import org.layercut.separation.graph.Support;

/**
 * The connection cuts x(out of S) >= 1, (4): exact, by a maximum flow from each node to the end
 * depot.
 */
public record ConnectivityCuts(LayeredGraph graph) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily("connectivity", "Every node set is left", "Gouveia and Ruthmair 2015, (4)");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    Support support = Support.of(graph, point, round);
    MaxFlow flow = new MaxFlow(support, support::value);
    int n = graph.nodes();
    long[] covered = Bits.empty(n);
    for (int i = 1; i < n - 1 && round.wantsMore(); i++) {
      if (!Bits.has(covered, i)
          && round.violated(flow.solve(Bits.of(n, i), Bits.of(n, n - 1), Bits.empty(n), 1), 1)) {
        SetCut cut =
            MinimumCuts.sparsestOnly(round)
                ? MinimumCuts.of(flow, 1, graph, round).get(0)
                : flow.nearSources(1);
        cut.offer(FAMILY, graph, support, round);
        Bits.addAll(covered, cut.from());
        CandidateSets.of(support, round).add(cut);
      }
    }
  }
}
