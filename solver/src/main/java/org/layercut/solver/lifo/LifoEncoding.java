package org.layercut.solver.lifo;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layercut.heuristics.lifo.TreeSearch;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.Link;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.model.lifo.Tsppd;
import org.layercut.solver.Encoding;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.PaperRules;
import org.layercut.solver.route.RouteColumns;

/**
 * LIFO routes as arc variables, with a heuristic that starts from the costs that an LP solution
 * suggests.
 */
record LifoEncoding(Stacking stacking, RouteColumns columns, Tsppd.Built built)
    implements Encoding, PaperRules.Source {
  private static final int STEPS = 2000;
  private static final double HEAT = 0.3;
  private static final int CUTS_PER_ROUND = 8;

  /** Cordeau et al. 2010, 5.1 and 6: a node is cut for as long as anything is violated. */
  @Override
  public Optional<PaperRules> paperRules() {
    double threshold = stacking.routes().run().setting(BranchAndCut.THRESHOLD).orElse(1.0);
    return Optional.of(
        new PaperRules(
            source -> threshold,
            PaperRules.UNLIMITED,
            PaperRules.UNLIMITED,
            CUTS_PER_ROUND,
            Tsppd.POOL,
            false));
  }

  @Override
  public Optional<Solution> decode(double[] point) {
    return columns.decode(point);
  }

  @Override
  public Optional<IntStream> encode(Solution solution) {
    return Optional.of(
        IntStream.concat(
            columns.columns(solution), built.ones().apply(columns.stops().path((Route) solution))));
  }

  @Override
  public int priority(int column) {
    return column >= built.firstCounter() ? 1 : 0;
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
    return true;
  }

  @Override
  public List<Link> links(double[] point) {
    return columns.links(point);
  }

  @Override
  public Consumer<double[]> heuristic(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    TreeSearch moves =
        new TreeSearch(stacking.requests(), random, stacking.routes().run().deadline());
    Annealer<int[]> annealer = stacking.annealer(moves, random);
    return point ->
        annealer.cool(
            moves.construct(columns.guidedCosts(stacking.requests().network().costs(), point)),
            STEPS,
            HEAT);
  }
}
