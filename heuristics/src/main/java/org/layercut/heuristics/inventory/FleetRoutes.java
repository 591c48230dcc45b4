package org.layercut.heuristics.inventory;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.heuristics.search.Nearest;
import org.layercut.instances.inventory.Supply;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Ints;

/**
 * From each day's clients to routes (Tang 2021, 3.5.4). Where cutting the tour needs too many
 * vehicles, the deliveries are packed by size instead.
 */
public final class FleetRoutes {
  private static final int KICKS_PER_STOP = 20;

  private FleetRoutes() {}

  public static boolean fits(Visits visits) {
    return IntStream.range(0, visits.supply().days())
        .allMatch(day -> pack(visits, day).isPresent());
  }

  /** By day and vehicle, for visits that {@link #fits} accepts. */
  public static int[][][] of(Visits visits, SplittableRandom random, Deadline deadline) {
    Supply supply = visits.supply();
    UnaryOperator<int[]> tour =
        route ->
            TourSearch.improve(
                supply.distances(), route, KICKS_PER_STOP * route.length, random, deadline);
    return IntStream.range(0, supply.days())
        .mapToObj(
            day -> {
              int[] all = tour.apply(Bits.members(visits.clients()[day]));
              List<int[]> routes =
                  fill(visits, day, all, false).or(() -> pack(visits, day)).orElseThrow();
              return routes.stream()
                  .map(route -> routes.size() > 1 ? tour.apply(route) : route)
                  .toArray(int[][]::new);
            })
        .toArray(int[][][]::new);
  }

  /** First fit, the largest delivery first. */
  static Optional<List<int[]>> pack(Visits visits, int day) {
    int[] clients = Bits.members(visits.clients()[day]);
    return fill(
        visits,
        day,
        Nearest.of(
            Arrays.stream(clients), v -> -visits.delivery(v, day), Math.max(1, clients.length)),
        true);
  }

  private static Optional<List<int[]>> fill(Visits visits, int day, int[] order, boolean firstFit) {
    Supply supply = visits.supply();
    List<Ints> routes = Stream.generate(Ints::new).limit(supply.vehicles()).toList();
    double[] loads = new double[routes.size()];
    int vehicle = 0;
    for (int v : order) {
      double delivery = visits.delivery(v, day);
      vehicle = firstFit ? 0 : vehicle;
      while (loads[vehicle] + delivery > supply.capacity()) {
        if (++vehicle == loads.length) {
          return Optional.empty();
        }
      }
      loads[vehicle] += delivery;
      routes.get(vehicle).add(v);
    }
    return Optional.of(
        routes.stream().filter(route -> !route.isEmpty()).map(Ints::toArray).toList());
  }
}
