package org.layercut.heuristics.inventory;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.layercut.instances.inventory.Supply;
import org.layercut.instances.support.Bits;

/**
 * The thesis' view of a solution: the clients of each day, served from their latest visit, with a
 * spanning tree in place of each tour (Tang 2021, 3.3). A demand without an earlier visit costs
 * infinitely much.
 *
 * @param clients by day, as {@link Bits}
 * @param trees by day, the length of a spanning tree on its clients and the depot
 */
public record Visits(Supply supply, long[][] clients, double[] trees) {
  /** Every client that has any demand, on the chosen days. */
  public static Visits everyone(Supply supply, IntPredicate days) {
    long[] all =
        Bits.of(
            supply.size(),
            IntStream.range(1, supply.size())
                .filter(v -> supply.demand(v, 0, supply.days()) > 0)
                .toArray());
    double tree = tree(supply, all);
    return new Visits(
        supply,
        IntStream.range(0, supply.days())
            .mapToObj(s -> days.test(s) ? all : Bits.empty(supply.size()))
            .toArray(long[][]::new),
        IntStream.range(0, supply.days()).mapToDouble(s -> days.test(s) ? tree : 0).toArray());
  }

  /** With these clients on a day, and their minimum spanning tree. */
  Visits with(int day, long[] set) {
    return with(day, set, tree(supply, set));
  }

  Visits with(int day, long[] set, double tree) {
    long[][] changed = clients.clone();
    changed[day] = set;
    double[] lengths = trees.clone();
    lengths[day] = tree;
    return new Visits(supply, changed, lengths);
  }

  double cost() {
    double cost = Arrays.stream(trees).sum();
    for (int v = 1; v < supply.size(); v++) {
      for (int t = 0, latest = -1; t < supply.days(); t++) {
        latest = has(v, t) ? t : latest;
        cost += holding(v, latest, t);
      }
    }
    return cost;
  }

  boolean has(int v, int day) {
    return Bits.has(clients[day], v);
  }

  /** The thesis' l(v, s): the latest visit before day s, or -1. */
  int latest(int v, int s) {
    int day = s - 1;
    while (day >= 0 && !has(v, day)) {
      day--;
    }
    return day;
  }

  /** The first visit after day s, or the end of the horizon. */
  private int next(int v, int s) {
    int day = s + 1;
    while (day < supply.days() && !has(v, day)) {
      day++;
    }
    return day;
  }

  /** (3.1) and (3.2): the holding cost that a visit on day s saves. */
  double penalty(int v, int s) {
    int latest = latest(v, s);
    return IntStream.range(s, next(v, s))
        .mapToDouble(t -> holding(v, latest, t) - holding(v, s, t))
        .sum();
  }

  /** The thesis' D_v: what a visit on day s delivers. */
  double delivery(int v, int s) {
    return supply.demand(v, s, next(v, s));
  }

  /** The thesis' delta: the room that the fleet has left on a day. */
  double slack(int day) {
    return supply.vehicles() * supply.capacity()
        - Arrays.stream(Bits.members(clients[day])).mapToDouble(v -> delivery(v, day)).sum();
  }

  private double holding(int v, int s, int t) {
    return supply.demands()[v][t] == 0
        ? 0
        : s < 0 ? Double.POSITIVE_INFINITY : supply.holding(v, s, t);
  }

  /** Prim's algorithm. */
  private static double tree(Supply supply, long[] set) {
    int[] open = Bits.members(set);
    double[] reach = supply.distances()[0].clone();
    double length = 0;
    for (int left = open.length; left > 0; left--) {
      int best = 0;
      for (int k = 1; k < left; k++) {
        best = reach[open[k]] < reach[open[best]] ? k : best;
      }
      int joined = open[best];
      open[best] = open[left - 1];
      length += reach[joined];
      for (int k = 0; k < left - 1; k++) {
        reach[open[k]] = Math.min(reach[open[k]], supply.distances()[joined][open[k]]);
      }
    }
    return length;
  }
}
