package org.layercut.separation.route;

import java.util.Arrays;
import java.util.List;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Doubles;
import org.layercut.instances.support.Ints;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.CandidateSets;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.MaxFlow;
import org.layercut.separation.graph.SetCut;
import org.layercut.separation.graph.Support;

/**
 * The load flow (17) and (22) projected onto x. By Hoffman's circulation theorem it exists exactly
 * if u x(out of S) - l x(into S) >= rho(S) for every S, so these cuts give the same bound on a far
 * smaller LP. Separation is exact, by one maximum flow.
 */
public record LoadFlowCuts(LayeredGraph graph, Network network) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "load-flow",
          "The load flow, projected onto the arc variables",
          "Gouveia and Ruthmair 2015, (17), (22)");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    if (!network.hasLoads() || network.capacity() == 0) {
      return;
    }
    Support support = Support.of(graph, point, round);
    int n = graph.nodes();
    double unit = (double) network.capacity();
    double[] supply =
        Arrays.stream(network.netDemands()).mapToDouble(demand -> (double) demand / unit).toArray();
    // Arcs of the support first, then one from the source n or to the sink n + 1 for each node.
    int m = support.arcs();
    int[] tails = new int[m + n];
    int[] heads = new int[m + n];
    double[] capacities = new double[m + n];
    for (int arc = 0; arc < m; arc++) {
      int i = support.tail(arc);
      int j = support.head(arc);
      double least = (double) network.minLoad(i, j) * support.value(arc) / unit;
      supply[i] -= least;
      supply[j] += least;
      tails[arc] = i;
      heads[arc] = j;
      capacities[arc] = (double) network.maxLoad(i, j) * support.value(arc) / unit - least;
    }
    for (int v = 0; v < n; v++) {
      tails[m + v] = supply[v] > 0 ? n : v;
      heads[m + v] = supply[v] > 0 ? v : n + 1;
      capacities[m + v] = Math.abs(supply[v]);
    }
    double total = Arrays.stream(supply).filter(amount -> amount > 0).sum();
    MaxFlow flow = new MaxFlow(new Digraph(n + 2, tails, heads), arc -> capacities[arc]);
    if (round.violated(
        1 + flow.solve(Bits.of(n + 2, n), Bits.of(n + 2, n + 1), Bits.empty(n + 2), total) - total,
        1)) {
      for (SetCut cut : List.of(flow.nearSources(1), flow.nearSinks(1))) {
        long[] set =
            Bits.of(n, Arrays.stream(Bits.members(cut.from())).filter(v -> v < n).toArray());
        round.add(row(set));
        CandidateSets.of(support, round).add(SetCut.leaving(set, n, 1));
      }
    }
  }

  private Row row(long[] set) {
    Ints arcs = new Ints();
    Doubles coefficients = new Doubles();
    for (int arc = 0; arc < graph.arcs(); arc++) {
      int i = graph.tail(arc);
      int j = graph.head(arc);
      long coefficient =
          Bits.has(set, i) == Bits.has(set, j)
              ? 0
              : Bits.has(set, i) ? network.maxLoad(i, j) : -network.minLoad(i, j);
      if (coefficient != 0) {
        arcs.add(arc);
        coefficients.add((double) coefficient);
      }
    }
    long demand = Arrays.stream(Bits.members(set)).mapToLong(v -> network.netDemands()[v]).sum();
    return new Row(
        FAMILY.name(),
        arcs.toArray(),
        coefficients.toArray(),
        (double) demand,
        Double.POSITIVE_INFINITY);
  }
}
