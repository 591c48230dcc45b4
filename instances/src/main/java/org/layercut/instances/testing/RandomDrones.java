package org.layercut.instances.testing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.drone.DroneInstance;
import org.layercut.instances.drone.DroneTour;
import org.layercut.instances.drone.Sortie;
import org.layercut.instances.support.Tables;

/** Seeded small TSP-D instances in every variant, and their optimum by enumeration. */
public final class RandomDrones {
  private RandomDrones() {}

  /** The drone may be slower than the truck, and neither need keep the triangle inequality. */
  public static DroneInstance awkward(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(5) == 0 ? random.nextInt(2, 4) : random.nextInt(4, 7);
    DoubleSupplier time = RandomCosts.kind(random, false);
    double[][] truck = RandomCosts.matrix(random, n, time);
    double ratio = 1 + random.nextInt(3);
    DroneInstance instance =
        DroneInstance.of(
                "awkward-" + seed,
                truck,
                random.nextBoolean()
                    ? RandomCosts.matrix(random, n, time)
                    : Tables.of(n, n, (i, j) -> truck[i][j] / ratio))
            .withLoops(random.nextInt(3) == 0);
    return random.nextInt(3) == 0
        ? instance.withRange(time.getAsDouble() + time.getAsDouble())
        : instance;
  }

  /**
   * Tries every truck route with every launch and landing for the other customers, and asks the
   * checker.
   */
  static double optimum(DroneInstance instance, ToDoubleFunction<Solution> cost) {
    return extend(instance, cost, List.of(1));
  }

  private static double extend(
      DroneInstance instance, ToDoubleFunction<Solution> cost, List<Integer> start) {
    List<Integer> rest =
        IntStream.rangeClosed(2, instance.size())
            .boxed()
            .filter(id -> !start.contains(id))
            .toList();
    double best = fly(instance, cost, new Route(with(start, 1)), rest, List.of());
    for (int id : rest) {
      best = Math.min(best, extend(instance, cost, with(start, id)));
    }
    return best;
  }

  private static double fly(
      DroneInstance instance,
      ToDoubleFunction<Solution> cost,
      Route route,
      List<Integer> rest,
      List<Sortie> sorties) {
    if (sorties.size() == rest.size()) {
      return cost.applyAsDouble(new DroneTour(route, sorties));
    }
    double best = Double.POSITIVE_INFINITY;
    List<Integer> ids = route.nodes();
    for (int from = 0; from < ids.size() - 1; from++) {
      for (int to = instance.loops() ? from : from + 1; to < ids.size(); to++) {
        best =
            Math.min(
                best,
                fly(
                    instance,
                    cost,
                    route,
                    rest,
                    with(
                        sorties,
                        new Sortie(
                            ids.get(from), rest.get(sorties.size()), ids.get(to), from == to))));
      }
    }
    return best;
  }

  private static <T> List<T> with(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
