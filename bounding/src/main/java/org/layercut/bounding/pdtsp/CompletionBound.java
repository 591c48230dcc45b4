package org.layercut.bounding.pdtsp;

/**
 * A lower bound on what it costs to finish a path. It keeps state between its two calls, so one
 * thread uses it.
 */
public interface CompletionBound {
  /**
   * Prepares for paths that have visited these nodes, {@code count} of them, and carry this load.
   */
  void enter(long[] visited, int count, long load);

  /** The bound from {@code next} to the end depot, for a path that goes there now. */
  double from(int next);
}
