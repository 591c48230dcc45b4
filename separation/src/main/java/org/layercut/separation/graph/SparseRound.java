package org.layercut.separation.graph;

import org.layercut.separation.Round;

/** Internal. A round that may want one cut from each maximum flow. */
public interface SparseRound extends Round {
  /** Whether to take, of the two extreme minimum cuts, only that with fewer arcs. */
  boolean sparsestOnly();
}
