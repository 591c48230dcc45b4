package org.layercut.solver.engine;

/** The mean gain of the LP per unit that a column was moved down or up. Shared by the workers. */
final class PseudoCosts {
  private final double[] sums;
  private final int[] counts;
  private double totalSum;
  private long totalCount;

  PseudoCosts(int columns) {
    sums = new double[2 * columns];
    counts = new int[2 * columns];
  }

  synchronized void observe(int column, int value, double distance, double gain) {
    double rate = Math.max(0, gain) / Math.max(distance, 1e-3);
    sums[2 * column + value] += rate;
    counts[2 * column + value]++;
    totalSum += rate;
    totalCount++;
  }

  synchronized int observations(int column) {
    return Math.min(counts[2 * column], counts[2 * column + 1]);
  }

  /** A column without history is taken to be average. */
  synchronized double estimate(int column, int value, double distance) {
    int count = counts[2 * column + value];
    return distance
        * (count > 0
            ? sums[2 * column + value] / count
            : totalCount > 0 ? totalSum / (double) totalCount : 1);
  }
}
