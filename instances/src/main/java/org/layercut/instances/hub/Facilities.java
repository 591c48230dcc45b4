package org.layercut.instances.hub;

import java.util.stream.IntStream;
import org.layercut.instances.support.Tables;

/**
 * Internal. A facility location problem as solvers see it. Nobody writes to the arrays.
 *
 * @param serving by customer and facility
 */
public record Facilities(double[] opening, double[][] serving) {
  public static Facilities of(UflInstance instance) {
    return new Facilities(
        IntStream.range(0, instance.facilities()).mapToDouble(instance::openingCost).toArray(),
        Tables.of(instance.customers(), instance.facilities(), instance::servingCost));
  }

  /**
   * UFL(theta) of Tang 2021, 2.4.2: the hubs and the weighted spokes, without the transport between
   * hubs.
   */
  public static Facilities of(HubCosts costs, double theta) {
    int n = costs.size();
    return new Facilities(
        IntStream.range(0, n).mapToDouble(k -> costs.spoke()[k][k]).toArray(),
        Tables.of(n, n, (i, k) -> i == k ? 0 : theta * costs.spoke()[i][k]));
  }

  /** Each customer's cheapest among these facilities. */
  public int[] nearest(int[] open) {
    int[] assignment = new int[serving.length];
    for (int j = 0; j < assignment.length; j++) {
      assignment[j] = open[0];
      for (int i : open) {
        assignment[j] = serving[j][i] < serving[j][assignment[j]] ? i : assignment[j];
      }
    }
    return assignment;
  }

  /** The same where the customers are the facilities, and an open one serves itself. */
  public int[] nearestHubs(int[] open) {
    int[] assignment = nearest(open);
    for (int hub : open) {
      assignment[hub] = hub;
    }
    return assignment;
  }
}
