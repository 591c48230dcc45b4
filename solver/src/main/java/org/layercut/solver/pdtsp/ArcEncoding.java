package org.layercut.solver.pdtsp;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.layercut.heuristics.pdtsp.Grasp;
import org.layercut.heuristics.pdtsp.Gvns;
import org.layercut.heuristics.pdtsp.Portfolio;
import org.layercut.instances.Solution;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Deadline;
import org.layercut.model.ArcVariables;
import org.layercut.solver.engine.Encoding;

/** Routes as arc variables, with the LP-guided heuristic of Gouveia and Ruthmair 2015, 7.3. */
record ArcEncoding(Job job, ArcVariables x) implements Encoding {
  /** GVNS costs n^2 per move; above this size the annealing alone improves the guided path. */
  private static final int LARGEST_FOR_GVNS = 60;

  private static final int GVNS_PATIENCE = 3;
  private static final int ANNEALING_STEPS = 300;

  @Override
  public Optional<Solution> decode(double[] point) {
    return columns().decode(point);
  }

  @Override
  public int[] encode(Solution solution) {
    return columns().encode(solution).toArray();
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
          .construct(columns().guidedCosts(network.costs(), point))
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

  @Override
  public boolean allWhole() {
    return true;
  }

  private RouteColumns columns() {
    return new RouteColumns(job.instance(), x);
  }
}
