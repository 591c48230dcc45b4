package org.layercut.solver.pdtsp;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layercut.heuristics.pdtsp.Gvns;
import org.layercut.heuristics.pdtsp.RouteConstruction;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Deadline;
import org.layercut.solver.Encoding;
import org.layercut.solver.engine.PaperRules;
import org.layercut.solver.route.RouteColumns;
import org.layercut.solver.route.Routing;

/**
 * Routes as arc variables, with an LP-guided heuristic.
 *
 * @param paperRules present for the formulations of Gouveia and Ruthmair 2015, which alone have
 *     that paper's heuristic as published
 */
record ArcEncoding(Routing routing, RouteColumns columns, Optional<PaperRules> paperRules)
    implements Encoding, PaperRules.Source {
  /** GVNS costs n^2 per move; above this size the annealing alone improves the guided path. */
  private static final int LARGEST_FOR_GVNS = 60;

  private static final int GVNS_PATIENCE = 3;
  private static final int ANNEALING_STEPS = 300;

  @Override
  public Optional<Solution> decode(double[] point) {
    return columns.decode(point);
  }

  @Override
  public Optional<IntStream> encode(Solution solution) {
    return columns.encode(solution);
  }

  @Override
  public Consumer<double[]> heuristic(long seed) {
    Network network = routing.best().network();
    Deadline deadline = routing.run().deadline();
    SplittableRandom random = new SplittableRandom(seed);
    RouteConstruction grasp = new RouteConstruction(network, random);
    Portfolio annealer = new Portfolio(routing.best(), 0, random, deadline);
    return point -> {
      routing.catchUp();
      grasp
          .construct(columns.guidedCosts(network.costs(), point))
          .or(routing.best()::path)
          .ifPresent(
              path -> {
                if (network.size() <= LARGEST_FOR_GVNS) {
                  Gvns.search(routing.best(), path, GVNS_PATIENCE, random, deadline);
                }
                annealer.improve(path, ANNEALING_STEPS, 0);
              });
    };
  }

  /** Gouveia and Ruthmair 2015, 7.3. After ten dead ends or repeats the tree simply goes on. */
  @Override
  public Optional<Consumer<double[]>> publishedHeuristic(long seed) {
    if (paperRules.isEmpty()) {
      return Optional.empty();
    }
    Network network = routing.best().network();
    SplittableRandom random = new SplittableRandom(seed);
    RouteConstruction grasp = new RouteConstruction(network, random);
    return Optional.of(
        point -> {
          routing.catchUp();
          grasp
              .construct(columns.guidedCosts(network.costs(), point))
              .ifPresent(
                  path ->
                      Gvns.search(
                          routing.best(), path, Gvns.PATIENCE, random, routing.run().deadline()));
        });
  }

  @Override
  public boolean allWhole() {
    return true;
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
  public List<Link> links(double[] point) {
    return columns.links(point);
  }
}
