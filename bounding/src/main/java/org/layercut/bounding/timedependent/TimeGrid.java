package org.layercut.bounding.timedependent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Tables;

/**
 * A problem with windows whose times are rounded down to whole ticks, which keeps every feasible
 * route. Node 0 is the start and the last one the end.
 *
 * @param ticks by tail and head, the time of an arc
 * @param costs by tail and head; infinite where there is no arc
 * @param tick the length of a tick
 * @param origin the time of tick 0
 */
record TimeGrid(
    int[] opens, int[] closes, int[][] ticks, double[][] costs, double origin, double tick) {
  private static final int MOST_TICKS = 1 << 14;

  /** Covers the round-off of the checker's sums and of the divisions here. */
  private static final double SLACK = 1e-11;

  /** For costs that do not depend on the position. The windows must be finite. */
  static TimeGrid of(TightWindows windows, boolean whole) {
    int n = windows.earliest.length;
    double origin = windows.earliest[0];
    double last = Arrays.stream(windows.latest).max().orElseThrow();
    // With a power of two, whole times are divided exactly.
    double tick =
        Math.scalb(2.0, Math.getExponent(Math.max(last - origin, Double.MIN_NORMAL) / MOST_TICKS));
    tick = Math.max(tick, whole ? 1 : Math.ulp(last));
    TimeGrid grid =
        new TimeGrid(
            new int[n], new int[n], new int[n][n], Tables.copy(windows.travel), origin, tick);
    for (int i = 0; i < n; i++) {
      grid.opens[i] = Math.max(0, grid.tickOf(windows.earliest[i]));
      grid.closes[i] = grid.tickOf(windows.latest[i] + (whole ? 0 : SLACK * last));
      for (int j = 0; j < n; j++) {
        grid.ticks[i][j] = (int) Math.min(Integer.MAX_VALUE / 2.0, windows.travel[i][j] / tick);
      }
    }
    return grid;
  }

  int nodes() {
    return opens.length;
  }

  int tickOf(double time) {
    return (int) Math.floor((time - origin) / tick);
  }

  int horizon() {
    return Math.max(
        Arrays.stream(closes).max().orElseThrow(), Arrays.stream(opens).max().orElseThrow());
  }

  /**
   * The same routes backwards: node v becomes {@code nodes() - 1 - v}, and tick t the horizon less
   * t.
   */
  TimeGrid reversed() {
    int last = nodes() - 1;
    int horizon = horizon();
    int[][] back = new int[nodes()][];
    Arrays.setAll(
        back, i -> IntStream.rangeClosed(0, last).map(j -> ticks[last - j][last - i]).toArray());
    return new TimeGrid(
        IntStream.rangeClosed(0, last).map(v -> horizon - closes[last - v]).toArray(),
        IntStream.rangeClosed(0, last).map(v -> horizon - opens[last - v]).toArray(),
        back,
        Network.reversed(costs),
        origin,
        tick);
  }
}
