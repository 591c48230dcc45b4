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
import org.layercut.solver.engine.Encoding;

/**
 * Tours as the columns of appendix B. A flight that serves nobody is read as a ride on the truck.
 */
record ArrivalEncoding(ArrivalModel columns) implements Encoding {
  @Override
  public Optional<Solution> decode(double[] point) {
    int n = columns.served().length;
    List<Integer> route = new ArrayList<>(List.of(1));
    do {
      route.add(columns.truck().next(route.get(route.size() - 1) - 1, point) + 1);
    } while (route.get(route.size() - 1) != 1 && route.size() <= n);
    List<Sortie> sorties = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      int d = columns.drone().next(i, point);
      if (d > 0 && point[columns.served()[d][ArrivalModel.BY_DRONE]] > 0.5) {
        sorties.add(new Sortie(i + 1, d + 1, columns.drone().next(d, point) + 1, false));
      }
    }
    return Optional.of(new DroneTour(new Route(route), sorties));
  }

  @Override
  public int[] encode(Solution solution) {
    DroneTour tour = DroneJob.tourOf(solution);
    List<Integer> route = tour.route().nodes();
    List<Integer> flown = new ArrayList<>(route);
    for (Sortie sortie : tour.sorties()) {
      List<Integer> between =
          flown.subList(flown.indexOf(sortie.launch()) + 1, flown.lastIndexOf(sortie.land()));
      between.clear();
      between.add(sortie.customer());
    }
    IntStream served =
        IntStream.range(1, columns.served().length)
            .map(
                i ->
                    columns
                        .served()[i][
                        !flown.contains(i + 1)
                            ? ArrivalModel.BY_TRUCK
                            : route.contains(i + 1)
                                ? ArrivalModel.COMBINED
                                : ArrivalModel.BY_DRONE]);
    return Stream.of(columns.truck().columns(route), columns.drone().columns(flown), served)
        .flatMapToInt(part -> part)
        .toArray();
  }

  @Override
  public int priority(int column) {
    return column < columns.truck().arcs()[0][1] ? 1 : 0;
  }

  @Override
  public List<Link> links(double[] point) {
    return DroneJob.links(columns.truck(), point);
  }
}
