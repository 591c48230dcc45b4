package org.layercut.bounding.pdtsp;

import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;

/**
 * The inequality x(from, to) >= 1 with its dual value in an LP. Nodes in neither set are excluded.
 */
public record PricedCut(long[] from, long[] to, double price) {
  /** The same cut in {@link Network#reversed}. */
  public PricedCut reversed(int nodes) {
    return new PricedCut(Bits.mirror(to, nodes), Bits.mirror(from, nodes), price);
  }

  /**
   * The nodes of {@code from} whose being unvisited forces a crossing. They make up a set X that
   * precedes a set Y in {@code to}, with every excluded node before some of X or after some of Y;
   * one of the two is a single node.
   */
  long[] triggers(Precedences order) {
    long[] excluded = excluded(order.size());
    long[] triggers = Bits.empty(order.size());
    for (int y : Bits.members(to)) {
      long[] x = Bits.intersection(from, order.predecessors(y));
      if (Bits.containsAll(Bits.union(order.predecessors(x), order.successors(y)), excluded)) {
        Bits.addAll(triggers, x);
      }
    }
    for (int x : Bits.members(from)) {
      long[] y = Bits.intersection(to, order.successors(x));
      if (Bits.count(y) > 0
          && Bits.containsAll(Bits.union(order.predecessors(x), order.successors(y)), excluded)) {
        Bits.add(triggers, x);
      }
    }
    return triggers;
  }

  long[] excluded(int nodes) {
    return Bits.complement(Bits.union(from, to), nodes);
  }
}
