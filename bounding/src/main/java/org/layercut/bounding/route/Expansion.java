package org.layercut.bounding.route;

import java.util.BitSet;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;

/** The ways to split a node's incoming arcs. */
public enum Expansion {
  /** By the load, if each parent has only one (Castro, Cire and Beck, Algorithm 2). */
  CAPACITY,
  /** By the set of locations visited, if each parent has only one (their Algorithm 3). */
  TOUR,
  /**
   * By the locations on all paths, whatever the parents are, so that the layers under an inexact
   * node use the width too (Kinable, Cire and van Hoeve 2017, 4.1).
   */
  SEQUENCE;

  /** Whether a node at this position lets its children be split. */
  boolean splitsUnder(NodeLabels labels, int node, int position) {
    return switch (this) {
      case CAPACITY -> labels.least()[node] == labels.most()[node];
      case TOUR -> Bits.count(labels.all()[node]) == position;
      case SEQUENCE -> true;
    };
  }

  /** Arcs with equal keys belong together: Castro, Cire and Beck, (15) and (17). */
  Object key(NodeLabels labels, int tail, int location, Network network) {
    if (this == CAPACITY) {
      return labels.least()[tail] + network.netDemands()[location];
    }
    BitSet set = BitSet.valueOf(labels.all()[tail]);
    set.set(location);
    return set;
  }
}
