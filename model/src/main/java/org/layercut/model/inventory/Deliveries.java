package org.layercut.model.inventory;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.inventory.DeliveryPlan;
import org.layercut.instances.inventory.Supply;
import org.layercut.model.Expression;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;

/**
 * The columns of an inventory model that make up a plan.
 *
 * @param layers the routes, day by day
 * @param delivered what a client gets on a day
 * @param shares by client, day of delivery and day of use, if the model has them
 */
public record Deliveries(
    List<Layer> layers, Index.Two<Expression> delivered, Optional<Variables> shares) {
  /** These routes, by day and vehicle, with the quantities of a point. */
  public DeliveryPlan plan(Supply supply, int[][][] routes, double[] point) {
    return new DeliveryPlan(
        IntStream.range(0, routes.length)
            .mapToObj(
                s -> Arrays.stream(routes[s]).map(route -> trip(supply, route, s, point)).toList())
            .toList(),
        Optional.empty(),
        supply.instance().sites().names());
  }

  private DeliveryPlan.Trip trip(Supply supply, int[] route, int s, double[] point) {
    return new DeliveryPlan.Trip(
        IntStream.rangeClosed(-1, route.length)
            .mapToObj(k -> supply.id(k < 0 || k == route.length ? 0 : route[k]))
            .toList(),
        Arrays.stream(route).mapToObj(v -> Math.max(0, delivered.at(v, s).value(point))).toList(),
        shares
            .filter(x -> !supply.instance().hasDailyRates())
            .map(
                x ->
                    Arrays.stream(route)
                        .mapToObj(
                            v ->
                                IntStream.range(0, supply.days())
                                    .mapToObj(
                                        t ->
                                            Math.max(0, x.value(point, v, s, t))
                                                * supply.demands()[v][t])
                                    .toList())
                        .toList())
            .orElse(List.of()));
  }

  static Index nodes(Supply supply) {
    return Index.range(supply.size()).labelled(v -> Integer.toString(supply.id(v)));
  }

  /**
   * The thesis' Q, with what the checker allows beyond it. An open model's own quantities are
   * checked, and would use that up. No vehicle carries more than there is demand.
   */
  static double capacity(Model model, Supply supply) {
    return Math.min(
        supply.capacity() + (model.isOpen() ? 0 : supply.excess()),
        supply.instance().totalDemand());
  }
}
