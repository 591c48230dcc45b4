package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.layercut.bounding.lagrange.Optimiser;
import org.layercut.bounding.lagrange.ProximalBundle;
import org.layercut.bounding.paths.GraphDual;
import org.layercut.bounding.paths.StateGraph;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Tables;
import org.layercut.separation.graph.PathDemands;

/**
 * A Lagrangian bound on the graph layered by position and load: a prize for each visit, and perhaps
 * {@link FlowPrices}. It keeps only the arcs that a route under the cutoff might use.
 */
final class LayeredPrices {
  private static final double TOLERANCE = 1e-4;

  /** Removing arcs lengthens the demands' paths, which removes more arcs. */
  private static final int FLOW_PRUNINGS = 3;

  final Positions positions;
  final StateGraph graph;
  final FlowDistances flows;

  /** By item. */
  final double[] prizes;

  /** By node, the least cost less the prizes from entering it on, and up to it. */
  final double[] rest;

  final double[] reach;
  final double margin;

  /** {@code start} has the first prizes, by item. */
  LayeredPrices(
      Network network,
      double[][] costs,
      Optional<FlowPrices> priced,
      double[] start,
      int iterations,
      double cutoff,
      Deadline deadline) {
    positions = Positions.of(network);
    double[][] potentials = priced.map(own -> own.bySite(positions)).orElse(new double[0][]);
    List<PathDemands.Demand> demands = priced.map(FlowPrices::demands).orElse(List.of());
    Function<StateGraph, FlowDistances> measure =
        on -> new FlowDistances(on, positions, demands, site -> potentials[site], deadline);
    StateGraph kept = positions.graph(network, costs, deadline);
    FlowDistances distances = measure.apply(kept);
    for (int v = 0; v < kept.nodes() && priced.isPresent(); v++) {
      for (int arc = kept.first()[v]; arc < kept.first()[v + 1]; arc++) {
        kept.cost()[arc] -= distances.price(v, kept.head()[arc]);
      }
    }
    double largest = Tables.magnitude(costs) + distances.magnitude();
    GraphDual dual = new GraphDual(kept, network.size() - 2, largest, cutoff);
    double enough = cutoff - distances.total();
    prizes =
        new ProximalBundle()
            .maximise(
                dual, start, new Optimiser.Limits(iterations, TOLERANCE, () -> enough, deadline))
            .multipliers();
    deadline.check();
    margin = (demands.size() + 2) * dual.margin(prizes);
    for (int pass = 0; pass < (priced.isPresent() ? FLOW_PRUNINGS : 1); pass++) {
      StateGraph from = kept;
      forEachArc(
          from,
          distances,
          (tail, arc, bound) ->
              from.cost()[arc] = bound < cutoff ? from.cost()[arc] : Double.POSITIVE_INFINITY);
      kept = from.below(prizes, Double.POSITIVE_INFINITY);
      distances = measure.apply(kept);
    }
    graph = kept;
    flows = distances;
    rest = new double[graph.nodes()];
    graph.rests(prizes, rest);
    reach = graph.reaches(prizes);
  }

  double bound() {
    return rest[0] + Arrays.stream(prizes).sum() + flows.total() - margin;
  }

  /** By tail and head. */
  double[][] arcBounds() {
    double[][] bounds = Tables.infinite(positions.nodes(), positions.nodes());
    forEachArc(
        graph,
        flows,
        (tail, arc, bound) -> {
          double[] row = bounds[positions.location(graph.site()[tail])];
          int head = positions.location(graph.site()[graph.head()[arc]]);
          row[head] = Math.min(row[head], bound);
        });
    return bounds;
  }

  private interface ArcVisitor {
    void accept(int tail, int arc, double bound);
  }

  /** Hands out, for each arc, a bound on the routes that use it. */
  private void forEachArc(StateGraph on, FlowDistances distances, ArcVisitor visitor) {
    double[] before = on.reaches(prizes);
    double[] after = new double[on.nodes()];
    on.rests(prizes, after);
    double constant = Arrays.stream(prizes).sum() + distances.total() - margin;
    for (int v = 0; v < on.nodes(); v++) {
      double here = constant + before[v] - prizes[on.item()[v]];
      for (int arc = on.first()[v]; arc < on.first()[v + 1]; arc++) {
        int head = on.head()[arc];
        double bound = here + on.cost()[arc] + after[head];
        visitor.accept(
            v, arc, bound < Double.POSITIVE_INFINITY ? bound + distances.excess(v, head) : bound);
      }
    }
  }
}
