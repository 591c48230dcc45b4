package org.layercut.instances.hub;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Tables;
import org.layercut.instances.support.Tolerance;

/**
 * Checks that a network's trucks carry its goods. The stated flows may be a little off, but only as
 * far as the room left in the trucks makes up for it. So rounded flows pass, and a truck too few
 * does not.
 */
final class Carriage {
  private final HubInstance instance;
  private final List<Integer> hubs;

  /** By the places of two hubs in {@link #hubs}, as all arrays here. */
  private final double[][] capacity;

  private final double[][] room;

  /** Of an origin's goods, what stays at a hub. */
  private final double[][] kept;

  /** How much more may find no truck. */
  private double allowance;

  /** The lanes and flows must be between hubs. */
  Carriage(HubInstance instance, HubNetwork network) {
    this.instance = instance;
    hubs = network.hubs();
    int[] place = new int[instance.size() + 1];
    IntStream.range(0, hubs.size()).forEach(p -> place[hubs.get(p)] = p);
    capacity = new double[hubs.size()][hubs.size()];
    for (HubNetwork.Lane lane : network.lanes()) {
      double volume = (double) lane.trucks() * instance.truckCapacity().orElseThrow();
      capacity[place[lane.from()]][place[lane.to()]] += volume;
      capacity[place[lane.to()]][place[lane.from()]] += volume;
    }
    room = Tables.of(hubs.size(), hubs.size(), (p, q) -> capacity[p][q]);
    kept = new double[hubs.size()][hubs.size()];
    for (HubNetwork.Flow flow : network.flows()) {
      room[place[flow.from()]][place[flow.to()]] -= flow.volume();
      kept[place[flow.origin()]][place[flow.to()]] += flow.volume();
      kept[place[flow.origin()]][place[flow.from()]] -= flow.volume();
    }
    allowance = instance.excess();
  }

  /** The first broken rule, given the volumes between the hubs, by their sites. */
  Optional<String> fault(double[][] between) {
    for (int p = 0; p < hubs.size(); p++) {
      for (int q = 0; q < hubs.size(); q++) {
        if (!(-room[p][q] <= Tolerance.STATED * capacity[p][q] && carries(p, q, -room[p][q]))) {
          return Optional.of(
              "the trucks from " + hubs.get(p) + " to " + hubs.get(q) + " cannot carry its flows");
        }
      }
    }
    // Even a hub that sends nothing may have round-off in a circle of flows.
    double crumb =
        Tolerance.excess(
            Tables.entries(Tables.of(instance.size(), instance.size(), instance::flow)).sum(),
            false);
    for (int p = 0; p < hubs.size(); p++) {
      double[] needs = between[hubs.get(p) - 1];
      double slack = Tolerance.STATED * Arrays.stream(needs).sum() + crumb;
      for (int q = 0; q < hubs.size(); q++) {
        double lack = needs[hubs.get(q) - 1] - kept[p][q];
        if (q != p && !(Math.abs(lack) <= slack && carries(p, q, lack))) {
          return Optional.of(
              "hub "
                  + hubs.get(q)
                  + " gets "
                  + Decimals.exact(kept[p][q])
                  + " from hub "
                  + hubs.get(p)
                  + ", but needs "
                  + Decimals.exact(needs[hubs.get(q) - 1]));
        }
      }
    }
    return Optional.empty();
  }

  /** Takes room for a volume on a path of trucks, or else from the allowance. */
  private boolean carries(int from, int to, double volume) {
    if (volume <= 0) {
      return true;
    }
    int[] before = new int[hubs.size()];
    Arrays.fill(before, -1);
    Deque<Integer> open = new ArrayDeque<>(List.of(from));
    while (!open.isEmpty() && before[to] < 0) {
      int p = open.remove();
      for (int q = 0; q < before.length; q++) {
        if (q != from && before[q] < 0 && room[p][q] >= volume) {
          before[q] = p;
          open.add(q);
        }
      }
    }
    if (before[to] < 0) {
      allowance -= volume;
      return allowance >= 0;
    }
    for (int q = to; q != from; q = before[q]) {
      room[before[q]][q] -= volume;
    }
    return true;
  }
}
