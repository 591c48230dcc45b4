package org.layercut.instances.drone;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.Verdict;
import org.layercut.instances.support.Decimals;

/** Checks a tour with sorties against the problem's definition, and adds up its time. */
final class DroneChecker {
  /** A sortie by the positions of the truck's route at which it starts and ends. */
  private record Flight(Sortie sortie, int from, int to) {}

  private DroneChecker() {}

  static Verdict check(DroneInstance instance, DroneTour tour) {
    List<Integer> route = tour.route().nodes();
    int last = route.size() - 1;
    if (last < 1 || route.get(0) != 1 || route.get(last) != 1) {
      return Verdict.reject("the truck must start and end at node 1");
    }
    Set<Integer> open =
        IntStream.rangeClosed(2, instance.size())
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    for (int id :
        Stream.concat(
                route.subList(1, last).stream(), tour.sorties().stream().map(Sortie::customer))
            .toList()) {
      if (!open.remove(id)) {
        return Verdict.reject(
            "node "
                + id
                + (id >= 1 && id <= instance.size() ? " is visited twice" : " does not exist"));
      }
    }
    if (!open.isEmpty()) {
      return Verdict.reject("node " + open.iterator().next() + " is not visited");
    }
    List<Flight> flights = new ArrayList<>();
    for (Sortie sortie : tour.sorties()) {
      Flight flight =
          new Flight(
              sortie,
              route.indexOf(sortie.launch()),
              sortie.loop() ? route.indexOf(sortie.land()) : route.lastIndexOf(sortie.land()));
      Optional<String> fault = fault(instance, flight, last);
      if (fault.isPresent()) {
        return Verdict.reject("the sortie to node " + sortie.customer() + " " + fault.get());
      }
      flights.add(flight);
    }
    flights.sort(Comparator.comparingInt(Flight::from).thenComparingInt(Flight::to));
    return time(instance, route, flights);
  }

  private static Optional<String> fault(DroneInstance instance, Flight flight, int last) {
    if (flight.from < 0 || flight.to < flight.from) {
      return Optional.of("must start and then end on the truck's route");
    }
    if (flight.sortie.loop() != (flight.from == flight.to || last == 1)) {
      return Optional.of("must be marked as a loop exactly if the truck waits for it");
    }
    return flight.sortie.loop() && !instance.loops()
        ? Optional.of("is a loop, and this variant has none")
        : Optional.empty();
  }

  private static Verdict time(DroneInstance instance, List<Integer> route, List<Flight> flights) {
    double time = 0;
    int at = 0;
    for (Flight flight : flights) {
      Sortie sortie = flight.sortie;
      if (flight.from < at) {
        return Verdict.reject(
            "the sortie to node " + sortie.customer() + " starts while the drone is away");
      }
      double away =
          Math.max(
              drive(instance, route, flight.from, flight.to),
              instance.droneTime(sortie.launch() - 1, sortie.customer() - 1)
                  + instance.droneTime(sortie.customer() - 1, sortie.land() - 1));
      if (away > instance.limit()) {
        return Verdict.reject(
            "the sortie to node "
                + sortie.customer()
                + " takes "
                + Decimals.exact(away)
                + ", more than the range "
                + Decimals.exact(instance.range()));
      }
      time += drive(instance, route, at, flight.from) + away;
      at = flight.to;
    }
    time += drive(instance, route, at, route.size() - 1);
    return Double.isInfinite(time)
        ? Verdict.reject("the truck or the drone takes a forbidden arc")
        : Verdict.accept(time);
  }

  private static double drive(DroneInstance instance, List<Integer> route, int from, int to) {
    double time = 0;
    for (int p = from; p < to; p++) {
      time += instance.truckTime(route.get(p) - 1, route.get(p + 1) - 1);
    }
    return time;
  }
}
