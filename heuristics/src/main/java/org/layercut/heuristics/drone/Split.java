package org.layercut.heuristics.drone;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.layercut.instances.drone.DroneTour;
import org.layercut.instances.drone.Times;
import org.layercut.instances.drone.TourBuilder;

/**
 * The best way to cut an order into operations (Agatz, Bouman and Schmidt 2018): a shortest path
 * over the positions at which truck and drone meet. Between two of them come any loops, and then a
 * drive with at most one customer left to the drone.
 */
public final class Split {
  private final double[][] truck;
  private final double[][] drone;
  private final boolean loops;
  private final double range;
  private final int reach;

  /**
   * Of the last step that was priced: its number of loops, and the position of its drone customer
   * or 0.
   */
  private int bestLoops;

  private int bestFlown;

  /**
   * Meetings are at most {@code reach} positions apart. Time O(n reach^2), and one more factor with
   * loops.
   */
  public Split(Times times, int reach) {
    truck = times.truck();
    drone = times.drone();
    loops = times.loops();
    range = times.range();
    this.reach = reach;
  }

  int reach() {
    return reach;
  }

  /** Fills in the least time up to a meeting at each position from {@code from} to {@code to}. */
  void forward(int[] order, double[] times, int from, int to) {
    for (int k = from; k <= to; k++) {
      double least = Double.POSITIVE_INFINITY;
      for (int i = k - 1; i >= 0 && i >= k - reach; i--) {
        if (times[i] < least) {
          least = Math.min(least, times[i] + step(order, i, k, least - times[i]));
        }
      }
      times[k] = least;
    }
  }

  /** The least time from a meeting at each position to the end. */
  double[] backward(int[] order) {
    double[] times = new double[order.length];
    for (int i = order.length - 2; i >= 0; i--) {
      double least = Double.POSITIVE_INFINITY;
      for (int k = i + 1; k < order.length && k <= i + reach; k++) {
        if (times[k] < least) {
          least = Math.min(least, step(order, i, k, least - times[k]) + times[k]);
        }
      }
      times[i] = least;
    }
    return times;
  }

  public DroneTour tour(int[] order) {
    double[] rest = backward(order);
    TourBuilder tour = new TourBuilder();
    for (int i = 0; i < order.length - 1; ) {
      int from = i;
      i =
          IntStream.rangeClosed(i + 1, Math.min(order.length - 1, i + reach))
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      k -> step(order, from, k, Double.POSITIVE_INFINITY) + rest[k]))
              .orElseThrow();
      step(order, from, i, Double.POSITIVE_INFINITY);
      for (int p = from + 1; p <= i; p++) {
        if (p <= from + bestLoops) {
          tour.loop(order[p]);
        } else if (p != bestFlown) {
          tour.drive(order[p]);
        }
      }
      if (bestFlown > 0) {
        tour.land(order[from], order[bestFlown]);
      }
    }
    return tour.build();
  }

  /** The time from a meeting at i to the next at k, or {@code enough} if that is less. */
  private double step(int[] order, int i, int k, double enough) {
    int home = order[i];
    double best = enough;
    double waited = 0;
    for (int first = i + 1; first <= k && waited < best; first++) {
      double drive = truck[home][order[first]];
      for (int p = first; p < k; p++) {
        drive += truck[order[p]][order[p + 1]];
      }
      if (first == k && waited + drive < best) {
        best = waited + drive;
        bestLoops = first - i - 1;
        bestFlown = 0;
      }
      // A lone customer between two visits of the depot would be a loop.
      for (int p = first; p < k && (home != order[k] || first + 1 < k); p++) {
        int before = p == first ? home : order[p - 1];
        int d = order[p];
        double away =
            Math.max(
                drive - truck[before][d] - truck[d][order[p + 1]] + truck[before][order[p + 1]],
                drone[home][d] + drone[d][order[k]]);
        if (waited + away < best && away <= range) {
          best = waited + away;
          bestLoops = first - i - 1;
          bestFlown = p;
        }
      }
      double loop = drone[home][order[first]] + drone[order[first]][home];
      waited += loops && loop <= range ? loop : Double.POSITIVE_INFINITY;
    }
    return best;
  }
}
