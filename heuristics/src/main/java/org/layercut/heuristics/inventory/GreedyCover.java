package org.layercut.heuristics.inventory;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.inventory.Supply;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Tables;

/**
 * The greedy set cover of Tang 2021, A.1: trees that serve demands at no more than a density, which
 * rises whenever there is none.
 */
public final class GreedyCover {
  private final Prizes prizes;
  private final Supply supply;

  /** By client and day, the demands that are not yet served. */
  private final double[][] open;

  private Visits visits;

  /** A tree on a day, with the day before which each client's open demands are served. */
  private record Cover(int day, Prizes.Choice choice, int[] ends, double density) {}

  private GreedyCover(Prizes prizes) {
    this.prizes = prizes;
    supply = prizes.supply();
    open = Tables.copy(supply.demands());
    visits = Visits.everyone(supply, day -> false);
  }

  /** Algorithm 17. When time is up, the rest is served on the first day. */
  public static Visits solve(Prizes prizes, double alpha, Deadline deadline) {
    GreedyCover greedy = new GreedyCover(prizes);
    double least =
        Tables.entries(greedy.supply.distances()).filter(length -> length > 0).min().orElse(1);
    double rho = least / Math.max(Double.MIN_NORMAL, greedy.supply.instance().totalDemand());
    boolean started = false;
    while (greedy.unserved().length > 0 && !deadline.expired()) {
      boolean served = greedy.cover(rho);
      started |= served;
      rho *= served ? 1 : started ? alpha : 2;
    }
    int[] rest = greedy.unserved();
    return rest.length == 0
        ? greedy.visits
        : greedy.visits.with(
            0, Bits.union(greedy.visits.clients()[0], Bits.of(greedy.supply.size(), rest)));
  }

  private int[] unserved() {
    return IntStream.range(1, supply.size())
        .filter(v -> Arrays.stream(open[v]).anyMatch(demand -> demand > 0))
        .toArray();
  }

  /** One step of Algorithm 16. */
  private boolean cover(double rho) {
    Optional<Cover> best =
        IntStream.range(0, supply.days())
            .mapToObj(day -> candidate(day, rho))
            .filter(cover -> cover.density <= rho)
            .min(Comparator.comparingDouble(Cover::density));
    best.ifPresent(
        cover -> {
          visits = prizes.join(visits, cover.day, cover.choice);
          for (int v : Bits.members(visits.clients()[cover.day])) {
            Arrays.fill(open[v], cover.day, cover.ends[v], 0);
          }
        });
    return best.isPresent();
  }

  /**
   * Algorithm 15. Clients that the day's tree has already take part for free, unless as published.
   * Then a visit always serves its own day, which no later cover could.
   */
  private Cover candidate(int day, double rho) {
    int[] ends = new int[supply.size()];
    double[] amount = new double[supply.size()];
    double[] holding = new double[supply.size()];
    for (int v = 1; v < supply.size(); v++) {
      ends[v] = prizes.published() ? day + 1 : day;
      if (prizes.published() && visits.has(v, day)) {
        continue;
      }
      double units = 0;
      double cost = 0;
      for (int t = day; t < supply.days(); t++) {
        units += open[v][t];
        cost += open[v][t] * supply.perUnit(v, day, t);
        if (cost <= rho * units) {
          ends[v] = t + 1;
          amount[v] = units;
          holding[v] = cost;
        }
      }
    }
    Prizes.Choice choice = prizes.grow(visits.clients()[day], v -> true, v -> amount[v] * rho);
    long[] clients = Bits.union(visits.clients()[day], choice.added());
    double units = Arrays.stream(Bits.members(clients)).mapToDouble(v -> amount[v]).sum();
    return new Cover(
        day,
        choice,
        ends,
        units == 0
            ? Double.POSITIVE_INFINITY
            : (choice.length()
                    + Arrays.stream(Bits.members(clients)).mapToDouble(v -> holding[v]).sum())
                / units);
  }
}
