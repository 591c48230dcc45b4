package org.layercut.heuristics.pdtsp;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.layercut.heuristics.search.Cooling;
import org.layercut.heuristics.search.Draws;
import org.layercut.heuristics.search.Walk;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Deadline;

/**
 * Looks for any feasible path where the capacity is so tight that construction runs into dead ends.
 * It keeps the precedences and anneals the sum of the loads above the capacity down to 0.
 */
public final class OverloadRepair implements Walk {
  private static final int LONGEST_BLOCK = 4;

  /** In units of the mean change of load at a node. */
  private static final double TEMPERATURE = 0.3;

  private final WorkingRoute route;
  private final SplittableRandom random;
  private final int n;
  private final double unit;
  private long overload;

  /** The proposed move exchanges the segments h+1..i and i+1..j. */
  private int h;

  private int i;
  private int j;
  private long change;

  private OverloadRepair(Network network, SplittableRandom random) {
    this.random = random;
    n = network.size();
    route = new WorkingRoute(network, network.precedences().topologicalOrder());
    unit =
        Arrays.stream(network.netDemands())
            .filter(demand -> demand != 0)
            .map(Math::abs)
            .average()
            .orElse(1);
    overload = excess(0, n - 1, 0);
  }

  public static Optional<int[]> search(
      Network network, long steps, SplittableRandom random, Deadline deadline) {
    OverloadRepair repair = new OverloadRepair(network, random);
    Cooling.run(repair, network.size() > 3 ? steps : 0, Draws.ALWAYS, random, deadline);
    return repair.finished() ? Optional.of(repair.route.copy()) : Optional.empty();
  }

  @Override
  public boolean propose() {
    i = random.nextInt(1, n - 2);
    int near = 1 + random.nextInt(LONGEST_BLOCK);
    int far = 1 + random.nextInt(1 + random.nextInt(n));
    boolean forward = random.nextBoolean();
    h = Math.max(0, i - (forward ? near : far));
    j = Math.min(n - 2, i + (forward ? far : near));
    if (!route.exchangeKeepsOrder(h, i, j)) {
      return false;
    }
    change =
        excess(h + 1, i, route.load[j] - route.load[i])
            + excess(i + 1, j, route.load[h] - route.load[i])
            - excess(h + 1, j, 0);
    return true;
  }

  @Override
  public double loss() {
    return (double) change;
  }

  @Override
  public double temperature(double progress) {
    return TEMPERATURE * unit * (2 - 1.5 * progress);
  }

  @Override
  public void accept() {
    route.exchange(h, i, j);
    overload += change;
  }

  @Override
  public boolean finished() {
    return overload == 0;
  }

  @Override
  public int stepsPerPoll() {
    return 1024;
  }

  private long excess(int first, int last, long shift) {
    long sum = 0;
    for (int p = first; p <= last; p++) {
      sum += Math.max(0, route.load[p] + shift - route.network.capacity());
    }
    return sum;
  }
}
