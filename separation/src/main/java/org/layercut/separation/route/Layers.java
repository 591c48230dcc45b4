package org.layercut.separation.route;

import java.util.stream.IntStream;
import org.layercut.instances.InputException;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.separation.graph.Copies;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.Layering;

/**
 * The graphs of an m-PDTSP: the original one and those layered by load and position (Gouveia and
 * Ruthmair 2015, 5).
 */
public final class Layers {
  private final Network network;
  private final boolean byPosition;
  private final boolean byLoad;

  private Layers(Network network, boolean byPosition, boolean byLoad) {
    this.network = network;
    this.byPosition = byPosition;
    this.byLoad = byLoad;
  }

  public static LayeredGraph original(Network network) {
    return LayeredGraph.original(network.size(), network::heads);
  }

  /** G_L of 5.2: a copy for each load with which a node can be left. */
  public static Layers byLoad(Network network) {
    return new Layers(network, false, true);
  }

  /** A copy for each position. */
  public static Layers byPosition(Network network) {
    return new Layers(network, true, false);
  }

  /** G_PL of 5.3. */
  public static Layers byPositionAndLoad(Network network) {
    return new Layers(network, true, true);
  }

  public boolean hasLoads() {
    return byLoad;
  }

  public int position(long state) {
    return (int) (state % network.size());
  }

  public long load(long state) {
    return state / network.size();
  }

  /** A state as part of a variable's name. */
  public String describe(long state) {
    return (byPosition ? "_p" + position(state) : "") + (byLoad ? "_l" + load(state) : "");
  }

  /** What a state is, in words. */
  public String meaning() {
    return (byLoad ? "load on leaving" : "")
        + (byLoad && byPosition ? ", " : "")
        + (byPosition ? "position" : "");
  }

  /** A state's numbers, in the order of {@link #meaning}. */
  public String numbers(long state) {
    return (byLoad ? Long.toString(load(state)) : "")
        + (byLoad && byPosition ? ", " : "")
        + (byPosition ? Integer.toString(position(state)) : "");
  }

  /** Builds the graph, or refuses with its estimated size. */
  public LayeredGraph expand(LayeredGraph original, Deadline deadline) {
    Precedences order = network.precedences();
    int n = network.size();
    int[] earliest = IntStream.range(0, n).map(order::earliest).toArray();
    int[] latest = IntStream.range(0, n).map(order::latest).toArray();
    long[] rho = network.netDemands();
    Layering.Rule rule =
        (i, j, state) -> {
          int position = byPosition ? position(state) + 1 : 0;
          long load = load(state);
          boolean fits =
              (!byPosition || (position >= earliest[j] && position <= latest[j]))
                  && (!byLoad || (load >= network.minLoad(i, j) && load <= network.maxLoad(i, j)));
          return fits ? (byLoad ? load + rho[j] : 0) * n + position : Layering.FORBIDDEN;
        };
    try {
      return Layering.of(original, byLoad ? rho[0] * n : 0, rule).until(deadline).paths();
    } catch (InputException tooLarge) {
      // The load and position ranges tell how much memory would do, which the layering cannot.
      double arcs =
          IntStream.range(0, original.arcs())
              .mapToDouble(
                  arc -> {
                    int i = original.tail(arc);
                    int j = original.head(arc);
                    return (byPosition ? latest[j] - earliest[j] + 1.0 : 1)
                        * (byLoad
                            ? (double) (network.maxLoad(i, j) - network.minLoad(i, j) + 1)
                            : 1);
                  })
              .sum();
      throw MemoryBudget.refusal(
          "a layered model with up to " + Decimals.exact(arcs) + " arcs",
          arcs * Copies.BYTES_PER_ARC);
    }
  }
}
