package org.layercut.separation.graph;

import java.util.Arrays;
import java.util.Optional;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;

/**
 * Minimum cuts between sets of nodes, with the values of a fractional point as capacities: the tool
 * for separating a family of one's own. Make one for each point and ask it many times. Each answer
 * is one maximum flow by Dinic's algorithm, O(n^2 m) on the arcs with a positive value. Not for
 * several threads at once.
 *
 * <pre>{@code
 * new MinCut(graph, point)
 *     .below(1, graph.copies(0), graph.copies(5))
 *     .filter(cut -> round.violated(cut.value(), 1))
 *     .ifPresent(cut -> round.add(Row.atLeast("mine", cut.arcs(), 1)));
 * }</pre>
 */
@Api
public final class MinCut {
  /**
   * A minimum cut.
   *
   * @param value the total capacity of its arcs
   * @param arcs all arcs that enter {@code sinkSide} from a node that is not avoided, those of
   *     capacity 0 included, in increasing order
   * @param sinkSide the sinks and the other nodes on their side, in increasing order
   */
  public record Cut(double value, int[] arcs, int[] sinkSide) {}

  private final Digraph graph;
  private final Support support;
  private final MaxFlow flow;

  /**
   * Prepares the cuts at one point.
   *
   * @param graph any graph, such as a {@link LayeredGraph}
   * @param capacities one value for each arc, which is copied. Values up to 1e-9 count as 0, and so
   *     do the negative ones that round-off leaves in an LP's solution
   * @throws InputException if there is not one finite value for each arc
   */
  public MinCut(Digraph graph, double[] capacities) {
    if (capacities.length != graph.arcs()) {
      throw new InputException(
          "a cut needs one value for each of " + graph.arcs() + " arcs, not " + capacities.length);
    }
    for (int arc = 0; arc < capacities.length; arc++) {
      if (!Double.isFinite(capacities[arc])) {
        throw new InputException("the capacity of arc " + arc + " is " + capacities[arc]);
      }
    }
    this.graph = graph;
    support = Support.of(graph, capacities);
    flow = new MaxFlow(support, support::value);
  }

  /**
   * Finds a minimum cut if its value is below a limit. The search ends as soon as that much flows.
   *
   * @param limit the right side of the inequality, or infinity for a minimum cut of any value
   * @param sources the nodes where flow starts
   * @param sinks the nodes where it ends
   * @param avoided nodes that it may not pass; their arcs are in no cut
   * @return of all minimum cuts the one with the smallest sink side, or nothing if at least {@code
   *     limit} can flow
   * @throws InputException if the limit is NaN, or if a node is not in the graph or is in two of
   *     the three sets
   */
  public Optional<Cut> below(double limit, int[] sources, int[] sinks, int... avoided) {
    if (Double.isNaN(limit)) {
      throw new InputException("the limit of a cut is NaN");
    }
    long[] taken = Bits.empty(graph.nodes());
    if (flow.solve(set(sources, taken), set(sinks, taken), set(avoided, taken), limit) >= limit) {
      return Optional.empty();
    }
    SetCut cut = flow.nearSinks(1);
    int[] sinkSide = Bits.members(cut.to());
    int[] arcs =
        Arrays.stream(sinkSide)
            .flatMap(node -> Arrays.stream(graph.in(node)))
            .filter(arc -> Bits.has(cut.from(), graph.tail(arc)))
            .sorted()
            .toArray();
    return Optional.of(new Cut(cut.value(support), arcs, sinkSide));
  }

  private long[] set(int[] nodes, long[] taken) {
    for (int node : nodes) {
      if (node < 0 || node >= graph.nodes()) {
        throw new InputException("node " + node + " is outside 0 to " + (graph.nodes() - 1));
      }
      if (Bits.has(taken, node)) {
        throw new InputException(
            "node " + node + " is in two of the sources, the sinks and the avoided nodes");
      }
    }
    long[] set = Bits.of(graph.nodes(), nodes);
    Bits.addAll(taken, set);
    return set;
  }
}
