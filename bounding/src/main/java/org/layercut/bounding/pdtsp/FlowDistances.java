package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.layercut.bounding.paths.StateGraph;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Tables;
import org.layercut.separation.graph.PathDemands;

/**
 * The shortest paths of the demands of some {@link FlowPrices}, to and from each node of a graph.
 */
final class FlowDistances {
  private static final double FAR = Double.POSITIVE_INFINITY;

  final List<PathDemands.Demand> demands;

  /** By node and demand; infinite where the demand's path cannot pass. */
  final double[][] toSink;

  final double[][] fromSource;

  /** By demand, its shortest path. */
  private final double[] least;

  /** By node and demand, the potential; infinite where the path cannot leave, or cannot enter. */
  private final double[][] asTail;

  private final double[][] asHead;

  FlowDistances(
      StateGraph graph,
      Positions positions,
      List<PathDemands.Demand> demands,
      IntFunction<double[]> potentials,
      Deadline deadline) {
    this.demands = demands;
    int count = demands.size();
    asTail = new double[graph.nodes()][count];
    asHead = new double[graph.nodes()][count];
    toSink = new double[graph.nodes()][count];
    fromSource = new double[graph.nodes()][count];
    for (int v = 0; v < graph.nodes() && count > 0; v++) {
      int at = positions.location(graph.site()[v]);
      double[] own = potentials.apply(graph.site()[v]);
      for (int p = 0; p < count; p++) {
        PathDemands.Demand demand = demands.get(p);
        boolean avoided = Bits.has(demand.avoided(), at);
        double potential = at == demand.from() || own.length == 0 ? 0 : own[p];
        asTail[v][p] = avoided || at == demand.to() ? FAR : potential;
        asHead[v][p] = avoided || at == demand.from() ? -FAR : potential;
        toSink[v][p] = at == demand.to() ? 0 : FAR;
        fromSource[v][p] = at == demand.from() ? 0 : FAR;
      }
    }
    least = new double[count];
    Arrays.fill(least, FAR);
    for (int v = 0; v < graph.nodes() && count > 0; v++) {
      deadline.check();
      int back = graph.nodes() - 1 - v;
      for (int arc = graph.first()[v]; arc < graph.first()[v + 1]; arc++) {
        relax(v, graph.head()[arc], fromSource[v], fromSource[graph.head()[arc]]);
      }
      for (int arc = graph.first()[back]; arc < graph.first()[back + 1]; arc++) {
        relax(back, graph.head()[arc], toSink[graph.head()[arc]], toSink[back]);
      }
    }
    for (int v = 0; v < graph.nodes(); v++) {
      for (int p = 0; p < count; p++) {
        least[p] = Math.min(least[p], fromSource[v][p] + toSink[v][p]);
      }
    }
  }

  /** What all demands take off an arc. */
  double price(int tail, int head) {
    double sum = 0;
    for (int p = 0; p < least.length; p++) {
      sum += Math.max(0, asHead[head][p] - asTail[tail][p]);
    }
    return sum;
  }

  /** What every route gets back. */
  double total() {
    return Arrays.stream(least).sum();
  }

  /**
   * How much more a route with this arc gets back: each demand's path takes it, or its price is
   * paid besides.
   */
  double excess(int tail, int head) {
    double sum = 0;
    for (int p = 0; p < least.length; p++) {
      double price = Math.max(0, asHead[head][p] - asTail[tail][p]);
      sum += price + Math.min(0, fromSource[tail][p] + toSink[head][p] - least[p]);
    }
    return sum;
  }

  /** No arc's {@link #price} is higher. */
  double magnitude() {
    return 2.0 * least.length * Math.max(Tables.magnitude(asTail), Tables.magnitude(asHead));
  }

  private void relax(int tail, int head, double[] known, double[] next) {
    for (int p = 0; p < known.length; p++) {
      double rise = asHead[head][p] - asTail[tail][p];
      if (rise > -FAR) {
        next[p] = Math.min(next[p], known[p] + Math.max(0, rise));
      }
    }
  }
}
