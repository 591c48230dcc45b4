package org.layercut.heuristics.pdtsp;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.layercut.heuristics.search.Nearest;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;

/** For each node, the nodes nearest to it. */
final class Neighbours {
  private static final int MOST = 64;

  /** The possible next nodes, cheapest first. */
  final int[][] after;

  /** Customers by the cheaper of the two directions. */
  final int[][] around;

  /** Whether a stretch of customers costs the same in both directions. */
  final boolean symmetric;

  Neighbours(Network network, Deadline deadline) {
    int n = network.size();
    double[][] c = network.costs();
    after = new int[n][];
    around = new int[n][];
    boolean same = true;
    for (int v = 0; v < n; v++) {
      deadline.check();
      int i = v;
      after[i] = nearest(Arrays.stream(Bits.members(network.heads(i))), j -> c[i][j]);
      around[i] =
          nearest(
              IntStream.range(1, n - 1).filter(j -> j != i),
              j ->
                  Math.min(
                      network.precedences().precedes(j, i) ? Double.MAX_VALUE : c[i][j],
                      network.precedences().precedes(i, j) ? Double.MAX_VALUE : c[j][i]));
      same &= i == 0 || i == n - 1 || IntStream.range(1, n - 1).allMatch(j -> c[i][j] == c[j][i]);
    }
    symmetric = same;
  }

  private static int[] nearest(IntStream nodes, IntToDoubleFunction cost) {
    return Nearest.of(nodes, cost, MOST);
  }
}
