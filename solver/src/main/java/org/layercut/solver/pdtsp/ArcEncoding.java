package org.layercut.solver.pdtsp;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layercut.heuristics.pdtsp.Grasp;
import org.layercut.heuristics.pdtsp.Gvns;
import org.layercut.heuristics.pdtsp.Portfolio;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Deadline;
import org.layercut.model.ArcVariables;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.solver.engine.Encoding;

/** Routes as arc variables, with the LP-guided heuristic of Gouveia and Ruthmair 2015, 7.3. */
record ArcEncoding(Job job, ArcVariables x) implements Encoding {
  /** GVNS costs n^2 per move; above this size the annealing alone improves the guided path. */
  private static final int LARGEST_FOR_GVNS = 60;

  private static final int GVNS_PATIENCE = 3;
  private static final int ANNEALING_STEPS = 300;

  @Override
  public Optional<Solution> decode(double[] point) {
    return x.graph().follow(arc -> point[x.of(arc)] > 0.5).map(job.instance()::route);
  }

  @Override
  public int[] encode(Solution solution) {
    int[] path = job.instance().path((Route) solution);
    return IntStream.range(1, path.length)
        .map(p -> x.graph().arc(path[p - 1], path[p]))
        .map(arc -> arc < 0 ? -1 : x.of(arc))
        .toArray();
  }

  @Override
  public Consumer<double[]> heuristic(long seed) {
    Network network = job.network();
    Deadline deadline = job.run().deadline();
    SplittableRandom random = new SplittableRandom(seed);
    Grasp grasp = new Grasp(network, random);
    Portfolio annealer = new Portfolio(job.best(), 0, random, deadline);
    return point -> {
      job.catchUp();
      grasp
          .construct(guidedCosts(point))
          .or(job.best()::path)
          .ifPresent(
              path -> {
                if (network.size() <= LARGEST_FOR_GVNS) {
                  Gvns.search(job.best(), path, GVNS_PATIENCE, random, deadline);
                }
                annealer.improve(path, ANNEALING_STEPS, 0);
              });
    };
  }

  /** The paper's c (1 - x), less a little so that x also decides among arcs that cost nothing. */
  private double[][] guidedCosts(double[] point) {
    LayeredGraph graph = x.graph();
    double[][] costs =
        Arrays.stream(job.network().costs()).map(double[]::clone).toArray(double[][]::new);
    for (int arc = 0; arc < graph.arcs(); arc++) {
      double value = point[x.of(arc)];
      costs[graph.tail(arc)][graph.head(arc)] -=
          value * (Math.abs(costs[graph.tail(arc)][graph.head(arc)]) + 1e-9);
    }
    return costs;
  }
}
