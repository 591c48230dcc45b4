package org.layercut.separation.route;

import java.util.Arrays;
import java.util.List;
import org.layercut.instances.support.Bits;
import org.layercut.separation.Round;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.MaxFlow;
import org.layercut.separation.graph.PublishedRound;
import org.layercut.separation.graph.SetCut;

/** Chooses among the minimum cuts of a maximum flow. */
final class MinimumCuts {
  private MinimumCuts() {}

  static boolean sparsestOnly(Round round) {
    return round instanceof PublishedRound published && published.sparsestOnly();
  }

  /**
   * Those with the smallest and the largest set, or the sparser of the two (Gouveia and Ruthmair
   * 2015, 7.2).
   */
  static List<SetCut> of(MaxFlow flow, int crossings, LayeredGraph graph, Round round) {
    SetCut small = flow.nearSources(crossings);
    SetCut large = flow.nearSinks(crossings);
    return sparsestOnly(round)
        ? List.of(arcs(small, graph) <= arcs(large, graph) ? small : large)
        : List.of(small, large);
  }

  private static long arcs(SetCut cut, LayeredGraph graph) {
    return Arrays.stream(Bits.members(cut.from()))
        .flatMap(node -> Arrays.stream(graph.out(node)))
        .filter(arc -> Bits.has(cut.to(), graph.head(arc)))
        .count();
  }
}
