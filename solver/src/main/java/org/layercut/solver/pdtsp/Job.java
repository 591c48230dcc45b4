package org.layercut.solver.pdtsp;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.layercut.heuristics.pdtsp.BestPath;
import org.layercut.instances.Instance;
import org.layercut.instances.Route;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Bits;
import org.layercut.solver.Run;

/**
 * Internal. A preprocessed instance in a run, with the best path kept in step with the run's best
 * solution.
 */
public record Job(PdtspInstance instance, Network network, BestPath best, Run run) {

  static Job start(Instance instance, Run run) {
    PdtspInstance pdtsp = (PdtspInstance) instance;
    return on(pdtsp, Network.of(pdtsp, run.deadline()), run);
  }

  public static Job on(PdtspInstance pdtsp, Network network, Run run) {
    Job job =
        new Job(pdtsp, network, new BestPath(network, path -> run.offer(pdtsp.route(path))), run);
    job.catchUp();
    return job;
  }

  /** Takes over a solution that reached the run by another way. */
  public void catchUp() {
    run.solution().ifPresent(solution -> best.offer(instance.path((Route) solution)));
  }

  /**
   * For exact methods: reports what preprocessing proves, so that even the shortest run has a
   * bound.
   */
  public void boundByCheapestArcs() {
    double sum = 0;
    double size = 0;
    for (int i = 0; i < network.end(); i++) {
      double[] costs = network.costs()[i];
      double least =
          Arrays.stream(Bits.members(network.heads(i))).mapToDouble(j -> costs[j]).min().orElse(0);
      sum += least;
      size += Math.abs(least);
    }
    run.raiseBound(
        network.infeasible()
            ? Double.POSITIVE_INFINITY
            : sum - (network.hasIntegerCosts() ? 0 : network.size() * Math.ulp(size)));
    run.deadline().check();
  }

  /**
   * A network without the arcs that no better route uses. If that leaves no route, the run ends
   * here.
   */
  Network reduce(Network from, double[][] arcBounds) {
    Network reduced = from.below(arcBounds, run.cutoff());
    run.statistics().put("arcsRemoved", network.arcCount() - reduced.arcCount());
    if (reduced.infeasible()) {
      run.raiseBound(Double.POSITIVE_INFINITY);
    }
    run.deadline().check();
    return reduced;
  }

  SplittableRandom random(int thread) {
    return run.random(thread);
  }
}
