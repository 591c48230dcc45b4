package org.layercut.solver.timedependent;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.Link;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Ints;
import org.layercut.model.timedependent.TimeSpace;
import org.layercut.solver.engine.Encoding;
import org.layercut.solver.pdtsp.RouteColumns;

/**
 * Routes as a node for each position, with a heuristic that starts from the order of an LP
 * solution's mean positions.
 */
record PositionEncoding(SequencingJob job, TimeSpace flow) implements Encoding {
  private static final int STEPS = 20;

  @Override
  public Optional<Solution> decode(double[] point) {
    int[] path = new int[flow.x().length];
    for (int t = 1; t < path.length; t++) {
      for (int v = 0; v < path.length; v++) {
        if (value(point, t, v) > 0.5) {
          path[t] = v;
        }
      }
    }
    return Optional.of(job.stops().route(path));
  }

  @Override
  public int[] encode(Solution solution) {
    int[] path = job.stops().path((Route) solution);
    IntStream order =
        IntStream.range(1, flow.p().length - 1)
            .flatMap(t -> IntStream.range(1, t).map(s -> flow.p()[path[s]][path[t]]));
    return IntStream.concat(IntStream.range(1, path.length).map(t -> flow.x()[t][path[t]]), order)
        .toArray();
  }

  @Override
  public boolean allWhole() {
    return !job.sequencing().hasWindows();
  }

  @Override
  public List<Link> links(double[] point) {
    return new RouteColumns(job.stops(), flow.z()).links(point);
  }

  @Override
  public Consumer<double[]> heuristic(long seed) {
    Annealer<int[]> annealer = job.annealer(new SplittableRandom(seed));
    return point -> annealer.cool(byMeanPosition(point), STEPS, 0.1);
  }

  private int[] byMeanPosition(double[] point) {
    int n = flow.x().length;
    Precedences order = job.sequencing().network().precedences();
    double[] mean = new double[n];
    // No node may come before its predecessors.
    for (int v : order.topologicalOrder()) {
      double own = IntStream.range(0, n).mapToDouble(t -> t * value(point, t, v)).sum();
      mean[v] =
          Math.max(
              own,
              Arrays.stream(Bits.members(order.predecessors(v)))
                  .mapToDouble(u -> mean[u] + 1e-6)
                  .max()
                  .orElse(0));
    }
    return Ints.sortedBy(IntStream.range(0, n), v -> mean[v]);
  }

  private double value(double[] point, int t, int v) {
    return flow.x()[t][v] < 0 ? 0 : point[flow.x()[t][v]];
  }
}
