package org.layercut.solver.drone;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.Link;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.drone.DroneTour;
import org.layercut.instances.drone.Sortie;
import org.layercut.model.drone.ArrivalModel;
import org.layercut.solver.Encoding;

/**
 * Tours as the columns of appendix B. A flight that serves nobody is read as a ride on the truck.
 */
record ArrivalEncoding(ArrivalModel columns) implements Encoding {
  @Override
  public Optional<Solution> decode(double[] point) {
    int n = columns.truck().nodes().size();
    List<Sortie> sorties = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      int d = columns.drone().next(i, point);
      if (d > 0 && columns.byDrone().value(point, d) > 0.5) {
        sorties.add(new Sortie(i + 1, d + 1, columns.drone().next(d, point) + 1, false));
      }
    }
    return Optional.of(new DroneTour(new Route(columns.truck().route(point)), sorties));
  }

  @Override
  public Optional<IntStream> encode(Solution solution) {
    DroneTour tour = Drones.tourOf(solution);
    List<Integer> route = tour.route().nodes();
    List<Integer> flown = new ArrayList<>(route);
    for (Sortie sortie : tour.sorties()) {
      List<Integer> between =
          flown.subList(flown.indexOf(sortie.launch()) + 1, flown.lastIndexOf(sortie.land()));
      between.clear();
      between.add(sortie.customer());
    }
    IntStream served =
        columns.truck().nodes().from(1).stream()
            .map(
                i ->
                    (!flown.contains(i + 1)
                            ? columns.byTruck()
                            : route.contains(i + 1) ? columns.combined() : columns.byDrone())
                        .column(i));
    return Optional.of(
        Stream.of(columns.truck().columns(route), columns.drone().columns(flown), served)
            .flatMapToInt(part -> part));
  }

  @Override
  public boolean onesDetermine() {
    return true;
  }

  @Override
  public boolean integersDecide() {
    return true;
  }

  @Override
  public int priority(int column) {
    return column < columns.truck().arcs().column(0, 1) ? 1 : 0;
  }

  @Override
  public List<Link> links(double[] point) {
    return columns.truck().links(point);
  }
}
