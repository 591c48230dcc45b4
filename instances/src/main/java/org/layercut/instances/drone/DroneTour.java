package org.layercut.instances.drone;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.layercut.instances.Api;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.io.Json;

/**
 * A solution of the TSP-D, in ids from 1.
 *
 * @param route the truck's, from the depot to the depot
 * @param sorties the drone's flights
 */
@Api
public record DroneTour(Route route, List<Sortie> sorties) implements Solution {
  public DroneTour {
    sorties = List.copyOf(sorties);
  }

  @Override
  public Map<String, Object> fields() {
    return Json.object(
        "route",
        route.nodes(),
        "sorties",
        sorties.stream()
            .map(
                s ->
                    Json.object(
                        "launch",
                        s.launch(),
                        "customer",
                        s.customer(),
                        "land",
                        s.land(),
                        "loop",
                        s.loop()))
            .toList());
  }

  @Override
  public String toString() {
    return "truck "
        + route
        + "; drone "
        + (sorties.isEmpty()
            ? "unused"
            : sorties.stream().map(Sortie::toString).collect(Collectors.joining(", ")));
  }
}
