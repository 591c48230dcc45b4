package org.layercut.solver.inventory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.layercut.heuristics.inventory.Replanning;
import org.layercut.heuristics.inventory.Timetable;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;
import org.layercut.instances.inventory.Supply;
import org.layercut.model.Model;
import org.layercut.model.inventory.Deliveries;
import org.layercut.model.inventory.Layer;
import org.layercut.solver.Encoding;
import org.layercut.solver.Job;

/**
 * Delivery plans as the links and visits of each layer. The number of a day's tours is branched on
 * first, then visits, then links.
 */
final class InventoryEncoding implements Encoding {
  private static final int STEPS_PER_CLIENT = 5;

  private final Job<Supply> job;
  private final Supply supply;
  private final Deliveries deliveries;
  private final List<Layer> layers;
  private final boolean open;

  /** Whether the cheapest quantities on the routes will do, or only those of the point. */
  private final boolean bestQuantities;

  private final Map<Integer, Integer> priorities = new HashMap<>();

  InventoryEncoding(Model model, Job<Supply> job, Deliveries deliveries) {
    this.job = job;
    this.deliveries = deliveries;
    layers = deliveries.layers();
    open = model.isOpen();
    bestQuantities =
        model.isUntouched(
            deliveries.shares().isPresent() ? new String[] {"x", "load"} : new String[] {"q", "I"});
    supply = job.data();
    layers.forEach(
        layer ->
            IntStream.range(0, supply.size())
                .forEach(v -> priorities.put(layer.visits()[v], v == 0 ? 2 : 1)));
  }

  @Override
  public Optional<Solution> decode(double[] point) {
    int[][][] routes = byDay(layer -> layer.routes(point));
    Optional<Solution> stated =
        open ? Optional.of(deliveries.plan(supply, routes, point)) : Optional.empty();
    return bestQuantities
        ? stated.filter(plan -> job.run().check(plan).feasible()).or(() -> supply.plan(routes))
        : stated;
  }

  @Override
  public Optional<IntStream> encode(Solution solution) {
    int[][][] routes = supply.routes(solution);
    int perDay = layers.size() / supply.days();
    return Optional.of(
        IntStream.range(0, routes.length)
            .flatMap(
                s ->
                    IntStream.range(0, routes[s].length)
                        .flatMap(k -> layers.get(s * perDay + k % perDay).columns(routes[s][k]))));
  }

  @Override
  public boolean integersDecide() {
    return bestQuantities;
  }

  @Override
  public int priority(int column) {
    return priorities.getOrDefault(column, 0);
  }

  /** Summed over the days. */
  @Override
  public List<Link> links(double[] point) {
    int n = supply.size();
    return IntStream.range(0, n * n)
        .filter(k -> k / n < k % n)
        .mapToObj(
            k ->
                new Link(
                    supply.id(k / n),
                    supply.id(k % n),
                    layers.stream()
                        .flatMapToInt(
                            layer ->
                                IntStream.of(
                                        layer.links()[k / n][k % n], layer.links()[k % n][k / n])
                                    .distinct())
                        .mapToDouble(column -> point[column])
                        .sum()))
        .toList();
  }

  /** Rounds the visits at a random threshold, and anneals briefly from there. */
  @Override
  public Consumer<double[]> heuristic(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Replanning moves = new Replanning(supply, random, job.run().deadline());
    return point -> {
      double threshold = random.nextDouble(0.3, 0.7);
      Annealer<Timetable> annealer =
          new Annealer<>(moves, 1, timetable -> {}, random, job.run().deadline());
      annealer.cool(
          moves.from(
              byDay(
                  layer ->
                      List.of(
                          IntStream.range(1, supply.size())
                              .filter(v -> point[layer.visits()[v]] > threshold)
                              .toArray()))),
          (long) STEPS_PER_CLIENT * supply.size(),
          0.1);
      annealer
          .best()
          .filter(best -> best.cost() < 1.01 * job.run().objective())
          .ifPresent(best -> Inventories.offer(job, best.routes()));
    };
  }

  private int[][][] byDay(Function<Layer, List<int[]>> routes) {
    return IntStream.range(0, supply.days())
        .mapToObj(
            s ->
                layers.stream()
                    .filter(layer -> layer.day() == s)
                    .flatMap(layer -> routes.apply(layer).stream())
                    .toArray(int[][]::new))
        .toArray(int[][][]::new);
  }
}
