package org.layercut.instances.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.Problem;
import org.layercut.instances.Solution;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.inventory.DeliveryPlan;
import org.layercut.instances.inventory.Fleet;
import org.layercut.instances.inventory.Holding;
import org.layercut.instances.inventory.InventoryInstance;
import org.layercut.instances.support.Tables;

/** Small awkward instances of inventory routing, and their optima by enumeration. */
public final class RandomInventories {
  private RandomInventories() {}

  /** Demands and capacities are whole, so that the best quantities are. */
  public static InventoryInstance awkward(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean limited = problem == Problem.CIRP;
    int days = 1 + random.nextInt(limited ? 3 : 4);
    int n = seed % 9 == 0 ? 1 + random.nextInt(2) : 3 + random.nextInt((limited ? 5 : 6) - days);
    double scale = new double[] {1, 1, 0.001, 1e8}[random.nextInt(4)];
    double[][] points = Tables.of(n, 2, (v, axis) -> random.nextInt(20));
    int spread = random.nextBoolean() ? 3 : 30;
    double[][] table =
        Tables.of(
            n,
            n,
            random.nextBoolean() ? Sites.of(points)::distance : (i, j) -> random.nextInt(spread));
    int idle = random.nextInt(2 * days);
    double[][] demands =
        Tables.of(
            n, days, (v, t) -> t == idle || random.nextInt(4) == 0 ? 0 : 1 + random.nextInt(6));
    double rate = new double[] {0, 0.3, 1, 4}[random.nextInt(4)];
    Holding holding =
        random.nextInt(3) > 0
            ? new Holding.Daily(
                random.doubles(n, 0, 1).map(share -> rate * Math.ceil(4 * share) / 2).toArray())
            : new Holding.General(
                Stream.generate(() -> table(days, rate, random))
                    .limit(n)
                    .toArray(double[][][]::new));
    int vehicles = 1 + random.nextInt(3);
    Fleet fleet =
        limited
            ? new Fleet(
                vehicles,
                Math.ceil(
                    Tables.entries(demands).sum() / days / vehicles * random.nextDouble(0.7, 2)))
            : Fleet.UNLIMITED;
    return new InventoryInstance(
        "awkward-" + seed,
        Sites.of(new double[0][]),
        random.nextInt(n),
        (i, j) -> scale * table[Math.min(i, j)][Math.max(i, j)],
        demands,
        holding.times(limited && scale > 1 ? 1 : scale),
        fleet);
  }

  private static double[][] table(int days, double rate, SplittableRandom random) {
    double[][] costs = new double[days][days];
    for (int t = 0; t < days; t++) {
      for (int s = t; s >= 0; s--) {
        costs[s][t] = (s == t ? 0 : costs[s + 1][t]) + rate * random.nextInt(s == t ? 2 : 4);
      }
    }
    return costs;
  }

  static double optimum(InventoryInstance instance, ToDoubleFunction<Solution> surcharge) {
    return search(
        instance, surcharge, days(instance), new ArrayList<>(), 0, Double.POSITIVE_INFINITY);
  }

  /** One day's routes: each site's vehicle, or -1, and the shortest way to drive them. */
  private record Day(int[] vehicle, double length) {}

  private static List<Day> days(InventoryInstance instance) {
    List<int[]> choices = List.of(new int[0]);
    for (int v = 0; v < instance.size(); v++) {
      int vehicles = v == instance.depot() ? 0 : instance.fleet().vehicles();
      choices =
          choices.stream()
              .flatMap(
                  start ->
                      IntStream.range(
                              -1, Math.min(vehicles, Arrays.stream(start).max().orElse(-1) + 2))
                          .mapToObj(
                              k ->
                                  IntStream.concat(Arrays.stream(start), IntStream.of(k))
                                      .toArray()))
              .toList();
    }
    return choices.stream()
        .map(
            vehicle ->
                new Day(
                    vehicle,
                    IntStream.range(0, instance.fleet().vehicles())
                        .mapToDouble(
                            k ->
                                tour(
                                    instance,
                                    instance.depot(),
                                    IntStream.range(0, vehicle.length)
                                        .filter(v -> vehicle[v] == k)
                                        .boxed()
                                        .toList()))
                        .sum()))
        .toList();
  }

