package org.layercut.instances.lifo;

import java.util.Arrays;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Tables;

/**
 * Internal. A TSPPDL instance as solvers see it, in the paper's numbering. Its network lacks the
 * arcs from a pickup to another request's delivery (Cordeau et al. 2010, 5.1).
 *
 * @param count the paper's n
 */
public record Requests(Network network, int count) {
  public static Requests of(LifoInstance instance, Deadline deadline) {
    int n = instance.requests();
    Network network = Network.of(instance.stops(), deadline);
    return new Requests(
        network.below(
            Tables.of(
                2 * n + 2, 2 * n + 2, (i, j) -> i >= 1 && i <= n && j > n && j != n + i ? 1 : 0),
            1),
        n);
  }

  /** The end depot, 2n + 1. */
  public int end() {
    return 2 * count + 1;
  }

  public boolean isPickup(int node) {
    return node >= 1 && node <= count;
  }

  public boolean isDelivery(int node) {
    return node > count && node < end();
  }

  /**
   * The other node of a request. The depots count as a request, number 0, that encloses all others.
   */
  public int partner(int node) {
    return node == 0 ? end() : node == end() ? 0 : node <= count ? node + count : node - count;
  }

  /** The paper's q: negative at a delivery. */
  public long demand(int node) {
    return network.netDemands()[node];
  }

  /** Whether some request does not fit even alone, which is the only way to be infeasible. */
  public boolean infeasible() {
    return Arrays.stream(network.netDemands()).anyMatch(demand -> demand > network.capacity());
  }

  /** For each request, the one that it is loaded onto in a feasible path; 0 for the floor. */
  public int[] parents(int[] path) {
    int[] parents = new int[count + 1];
    int top = 0;
    for (int node : path) {
      if (isPickup(node)) {
        parents[node] = top;
        top = node;
      } else if (isDelivery(node)) {
        top = parents[top];
      }
    }
    return parents;
  }
}
