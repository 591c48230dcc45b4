package org.layercut.instances.inventory;

import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.Solution;
import org.layercut.instances.support.Tables;

/**
 * Internal. An inventory instance as the solvers take it: node 0 is the depot. Routes are by day
 * and vehicle, and list their clients. Nobody writes to the arrays.
 *
 * @param sites the instance's site of each node
 * @param demands by node and day
 */
public record Supply(
    InventoryInstance instance, int[] sites, double[][] distances, double[][] demands) {
  public static Supply of(InventoryInstance instance) {
    int n = instance.size();
    int[] sites = IntStream.range(0, n).toArray();
    sites[0] = instance.depot();
    sites[instance.depot()] = 0;
    return new Supply(
        instance,
        sites,
        Tables.of(n, n, (i, j) -> instance.distance(sites[i], sites[j])),
        Tables.of(n, instance.days(), (v, t) -> instance.demand(sites[v], t)));
  }

  public int size() {
    return sites.length;
  }

  public int days() {
    return instance.days();
  }

  /** More than one vehicle for each client is of no use. */
  public int vehicles() {
    return Math.max(1, Math.min(size() - 1, instance.fleet().vehicles()));
  }

  public double capacity() {
    return instance.fleet().capacity();
  }

  /** The load that the checker lets all vehicles together carry beyond their capacity. */
  public double excess() {
    return instance.hasWholeGoods() ? 0 : instance.excess();
  }

  public boolean isLimited() {
    return instance.fleet().isLimited();
  }

  /** The thesis' H: the cost of serving all of a node's demand of day t on day s. */
  public double holding(int node, int s, int t) {
    return demands[node][t] * perUnit(node, s, t);
  }

  public double perUnit(int node, int s, int t) {
    return instance.holdingCost(sites[node], s, t);
  }

  /** A node's demand from one day up to but without another. */
  public double demand(int node, int from, int to) {
    double sum = 0;
    for (int t = from; t < to; t++) {
      sum += demands[node][t];
    }
    return sum;
  }

  public int id(int node) {
    return sites[node] + 1;
  }

  public double length(int[] route) {
    double length = 0;
    int last = 0;
    for (int v : route) {
      length += distances[last][v];
      last = v;
    }
    return length + distances[last][0];
  }

  /** The inverse of {@link #plan}. */
  public int[][][] routes(Solution solution) {
    return ((DeliveryPlan) solution)
        .days().stream()
            .map(
                trips ->
                    trips.stream()
                        .map(
                            trip ->
                                trip.route().subList(1, trip.route().size() - 1).stream()
                                    .mapToInt(id -> sites[id - 1])
                                    .toArray())
                        .toArray(int[][]::new))
            .toArray(int[][][]::new);
  }

  /** These routes with their best quantities; nothing if they cannot meet the demands. */
  public Optional<DeliveryPlan> plan(int[][][] routes) {
    return Quantities.of(this, routes).map(quantities -> quantities.plan(routes));
  }
}
