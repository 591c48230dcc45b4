package org.layercut.solver.route;

import java.util.Arrays;
import org.layercut.heuristics.route.BestPath;
import org.layercut.instances.Route;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Bits;
import org.layercut.solver.Run;

/**
 * Internal. The preprocessed stops of a route, with the best path kept in step with a run's best
 * solution.
 */
public record Routing(PdtspInstance stops, Network network, BestPath best, Run run) {
  public static Routing of(PdtspInstance stops, Network network, Run run) {
    Routing routing =
        new Routing(
            stops, network, new BestPath(network, path -> run.offer(stops.route(path))), run);
    routing.catchUp();
    return routing;
  }

  /** Takes over a solution that reached the run by another way. */
  public void catchUp() {
    run.solution().ifPresent(solution -> best.offer(stops.path((Route) solution)));
  }

  /** The sum of each node's cheapest way out; infinite if preprocessing leaves no route. */
  public double cheapestArcs() {
    double sum = 0;
    double size = 0;
    for (int i = 0; i < network.end(); i++) {
      double least = cheapestArc(network, i);
      sum += least;
      size += Math.abs(least);
    }
    return network.infeasible()
        ? Double.POSITIVE_INFINITY
        : sum - (network.hasIntegerCosts() ? 0 : network.size() * Math.ulp(size));
  }

  public static double cheapestArc(Network network, int tail) {
    return Arrays.stream(Bits.members(network.heads(tail)))
        .mapToDouble(j -> network.costs()[tail][j])
        .min()
        .orElse(0);
  }

  /**
   * A network without the arcs that no better route uses. If that leaves no route, the run ends
   * here.
   */
  public Network reduce(Network from, double[][] arcBounds) {
    Network reduced = from.below(arcBounds, run.cutoff());
    run.statistics().put("arcsRemoved", network.arcCount() - reduced.arcCount());
    if (reduced.infeasible()) {
      run.raiseBound(Double.POSITIVE_INFINITY);
    }
    run.deadline().check();
    return reduced;
  }
}
