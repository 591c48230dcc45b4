package org.layercut.bounding.route;

import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;

/**
 * The rules that remove an arc on which no feasible route lies (Castro, Cire and Beck, 5.3).
 *
 * @param above the labels of the tails, from the root
 * @param below the labels of the heads, from the terminal
 * @param surplus the most that a route's net demands may sum to: C in (20), though 0 is valid too
 */
record Filter(Network network, int position, NodeLabels above, NodeLabels below, long surplus) {
  boolean allows(int tail, int location, int head) {
    return below.isReached(head)
        && keepsLoads(tail, location, head)
        && visitsEachOnce(tail, location, head)
        && keepsOrder(tail, location, head);
  }

  /** (20), and condition (i) of Proposition 2. */
  private boolean keepsLoads(int tail, int location, int head) {
    long least = above.least()[tail] + network.netDemands()[location];
    long most = above.most()[tail] + network.netDemands()[location];
    return least <= network.capacity()
        && most >= 0
        && least + below.least()[head] <= surplus
        && most + below.most()[head] >= 0;
  }

  private boolean visitsEachOnce(int tail, int location, int head) {
    long[] before = above.some()[tail];
    long[] after = below.some()[head];
    if (Bits.has(above.all()[tail], location)
        || Bits.has(below.all()[head], location)
        || Bits.intersect(above.all()[tail], below.all()[head])) {
      return false;
    }
    int others = Bits.has(before, location) || Bits.has(after, location) ? -1 : 0;
    for (int w = 0; w < before.length; w++) {
      others += Long.bitCount(before[w] | after[w]);
    }
    // The other locations have to fill the positions before, those after, and both together.
    return others == network.size() - 1
        && countWithout(before, location) >= position
        && countWithout(after, location) >= network.end() - position;
  }

  /** Line 11 of Algorithm 3 tests L, which is right at exact nodes only. */
  private boolean keepsOrder(int tail, int location, int head) {
    long[] predecessors = network.precedences().predecessors(location);
    long[] successors = network.precedences().successors(location);
    return Bits.containsAll(above.some()[tail], predecessors)
        && Bits.containsAll(below.some()[head], successors)
        && !Bits.intersect(above.all()[tail], successors)
        && !Bits.intersect(below.all()[head], predecessors);
  }

  private static int countWithout(long[] set, int member) {
    return Bits.count(set) - (Bits.has(set, member) ? 1 : 0);
  }
}
