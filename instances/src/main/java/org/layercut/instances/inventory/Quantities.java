package org.layercut.instances.inventory;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Tables;
import org.layercut.instances.support.Transportation;

/**
 * Internal. The cheapest deliveries on given routes: each demand from its latest visit, or with
 * capacities a transportation problem from the demands to the routes.
 */
public final class Quantities {
  /** The transportation problem ignores what is less than 1e-9 of this share of a vehicle. */
  private static final double UNIT = 0x1p-12;

  private final Supply supply;

  /** By node, day of delivery and day of use; a day without a visit has an empty row. */
  private final double[][][] amounts;

  private Quantities(Supply supply, int[][][] routes) {
    this.supply = supply;
    amounts = new double[supply.size()][supply.days()][0];
    for (int s = 0; s < routes.length; s++) {
      for (int[] route : routes[s]) {
        for (int v : route) {
          amounts[v][s] = new double[supply.days()];
        }
      }
    }
  }

  /** Nothing if the routes cannot meet the demands. */
  public static Optional<Quantities> of(Supply supply, int[][][] routes) {
    Quantities latest = new Quantities(supply, routes);
    if (!latest.deliverLate()) {
      return Optional.empty();
    }
    if (IntStream.range(0, routes.length)
        .allMatch(
            s ->
                Arrays.stream(routes[s])
                    .allMatch(
                        route ->
                            Arrays.stream(route).mapToDouble(v -> latest.quantity(v, s)).sum()
                                <= supply.capacity()))) {
      return Optional.of(latest);
    }
    Quantities shared = new Quantities(supply, routes);
    return supply.capacity() > 0 && shared.transport(routes)
        ? Optional.of(shared)
        : Optional.empty();
  }

  public double quantity(int node, int day) {
    return Arrays.stream(amounts[node][day]).sum();
  }

  DeliveryPlan plan(int[][][] routes) {
    List<List<DeliveryPlan.Trip>> days =
        IntStream.range(0, routes.length)
            .mapToObj(
                s ->
                    Arrays.stream(routes[s])
                        .filter(route -> route.length > 0)
                        .map(route -> trip(route, s))
                        .toList())
            .toList();
    double holding = 0;
    for (int v = 1; v < supply.size(); v++) {
      for (int s = 0; s < supply.days(); s++) {
        for (int t = s; t < amounts[v][s].length; t++) {
          holding += amounts[v][s][t] * supply.perUnit(v, s, t);
        }
      }
    }
    return new DeliveryPlan(
        days,
        Optional.of(
            new DeliveryPlan.CostParts(
                Arrays.stream(routes).flatMap(Arrays::stream).mapToDouble(supply::length).sum(),
                holding)),
        supply.instance().sites().names());
  }

  private DeliveryPlan.Trip trip(int[] route, int s) {
    return new DeliveryPlan.Trip(
        IntStream.rangeClosed(-1, route.length)
            .mapToObj(k -> supply.id(k < 0 || k == route.length ? 0 : route[k]))
            .toList(),
        Arrays.stream(route).mapToObj(v -> quantity(v, s)).toList(),
        supply.instance().hasDailyRates()
            ? List.of()
            : Arrays.stream(route)
                .mapToObj(v -> Arrays.stream(amounts[v][s]).boxed().toList())
                .toList());
  }

  private boolean deliverLate() {
    for (int v = 1; v < supply.size(); v++) {
      for (int t = 0, latest = -1; t < supply.days(); t++) {
        latest = amounts[v][t].length > 0 ? t : latest;
        if (supply.demands()[v][t] > 0) {
          if (latest < 0) {
            return false;
          }
          amounts[v][latest][t] = supply.demands()[v][t];
        }
      }
    }
    return true;
  }

  private boolean transport(int[][][] routes) {
    int days = supply.days();
    int[] dayOf =
        IntStream.range(0, days)
            .flatMap(s -> Arrays.stream(routes[s]).mapToInt(route -> s))
            .toArray();
    long[][] stops =
        Arrays.stream(routes)
            .flatMap(Arrays::stream)
            .map(route -> Bits.of(supply.size(), route))
            .toArray(long[][]::new);
    int[] points =
        IntStream.range(days, supply.size() * days)
            .filter(k -> supply.demands()[k / days][k % days] > 0)
            .toArray();
    double unit =
        supply.instance().hasWholeGoods()
            ? 1
            : Math.scalb(UNIT, Math.getExponent(supply.capacity()));
    double[][] costs =
        Tables.of(
            points.length,
            stops.length,
            (k, r) ->
                dayOf[r] <= points[k] % days && Bits.has(stops[r], points[k] / days)
                    ? supply.perUnit(points[k] / days, dayOf[r], points[k] % days)
                    : Double.POSITIVE_INFINITY);
    Optional<double[][]> flows =
        ship(
            costs,
            Arrays.stream(points)
                .mapToDouble(k -> supply.demands()[k / days][k % days] / unit)
                .toArray(),
            stops.length,
            unit);
    flows.ifPresent(
        flow -> {
          for (int k = 0; k < points.length; k++) {
            for (int r = 0; r < flow[k].length; r++) {
              if (flow[k][r] > 0) {
                amounts[points[k] / days][dayOf[r % stops.length]][points[k] % days] +=
                    flow[k][r] * unit;
              }
            }
          }
        });
    return flows.isPresent();
  }

  /**
   * The flows from the demands to the routes. As a last resort each route comes a second time, for
   * the excess that the checker allows, at a price that no detour within the capacities reaches.
   */
  private Optional<double[][]> ship(double[][] costs, double[] demands, int routes, double unit) {
    double capacity = supply.capacity() / unit;
    double excess = supply.excess() / unit;
    Optional<double[][]> within =
        Transportation.flows(
            costs,
            demands.clone(),
            IntStream.range(0, routes).mapToDouble(r -> capacity).toArray());
    if (within.isPresent() || excess == 0) {
      return within;
    }
    double price =
        2 * routes * Tables.entries(costs).filter(Double::isFinite).max().orElse(0)
            + Double.MIN_NORMAL;
    return Transportation.flows(
            Tables.of(
                costs.length,
                2 * routes,
                (k, r) -> costs[k][r % routes] + (r < routes ? 0 : price)),
            demands,
            IntStream.range(0, 2 * routes)
                .mapToDouble(r -> r < routes ? capacity : excess)
                .toArray())
        // Round-off needs a little of the excess.
        .filter(
            flow ->
                Arrays.stream(flow)
                        .flatMapToDouble(row -> Arrays.stream(row, routes, row.length))
                        .sum()
                    <= 0.999 * excess);
  }
}
