package org.layercut.app.plot;

import java.awt.Color;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.layercut.instances.Link;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.drone.DroneInstance;
import org.layercut.instances.drone.DroneTour;
import org.layercut.instances.drone.Sortie;

/** Pictures of a TSP-D: the truck's arcs are solid, and the drone's legs dashed. */
record DronePicture(DroneInstance problem) implements Picture {
  @Override
  public String instance() {
    return sketch(Set.of()).svg(problem.name(), "depot and customers");
  }

  @Override
  public String solution(Solution solution, String caption) {
    DroneTour tour =
        solution instanceof Route route ? new DroneTour(route, List.of()) : (DroneTour) solution;
    Sketch sketch =
        sketch(tour.sorties().stream().map(Sortie::customer).collect(Collectors.toSet()));
    List<Integer> route = tour.route().nodes();
    for (int p = 1; p < route.size(); p++) {
      sketch.line(
          route.get(p - 1) - 1,
          route.get(p) - 1,
          new Sketch.Pen(Sketch.BLUE, 2.5, false, true),
          "");
    }
    Sketch.Pen flight = new Sketch.Pen(Sketch.ORANGE, 1.5, true, true);
    tour.sorties()
        .forEach(
            s ->
                sketch
                    .line(s.launch() - 1, s.customer() - 1, flight, "")
                    .line(s.customer() - 1, s.land() - 1, flight, ""));
    return sketch.svg(problem.name(), caption + "; truck solid, drone dashed");
  }

  @Override
  public String fractional(List<Link> links, String caption) {
    return sketch(Set.of())
        .fractional(links, v -> v + 1)
        .svg(problem.name(), caption + ", the truck's arcs");
  }

  private Sketch sketch(Set<Integer> flown) {
    return new Sketch(
        Layout.of(problem.size(), problem::point, problem::truckTime),
        v ->
            new Sketch.Mark(
                String.valueOf(v + 1),
                v == 0 ? Color.BLACK : flown.contains(v + 1) ? Sketch.ORANGE : Sketch.BLUE,
                v == 0));
  }
}
