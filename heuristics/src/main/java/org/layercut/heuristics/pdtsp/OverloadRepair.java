package org.layercut.heuristics.pdtsp;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Deadline;

/**
 * Looks for any feasible path where the capacity is so tight that construction runs into dead ends.
 * It keeps the precedences and anneals the sum of the loads above the capacity down to 0.
 */
public final class OverloadRepair {
  private static final int LONGEST_BLOCK = 4;

  /** In units of the mean change of load at a node. */
  private static final double TEMPERATURE = 0.3;

  private OverloadRepair() {}

  public static Optional<int[]> search(
      Network network, long steps, SplittableRandom random, Deadline deadline) {
    int n = network.size();
    WorkingRoute route = new WorkingRoute(network, network.precedences().topologicalOrder());
    double unit =
        Arrays.stream(network.netDemands())
            .filter(demand -> demand != 0)
            .map(Math::abs)
            .average()
            .orElse(1);
    long overload = excess(route, 0, n - 1, 0);
    for (long step = 0;
        overload > 0 && step < steps && n > 3 && (step % 1024 != 0 || !deadline.expired());
        step++) {
      int i = random.nextInt(1, n - 2);
      int near = 1 + random.nextInt(LONGEST_BLOCK);
      int far = 1 + random.nextInt(1 + random.nextInt(n));
      boolean forward = random.nextBoolean();
      int h = Math.max(0, i - (forward ? near : far));
      int j = Math.min(n - 2, i + (forward ? far : near));
      if (route.exchangeKeepsOrder(h, i, j)) {
        long change =
            excess(route, h + 1, i, route.load[j] - route.load[i])
                + excess(route, i + 1, j, route.load[h] - route.load[i])
                - excess(route, h + 1, j, 0);
        double temperature = TEMPERATURE * unit * (2 - 1.5 * (double) step / (double) steps);
        if ((double) change <= -temperature * Math.log(random.nextDouble())) {
          route.exchange(h, i, j);
          overload += change;
        }
      }
    }
    return overload == 0 ? Optional.of(route.copy()) : Optional.empty();
  }

  private static long excess(WorkingRoute route, int first, int last, long shift) {
    long sum = 0;
    for (int p = first; p <= last; p++) {
      sum += Math.max(0, route.load[p] + shift - route.network.capacity());
    }
    return sum;
  }
}
