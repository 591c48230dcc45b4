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
import org.layercut.instances.timedependent.Sequencing;
import org.layercut.model.timedependent.TimeSpace;
import org.layercut.solver.Encoding;
import org.layercut.solver.Job;
import org.layercut.solver.route.RouteColumns;

/**
 * Routes as a node for each position, with a heuristic that starts from the order of an LP
 * solution's mean positions.
 */
record PositionEncoding(Job<Sequencing> job, TimeSpace flow) implements Encoding {
  private static final int STEPS = 20;

  @Override
  public Optional<Solution> decode(double[] point) {
    int[] path = new int[job.data().size()];
    for (int t = 1; t < path.length; t++) {
      for (int v = 0; v < path.length; v++) {
        if (flow.x().value(point, v, t) > 0.5) {
          path[t] = v;
        }
      }
    }
    return Optional.of(Sequencings.stops(job).route(path));
  }

  @Override
  public Optional<IntStream> encode(Solution solution) {
    int[] path = Sequencings.stops(job).path((Route) solution);
    IntStream order =
        flow.p().stream()
            .flatMapToInt(
                p ->
                    IntStream.range(1, path.length - 1)
                        .flatMap(t -> IntStream.range(1, t).map(s -> p.column(path[s], path[t]))));
    return Optional.of(
        IntStream.concat(
            IntStream.range(1, path.length).map(t -> flow.x().column(path[t], t)), order));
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
  public boolean allWhole() {
    return !job.data().hasWindows();
  }

  @Override
  public List<Link> links(double[] point) {
    return new RouteColumns(Sequencings.stops(job), flow.z()).links(point);
  }

  @Override
  public Consumer<double[]> heuristic(long seed) {
    Annealer<int[]> annealer = Sequencings.annealer(job, new SplittableRandom(seed));
    return point -> annealer.cool(byMeanPosition(point), STEPS, 0.1);
  }

  private int[] byMeanPosition(double[] point) {
    int n = job.data().size();
    Precedences order = job.data().network().precedences();
    double[] mean = new double[n];
    // No node may come before its predecessors.
    for (int v : order.topologicalOrder()) {
      double own = IntStream.range(0, n).mapToDouble(t -> t * flow.x().value(point, v, t)).sum();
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
}
