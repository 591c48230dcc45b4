package org.layercut.solver.lifo;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.layercut.heuristics.lifo.TreeSearch;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.Link;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.solver.engine.Encoding;
import org.layercut.solver.pdtsp.RouteColumns;

/**
 * LIFO routes as arc variables, with a heuristic that starts from the costs that an LP solution
 * suggests.
 */
record LifoEncoding(
    LifoJob job, RouteColumns columns, Function<int[], IntStream> more, int firstCounter)
    implements Encoding {
  private static final int STEPS = 2000;
  private static final double HEAT = 0.3;

  @Override
  public Optional<Solution> decode(double[] point) {
    return columns.decode(point);
  }

  @Override
  public int[] encode(Solution solution) {
    return IntStream.concat(
            columns.encode(solution), more.apply(columns.stops().path((Route) solution)))
        .toArray();
  }

  @Override
  public int priority(int column) {
    return column >= firstCounter ? 1 : 0;
  }

  @Override
  public boolean allWhole() {
    return true;
  }

  @Override
  public List<Link> links(double[] point) {
    return columns.links(point);
  }

  @Override
  public Consumer<double[]> heuristic(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    TreeSearch moves = new TreeSearch(job.requests(), random, job.run().deadline());
    Annealer<int[]> annealer = job.annealer(moves, random);
    return point ->
        annealer.cool(
            moves.construct(columns.guidedCosts(job.requests().network().costs(), point)),
            STEPS,
            HEAT);
  }
}
