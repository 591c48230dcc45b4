package org.layercut.instances.inventory;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.instances.Api;
import org.layercut.instances.Solution;
import org.layercut.instances.io.Json;
import org.layercut.instances.support.Decimals;

/**
 * A solution of inventory routing.
 *
 * @param days the trips of each day
 * @param costs what the solution claims to cost, which the checker verifies
 * @param names the sites' names, if they have any
 */
@Api
public record DeliveryPlan(List<List<Trip>> days, Optional<CostParts> costs, List<String> names)
    implements Solution {
  /**
   * One vehicle's round.
   *
   * @param route site ids, from the depot to the depot
   * @param quantities what is left at each client of the route
   * @param forDays for each client, how much of that is meant for each day of the horizon; if
   *     empty, the oldest stock is used first
   */
  public record Trip(List<Integer> route, List<Double> quantities, List<List<Double>> forDays) {
    public Trip {
      route = List.copyOf(route);
      quantities = List.copyOf(quantities);
      forDays = forDays.stream().map(List::copyOf).toList();
    }
  }

  /** The two parts of the objective. */
  public record CostParts(double routing, double holding) {}

  public DeliveryPlan {
    days = days.stream().map(List::copyOf).toList();
    names = List.copyOf(names);
  }

  @Override
  public Map<String, Object> fields() {
    Map<String, Object> fields =
        Json.object(
            "days",
            IntStream.range(0, days.size())
                .mapToObj(
                    day ->
                        Json.object(
                            "day",
                            day + 1,
                            "routes",
                            days.get(day).stream().map(DeliveryPlan::fields).toList()))
                .toList());
    costs.ifPresent(
        parts ->
            fields.put("costs", Json.object("routing", parts.routing, "holding", parts.holding)));
    if (!names.isEmpty()) {
      fields.put("names", names);
    }
    return fields;
  }

  /** Each day's routes, with the quantities in brackets. */
  @Override
  public String toString() {
    return IntStream.range(0, days.size())
        .mapToObj(
            day ->
                "day "
                    + (day + 1)
                    + ": "
                    + (days.get(day).isEmpty()
                        ? "-"
                        : days.get(day).stream()
                            .map(this::describe)
                            .collect(Collectors.joining(" | "))))
        .collect(Collectors.joining("; "));
  }

  private String describe(Trip trip) {
    return IntStream.range(0, trip.route.size())
        .mapToObj(
            k -> {
              int id = trip.route.get(k);
              return (id >= 1 && id <= names.size() ? names.get(id - 1) : String.valueOf(id))
                  + (k >= 1 && k <= trip.quantities.size()
                      ? " (" + Decimals.exact(trip.quantities.get(k - 1)) + ")"
                      : "");
            })
        .collect(Collectors.joining(" "));
  }

  private static Map<String, Object> fields(Trip trip) {
    Map<String, Object> fields = Json.object("route", trip.route, "quantities", trip.quantities);
    if (!trip.forDays.isEmpty()) {
      fields.put("forDays", trip.forDays);
    }
    return fields;
  }
}
