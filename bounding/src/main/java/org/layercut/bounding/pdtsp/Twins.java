package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Ints;

/**
 * Dominance among customers with equal costs to and from all others. If both may come next, the one
 * that frees more successors and loads less can go first: swapping the two keeps a route feasible,
 * at the same cost.
 */
final class Twins {
  private final Network network;
  private final int[][] preferred;

  private Twins(Network network, int[][] preferred) {
    this.network = network;
    this.preferred = preferred;
  }

  Twins(Network network) {
    this.network = network;
    Precedences order = network.precedences();
    // A total order breaks the ties, so that no two nodes wait for each other.
    Comparator<Integer> rank =
        Comparator.<Integer>comparingInt(order::latest)
            .thenComparingLong(v -> network.netDemands()[v])
            .thenComparingInt(v -> v);
    preferred = new int[network.size()][];
    Arrays.setAll(
        preferred,
        b ->
            IntStream.range(1, b == 0 || b == network.end() ? 1 : network.end())
                .filter(a -> a != b && mayReplace(a, b) && rank.compare(a, b) < 0)
                .toArray());
  }

  /**
   * For a search in the reversed network that must keep the routes which this rule keeps. It has
   * the pairs whose order is always the same, since the preferred one can come whenever the other
   * can.
   */
  Twins reversed(Network backward) {
    int end = network.end();
    Precedences order = network.precedences();
    Ints[] later = Stream.generate(Ints::new).limit(end + 1L).toArray(Ints[]::new);
    for (int b = 0; b <= end; b++) {
      for (int a : preferred[b]) {
        if (Bits.containsAll(order.predecessors(b), order.predecessors(a))) {
          later[end - a].add(end - b);
        }
      }
    }
    return new Twins(backward, Arrays.stream(later).map(Ints::toArray).toArray(int[][]::new));
  }

  /** Whether some best completion of this set does without going to the node now. */
  boolean postpones(int node, long[] visited) {
    for (int twin : preferred[node]) {
      if (!Bits.has(visited, twin)
          && Bits.containsAll(visited, network.precedences().predecessors(twin))) {
        return true;
      }
    }
    return false;
  }

  private boolean mayReplace(int a, int b) {
    Precedences order = network.precedences();
    double[][] c = network.costs();
    if (c[a][b] > c[b][a]
        || order.precedes(a, b)
        || !Bits.containsAll(order.successors(a), order.successors(b))
        || (network.capacitated() && network.netDemands()[a] > network.netDemands()[b])) {
      return false;
    }
    for (int v = 0; v < network.size(); v++) {
      if ((c[a][v] != c[b][v] && order.allowsArc(a, v) && order.allowsArc(b, v))
          || (c[v][a] != c[v][b] && order.allowsArc(v, a) && order.allowsArc(v, b))) {
        return false;
      }
    }
    return true;
  }
}
