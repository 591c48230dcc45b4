package org.layercut.bounding.hub;

import java.util.Arrays;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Tables;

/**
 * Linear lower bounds on the transport between hubs. If p changes by no more than the distance,
 * goods between sites at hubs k and l pay at least p(k) - p(l), and each site can be charged its
 * own term (Kantorovich's dual). Each pair of sites has such a p: half of the distance to one
 * anchor, less half of that to another.
 */
final class TransferPotentials {
  private final int n;

  /** A symmetric metric that no transfer cost is under. */
  private final double[][] metric;

  private final double[][] volumes;

  TransferPotentials(HubCosts costs, Deadline deadline) {
    n = costs.size();
    double[][] transfer = costs.transfer();
    metric =
        Tables.shortestPaths(
            Tables.of(n, n, (k, l) -> k == l ? 0 : Math.min(transfer[k][l], transfer[l][k])),
            deadline);
    volumes = Tables.of(n, n, (i, j) -> costs.flows()[i][j] + costs.flows()[j][i]);
  }

  /**
   * The charges by hub and site. Two sites that the assignment parts are anchored at their hubs, so
   * that it pays their true cost. The others are their own anchors, which suits any assignment that
   * parts them.
   */
  double[][] charges(int[] assignment, int[] hubs, Deadline deadline) {
    double[][] charges = new double[n][n];
    double[] weights = new double[n];
    for (int i = 0; i < n; i++) {
      deadline.check();
      Arrays.fill(weights, 0);
      for (int j = 0; j < n; j++) {
        boolean parted = assignment[i] != assignment[j];
        weights[parted ? assignment[j] : j] += volumes[i][j] / 2;
        weights[parted ? assignment[i] : i] -= volumes[i][j] / 2;
      }
      for (int k : hubs) {
        double sum = 0;
        for (int anchor = 0; anchor < n; anchor++) {
          sum += weights[anchor] * metric[k][anchor];
        }
        charges[k][i] = sum;
      }
    }
    return charges;
  }

  /** No assignment's charges add up to more, in magnitude. */
  double magnitude() {
    return Tables.entries(volumes).sum() * Tables.magnitude(metric);
  }
}
