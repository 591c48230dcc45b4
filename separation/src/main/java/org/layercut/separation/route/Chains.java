package org.layercut.separation.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;

/** Chains of precedences with an even number of nodes, for {@link SequenceCuts}. */
public final class Chains {
  private Chains() {}

  /** For each pair of nodes, the longest chain between them if it has 4, 6 or more nodes (6.1). */
  static List<int[]> longest(Precedences order) {
    Digraph direct = order.direct();
    int[] sorted = order.topologicalOrder();
    List<int[]> chains = new ArrayList<>();
    for (int start : sorted) {
      int[] length = new int[order.size()];
      int[] previous = new int[order.size()];
      length[start] = 1;
      for (int v : sorted) {
        for (int arc : direct.out(v)) {
          if (length[v] > 0 && length[v] >= length[direct.head(arc)]) {
            length[direct.head(arc)] = length[v] + 1;
            previous[direct.head(arc)] = v;
          }
        }
        if (length[v] >= 4 && length[v] % 2 == 0) {
          chains.add(trace(v, length[v], previous));
        }
      }
    }
    Collections.shuffle(chains, new Random(1));
    return chains;
  }

  /**
   * A longest chain that starts in {@code from}, alternates, and ends in {@code to}; it may be
   * empty.
   */
  public static int[] alternating(Precedences order, long[] from, long[] to) {
    List<long[]> levels = new ArrayList<>();
    for (long[] level = from;
        Bits.count(level) > 0;
        level = Bits.intersection(order.successors(level), levels.size() % 2 == 1 ? to : from)) {
      levels.add(level);
    }
    int[] chain = new int[levels.size() / 2 * 2];
    for (int k = chain.length - 1; k >= 0; k--) {
      chain[k] =
          Bits.next(
              k == chain.length - 1
                  ? levels.get(k)
                  : Bits.intersection(levels.get(k), order.predecessors(chain[k + 1])),
              0);
    }
    return chain;
  }

  private static int[] trace(int last, int length, int[] previous) {
    int[] chain = new int[length];
    chain[length - 1] = last;
    for (int k = length - 1; k > 0; k--) {
      chain[k - 1] = previous[chain[k]];
    }
    return chain;
  }
}