  private static double tour(InventoryInstance instance, int at, List<Integer> rest) {
    return rest.stream()
        .mapToDouble(
            next ->
                instance.distance(at, next)
                    + tour(instance, next, rest.stream().filter(v -> !v.equals(next)).toList()))
        .min()
        .orElse(instance.distance(at, instance.depot()));
  }

  private static double search(
      InventoryInstance instance,
      ToDoubleFunction<Solution> surcharge,
      List<Day> choices,
      List<Day> plan,
      double routing,
      double limit) {
    double free = routing + holdingWithoutCapacity(instance, plan);
    if (free >= limit) {
      return limit;
    }
    if (plan.size() == instance.days()) {
      double extra = surcharge.applyAsDouble(visits(instance, plan));
      return free + extra >= limit
          ? limit
          : Math.min(
              limit,
              extra + (instance.fleet().isLimited() ? routing + holding(instance, plan) : free));
    }
    double best = limit;
    for (Day day : choices) {
      plan.add(day);
      best = search(instance, surcharge, choices, plan, routing + day.length, best);
      plan.remove(plan.size() - 1);
    }
    return best;
  }

  /** A plan with a trip of its own, and no goods, for each visit. */
  private static DeliveryPlan visits(InventoryInstance instance, List<Day> plan) {
    int depot = instance.depot() + 1;
    return new DeliveryPlan(
        plan.stream()
            .map(
                day ->
                    IntStream.range(0, instance.size())
                        .filter(v -> day.vehicle[v] >= 0)
                        .mapToObj(
                            v ->
                                new DeliveryPlan.Trip(
                                    List.of(depot, v + 1, depot), List.of(0.0), List.of()))
                        .toList())
            .toList(),
        Optional.empty(),
        List.of());
  }

  private static double holdingWithoutCapacity(InventoryInstance instance, List<Day> plan) {
    return Tables.entries(
            Tables.of(
                instance.size(),
                plan.size(),
                (v, t) ->
                    instance.demand(v, t) == 0
                        ? 0
                        : IntStream.rangeClosed(0, t)
                            .filter(s -> plan.get(s).vehicle[v] >= 0)
                            .mapToDouble(s -> instance.demand(v, t) * instance.holdingCost(v, s, t))
                            .min()
                            .orElse(Double.POSITIVE_INFINITY)))
        .sum();
  }

  /** Unit by unit, over all the room that can be left on the routes. */
  private static double holding(InventoryInstance instance, List<Day> plan) {
    int vehicles = instance.fleet().vehicles();
    Map<List<Integer>, Double> states =
        Map.of(Collections.nCopies(plan.size() * vehicles, (int) instance.fleet().capacity()), 0.0);
    for (int point = 0; point < instance.size() * plan.size(); point++) {
      int v = point % instance.size();
      int t = point / instance.size();
      for (int unit = 0; unit < instance.demand(v, t); unit++) {
        Map<List<Integer>, Double> next = new HashMap<>();
        states.forEach(
            (room, cost) -> {
              for (int s = 0; s <= t; s++) {
                int route = s * vehicles + plan.get(s).vehicle[v];
                if (plan.get(s).vehicle[v] >= 0 && room.get(route) > 0) {
                  List<Integer> less = new ArrayList<>(room);
                  less.set(route, room.get(route) - 1);
                  next.merge(less, cost + instance.holdingCost(v, s, t), Math::min);
                }
              }
            });
        states = next;
      }
    }
    return states.values().stream().min(Double::compare).orElse(Double.POSITIVE_INFINITY);
  }
}
