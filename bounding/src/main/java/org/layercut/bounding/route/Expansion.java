package org.layercut.bounding.route;

import java.util.BitSet;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;

/** The two ways to split a node's incoming arcs (Castro, Cire and Beck, 5.1 and 5.2). */
public enum Expansion {
  /** Algorithm 2: by the load. */
  CAPACITY,
  /** Algorithm 3: by the set of locations visited. */
  TOUR;

  /** Whether all paths to a node at this position agree, so that its arcs can be told apart. */
  boolean isExact(NodeLabels labels, int node, int position) {
    return this == CAPACITY
        ? labels.least()[node] == labels.most()[node]
        : Bits.count(labels.all()[node]) == position;
  }

  /** Arcs from exact nodes with equal keys belong together: (15) and (17). */
  Object key(NodeLabels labels, int tail, int location, Network network) {
    if (this == CAPACITY) {
      return labels.least()[tail] + network.netDemands()[location];
    }
    BitSet set = BitSet.valueOf(labels.all()[tail]);
    set.set(location);
    return set;
  }
}
