package org.layercut.app.plot;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;
import org.layercut.instances.inventory.DeliveryPlan;
import org.layercut.instances.inventory.InventoryInstance;
import org.layercut.instances.support.Decimals;

/**
 * Pictures of inventory routing: a panel for each day, in which the visited clients are coloured
 * and each vehicle has a colour of its own.
 */
record InventoryPicture(InventoryInstance problem) implements Picture {
  @Override
  public String instance() {
    return sketch(layout(), v -> true).svg(problem.name(), "depot and clients");
  }

  @Override
  public String solution(Solution solution, String caption) {
    List<List<DeliveryPlan.Trip>> days = ((DeliveryPlan) solution).days();
    Layout layout = layout();
    int columns = (int) Math.ceil(Math.sqrt(days.size()));
    return Svg.draw(
        "days",
        columns * Sketch.SIDE,
        (days.size() + columns - 1) / columns * Sketch.SIDE,
        graphics -> {
          for (int day = 0; day < days.size(); day++) {
            AffineTransform origin = graphics.getTransform();
            graphics.translate(day % columns * Sketch.SIDE, day / columns * Sketch.SIDE);
            double load =
                days.get(day).stream()
                    .flatMap(trip -> trip.quantities().stream())
                    .mapToDouble(quantity -> quantity)
                    .sum();
            panel(layout, days.get(day))
                .paint(
                    graphics,
                    day == 0 ? problem.name() + ", " + caption + "; day 1" : "Day " + (day + 1),
                    Decimals.fixed(load, 1) + " delivered");
            graphics.setTransform(origin);
          }
        });
  }

  @Override
  public String fractional(List<Link> links, String caption) {
    return sketch(layout(), v -> true)
        .fractional(links, v -> v + 1)
        .svg(problem.name(), caption + ", all days together");
  }

  private Sketch panel(Layout layout, List<DeliveryPlan.Trip> trips) {
    Set<Integer> visited =
        trips.stream().flatMap(trip -> trip.route().stream()).collect(Collectors.toSet());
    Sketch sketch = sketch(layout, v -> visited.contains(v + 1));
    for (int k = 0; k < trips.size(); k++) {
      List<Integer> route = trips.get(k).route();
      for (int at = 1; at < route.size(); at++) {
        sketch.line(
            route.get(at - 1) - 1,
            route.get(at) - 1,
            new Sketch.Pen(Svg.COLOURS.get(k % Svg.COLOURS.size()), 2, false, true),
            "");
      }
    }
    return sketch;
  }

  private Layout layout() {
    return Layout.of(problem.size(), problem.sites()::point, problem::distance);
  }

  private Sketch sketch(Layout layout, IntPredicate visited) {
    return new Sketch(
        layout,
        v ->
            new Sketch.Mark(
                problem.sites().label(v),
                v == problem.depot()
                    ? Sketch.ORANGE
                    : visited.test(v) ? Sketch.GREEN : Color.LIGHT_GRAY,
                v == problem.depot()));
  }
}
