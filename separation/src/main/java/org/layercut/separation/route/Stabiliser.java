package org.layercut.separation.route;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.layercut.separation.Round;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.MaxFlow;
import org.layercut.separation.graph.SetCut;
import org.layercut.separation.graph.Support;

/**
 * Picks deep cuts in a layered graph. Most of its nodes carry no flow, so a plain minimum cut is
 * one of very many, and the next LP solution slips round it through other copies. Here the
 * capacities are mixed with an average of earlier points, and every arc has a small capacity of its
 * own, which favours cuts with few arcs.
 */
final class Stabiliser {
  private static final double MEMORY = 0.9;
  private static final double SHARE = 0.7;
  private static final double CREEP = 0.1;
  private static final int STEPS = 3;

  private final LayeredGraph graph;
  private final double[] average;
  private final @Nullable MaxFlow[] flows = new MaxFlow[STEPS];
  private double[] point = new double[0];

  Stabiliser(LayeredGraph graph) {
    this.graph = graph;
    average = new double[graph.isOriginal() ? 0 : graph.arcs()];
  }

  void moveTo(double[] next) {
    point = next;
    Arrays.setAll(average, arc -> MEMORY * average[arc] + (1 - MEMORY) * next[arc]);
    Arrays.fill(flows, null);
  }

  /**
   * Cuts that the point violates, from the most stabilised capacities that give any; perhaps none.
   */
  List<SetCut> cuts(long[] sources, long[] sinks, long[] excluded, Support support, Round round) {
    for (int step = 0; step < STEPS; step++) {
      MaxFlow flow = flow(step);
      flow.solve(sources, sinks, excluded, Double.POSITIVE_INFINITY);
      SetCut cut = flow.nearSources(1);
      if (round.violated(cut.value(support), 1)) {
        return List.of(cut);
      }
    }
    return List.of();
  }

  private MaxFlow flow(int step) {
    MaxFlow flow = flows[step];
    if (flow == null) {
      double weight = Math.pow(0.2, step);
      double share = SHARE * weight;
      double creep = CREEP * weight / graph.arcs();
      flow = new MaxFlow(graph, arc -> (1 - share) * point[arc] + share * average[arc] + creep);
      flows[step] = flow;
    }
    return flow;
  }
}
