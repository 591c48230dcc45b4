package org.layercut.separation.inventory;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Partition;
import org.layercut.instances.support.Tables;
import org.layercut.instances.support.Tolerance;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.separation.RowSum;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.MaxFlow;
import org.layercut.separation.graph.Support;
import org.layercut.separation.route.Tours;

/**
 * A set of clients is entered by enough vehicles for what it gets. The fractional form, for one
 * day, is exact by a minimum cut, and keeps whole routes within the capacity. The rounded form
 * counts the entries up to a day against the demand up to then, on the same sets.
 *
 * @param days each day's tours
 * @param served the column by client, day of delivery and day of use: the share of that demand; -1
 *     for none
 * @param demands by client and day, in vehicle loads
 */
public record LoadCuts(List<Tours> days, int[][][] served, double[][] demands)
    implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "vehicle-load",
          "Enough vehicles enter a set for its deliveries",
          "Adulyasak, Cordeau and Jans 2014");

  /** An overload is small beside a vehicle, and must not pass for round-off. */
  private static final double STRICTNESS = 16;

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    int n = demands.length;
    for (int s = 0; s < days.size() && round.hasTime(); s++) {
      int day = s;
      double[] loads =
          IntStream.range(0, n)
              .mapToDouble(
                  v ->
                      IntStream.range(day, days.size())
                          .filter(t -> served[v][day][t] >= 0)
                          .mapToDouble(t -> demands[v][t] * point[served[v][day][t]])
                          .sum())
              .toArray();
      Support tours = days.get(s).support(point, round);
      Support network =
          Support.of(
              n + 1,
              (i, j) -> j == n ? 0 : i == n ? loads[j] : point[days.get(day).edges()[i][j]] / 2);
      double total = Arrays.stream(loads).sum();
      MaxFlow flow = new MaxFlow(network, network::value);
      if (round.exceeded(
          STRICTNESS
              * (total
                  - flow.solve(Bits.of(n + 1, n), Bits.of(n + 1, 0), Bits.empty(n + 1), total)))) {
        long[] side = flow.nearSources(1).from();
        round.add(
            fractional(
                Bits.of(n, IntStream.range(1, n).filter(v -> Bits.has(side, v)).toArray()), s));
      }
      for (long[] set : components(tours)) {
        addRounded(set, point, round);
      }
    }
  }

  /** What falls apart without the depot: at a whole point, the routes. */
  private static List<long[]> components(Support tours) {
    Partition parts = new Partition(tours.nodes());
    IntStream.range(0, tours.arcs())
        .filter(arc -> tours.tail(arc) > 0 && tours.head(arc) > 0)
        .forEach(arc -> parts.join(tours.tail(arc), tours.head(arc)));
    return IntStream.range(1, tours.nodes())
        .filter(v -> parts.find(v) == v && tours.out(v).length > 0)
        .mapToObj(
            root ->
                Bits.of(
                    tours.nodes(),
                    IntStream.range(1, tours.nodes()).filter(v -> parts.find(v) == root).toArray()))
        .toList();
  }

  private Row fractional(long[] set, int s) {
    RowSum row = days.get(s).halfCut(set);
    for (int v : Bits.members(set)) {
      for (int t = s; t < days.size(); t++) {
        row.add(-demands[v][t], served[v][s][t]);
      }
    }
    // Each coefficient is a rounded quotient, of a share that is at most 1.
    return row.times(STRICTNESS)
        .atLeast(FAMILY, -STRICTNESS * Tolerance.roundOff(1, Tables.entries(demands).sum()));
  }

  private void addRounded(long[] set, double[] point, Round round) {
    long[] rest = Bits.complement(set, demands.length);
    double entries = 0;
    double demand = 0;
    for (int t = 0; t < days.size(); t++) {
      entries += days.get(t).support(point, round).flow(set, rest) / 2;
      for (int v : Bits.members(set)) {
        demand += demands[v][t];
      }
      double needed = Math.ceil(demand - 1e-6);
      if (round.exceeded(needed - entries)) {
        RowSum row = new RowSum();
        days.subList(0, t + 1).forEach(tours -> row.addAll(tours.halfCut(set)));
        round.add(row.atLeast(FAMILY, needed));
      }
    }
  }
}
