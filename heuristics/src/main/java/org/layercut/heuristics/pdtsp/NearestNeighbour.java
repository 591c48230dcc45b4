package org.layercut.heuristics.pdtsp;

import java.util.Optional;
import java.util.SplittableRandom;
import org.layercut.heuristics.search.Cheapest;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;

/**
 * Extends a path by one of the cheapest feasible nodes until it is whole (Gouveia and Ruthmair
 * 2015, 7.3). O(n^2).
 */
public final class NearestNeighbour {
  private NearestNeighbour() {}

  /**
   * A feasible path, or nothing after a dead end.
   *
   * @param costs the costs that guide the choice
   * @param choices each step draws from this many of the cheapest nodes
   */
  public static Optional<int[]> construct(
      Network network, double[][] costs, int choices, SplittableRandom random) {
    int n = network.size();
    int[] path = new int[n];
    long[] visited = Bits.of(n, 0);
    long load = network.netDemands()[0];
    Cheapest cheapest = new Cheapest(choices);
    for (int p = 1; p < n; p++) {
      cheapest.clear();
      for (int j : Bits.members(Bits.difference(network.heads(path[p - 1]), visited))) {
        if (cheapest.wants(costs[path[p - 1]][j])
            && load + network.netDemands()[j] <= network.capacity()
            && Bits.containsAll(visited, network.precedences().predecessors(j))) {
          cheapest.add(j, costs[path[p - 1]][j]);
        }
      }
      if (cheapest.isEmpty()) {
        return Optional.empty();
      }
      path[p] = (int) cheapest.draw(random);
      Bits.add(visited, path[p]);
      load += network.netDemands()[path[p]];
    }
    return Optional.of(path);
  }
}
