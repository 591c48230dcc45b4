package org.layercut.separation.graph;

import org.layercut.separation.Round;

/** Internal. A round that may ask separators to work as their paper does. */
public interface PublishedRound extends Round {
  /** Whether a round wants the searches of the paper, no more and no less. */
  static boolean holds(Round round) {
    return round instanceof PublishedRound published && published.asPublished();
  }

  boolean asPublished();

  /** Whether to take, of the two extreme minimum cuts, only that with fewer arcs. */
  boolean sparsestOnly();
}
