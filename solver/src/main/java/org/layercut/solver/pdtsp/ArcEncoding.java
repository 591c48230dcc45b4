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
import org.layercut.solver.route.RouteColumns;
import org.layercut.solver.route.Routing;

/** Routes as arc variables, with the LP-guided heuristic of Gouveia and Ruthmair 2015, 7.3. */
record ArcEncoding(Routing routing, RouteColumns columns) implements Encoding {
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
