package org.layercut.instances.drone;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.layercut.instances.Link;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.picture.Colour;
import org.layercut.instances.picture.Mark;
import org.layercut.instances.picture.Pen;
import org.layercut.instances.picture.Picture;
import org.layercut.instances.picture.Sketch;
import org.layercut.instances.support.Tables;

/** Pictures of a TSP-D: the truck's arcs are solid, and the drone's legs dashed. */
record DronePicture(DroneInstance problem) implements Picture {
  @Override
  public Sketch instance() {
    return sketch(Set.of());
  }

  @Override
  public List<Sketch> solution(Solution solution) {
    DroneTour tour =
        solution instanceof Route route ? new DroneTour(route, List.of()) : (DroneTour) solution;
    Sketch sketch =
        sketch(tour.sorties().stream().map(Sortie::customer).collect(Collectors.toSet()));
    Pen drive = Pen.arrow(Colour.BLUE, 2.5);
    List<Integer> route = tour.route().nodes();
    for (int p = 1; p < route.size(); p++) {
      sketch.line(route.get(p - 1) - 1, route.get(p) - 1, drive);
    }
    Pen flight = new Pen(Colour.ORANGE, 1.5, true, true);
    tour.sorties()
        .forEach(
            s ->
                sketch
                    .line(s.launch() - 1, s.customer() - 1, flight)
                    .line(s.customer() - 1, s.land() - 1, flight));
    return List.of(sketch.legend(drive, "truck").legend(flight, "drone"));
  }

  @Override
  public Sketch fractional(List<Link> links) {
    return sketch(Set.of()).links(links).note("the truck's arcs");
  }

  private Sketch sketch(Set<Integer> flown) {
    Map<Integer, String> names = problem.names();
    double far = Tables.magnitude(Tables.of(problem.size(), problem.size(), problem::truckTime));
    Sketch sketch =
        Sketch.of(problem.size(), problem::point, (i, j) -> Math.min(problem.truckTime(i, j), far))
            .marks(
                v ->
                    new Mark(
                        names.getOrDefault(v + 1, String.valueOf(v + 1)),
                        v == 0 ? Colour.BLACK : flown.contains(v + 1) ? Colour.ORANGE : Colour.BLUE,
                        v == 0))
            .legend(new Mark("", Colour.BLACK, true), "depot")
            .legend(new Mark("", Colour.BLUE, false), "customer");
    return flown.isEmpty()
        ? sketch
        : sketch.legend(new Mark("", Colour.ORANGE, false), "served by the drone");
  }
}
