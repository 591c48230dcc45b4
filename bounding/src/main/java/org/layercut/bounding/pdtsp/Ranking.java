package org.layercut.bounding.pdtsp;

/**
 * What a {@link BeamSearch} orders its states by. It keeps state between its calls, so one thread
 * uses it.
 */
public interface Ranking {
  /**
   * Prepares for paths that have visited these nodes, {@code count} of them, and carry this load.
   */
  void enter(long[] visited, int count, long load);

  /**
   * The rank of the path that goes to {@code next} now, and has then cost this much. It is infinite
   * if no route under the cutoff starts like that.
   */
  double rank(int next, double cost, double cutoff);
}
