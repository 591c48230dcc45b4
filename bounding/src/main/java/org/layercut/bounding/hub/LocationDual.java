package org.layercut.bounding.hub;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.bounding.lagrange.Dual;
import org.layercut.instances.support.Ints;

/**
 * The Lagrangian dual of facility location among the sites, in which "each site has one hub" is
 * priced. A hub serves itself. It notes what each evaluation proves about each hub.
 */
final class LocationDual implements Dual {
  /** By hub, the greatest bound seen on the solutions that open it. */
  final double[] ifOpen;

  private final double[][] costs;
  private final int[] hubs;
  private final int forced;
  private final double scale;
  private final double magnitude;

  /** By hub, what opening it adds at the last multipliers. */
  private final double[] opening;

  private double value;

  /**
   * Prepares the dual.
   *
   * @param costs by hub and site; infinite for an assignment that is ruled out
   * @param forced a hub that has to be open, or -1
   * @param magnitude at least that of the terms which a solution's cost was summed from
   */
  LocationDual(double[][] costs, int[] hubs, int forced, double scale, double magnitude) {
    this.costs = costs;
    this.hubs = hubs;
    this.forced = forced;
    this.scale = scale;
    this.magnitude = magnitude;
    opening = new double[costs.length];
    ifOpen = new double[costs.length];
    Arrays.fill(ifOpen, Double.NEGATIVE_INFINITY);
  }

  @Override
  public int dimension() {
    return costs.length;
  }

  @Override
  public boolean isSigned(int multiplier) {
    return false;
  }

  @Override
  public double scale() {
    return scale;
  }

  @Override
  public Evaluation evaluate(double[] prices) {
    int n = prices.length;
    double[] unserved = new double[n];
    Arrays.fill(unserved, 1);
    double size = magnitude;
    value = 0;
    for (double price : prices) {
      value += price;
      size += Math.abs(price);
    }
    for (int k : hubs) {
      double[] row = costs[k];
      double sum = Math.max(0, row[k] - prices[k]);
      for (int i = 0; i < n; i++) {
        sum += row[i] < prices[i] ? row[i] - prices[i] : 0;
      }
      opening[k] = sum;
      if (sum < 0 || k == forced) {
        value += sum;
        size += Math.abs(sum);
        for (int i = 0; i < n; i++) {
          unserved[i] -= i == k || row[i] < prices[i] ? 1 : 0;
        }
      }
    }
    value -= 16.0 * n * Math.ulp(size);
    for (int k : hubs) {
      ifOpen[k] = Math.max(ifOpen[k], withHub(k));
    }
    return new Evaluation(value, unserved);
  }

  /** At the last multipliers, a bound on the solutions that open this hub. */
  double withHub(int hub) {
    return value + (hub == forced ? 0 : Math.max(0, opening[hub]));
  }

  /**
   * At the last multipliers, the hubs that pay for themselves, or else the one that comes nearest.
   */
  int[] opened() {
    int[] sorted = Ints.sortedBy(Arrays.stream(hubs), k -> opening[k]);
    return IntStream.range(0, sorted.length)
        .filter(rank -> rank == 0 || opening[sorted[rank]] < 0)
        .map(rank -> sorted[rank])
        .toArray();
  }
}
