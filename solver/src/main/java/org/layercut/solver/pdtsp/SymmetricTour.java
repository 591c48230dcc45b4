package org.layercut.solver.pdtsp;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.heuristics.route.LinKernighan;
import org.layercut.heuristics.route.TourNeighbours;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.instances.support.Tables;
import org.layercut.model.Model;
import org.layercut.model.Program;
import org.layercut.model.route.EdgeTour;
import org.layercut.separation.Row;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.solver.Encoding;
import org.layercut.solver.Run;
import org.layercut.solver.engine.DualBound;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.RootBound;
import org.layercut.solver.engine.Rounds;
import org.layercut.solver.engine.Task;

/**
 * A closed tour with symmetric costs and no other rule: {@link LinKernighan}, and branch-and-cut on
 * edges.
 */
final class SymmetricTour {
  /** Smaller tours are settled by the state search, without loading an LP solver. */
  static final int FEWEST_NODES = 21;

  private static final int MOST_FOR_MATRIX = 500;

  private static final int MOST_FOR_ALL_PAIRS = 20_000;
  private static final int KICKS_PER_ROUND = 1000;
  private static final int ROUNDS_WITHOUT_LIMIT = 20;
  private static final int NODES_PER_FIRST_ROUND = 30;

  private final PdtspInstance stops;
  private final Run run;
  private final int n;
  private final Tables.Entry costs;
  private final int[][] near;
  private final int[] start;

  SymmetricTour(PdtspInstance stops, Run run) {
    this.stops = stops;
    this.run = run;
    n = stops.size() - 1;
    costs = n <= MOST_FOR_MATRIX ? stored(stops) : stops::cost;
    run.stage("heuristics");
    near = TourNeighbours.of(stops, run.deadline());
    run.offer(route(TourNeighbours.nearestNeighbourTour(stops, near)));
    start = Arrays.copyOf(stops.path((Route) run.solution().orElseThrow()), n);
  }

  static boolean isOne(PdtspInstance stops) {
    int n = stops.size() - 1;
    return stops.closed()
        && stops.costs().forbiddenArcs() == 0
        && stops.commodities().isEmpty()
        && stops.precedences().isEmpty()
        && (!stops.point(0).isEmpty()
            || IntStream.range(0, n)
                .allMatch(
                    i ->
                        IntStream.range(0, i).allMatch(j -> stops.cost(i, j) == stops.cost(j, i))));
  }

  /** On all threads: until the time limit if there is one, else for a fixed effort. */
  void improve() {
    Rounds.onAllThreads(run, ROUNDS_WITHOUT_LIMIT, this::search);
  }

  /** A first tour for an exact method. */
  void warmUp() {
    Runnable round = search(run.random(0));
    for (int k = 0;
        k <= Math.min(n / NODES_PER_FIRST_ROUND, ROUNDS_WITHOUT_LIMIT) && !run.deadline().expired();
        k++) {
      round.run();
    }
  }

  /**
   * Reports half of the two cheapest edges at each node, unless there are too many pairs to look
   * at.
   */
  void bound() {
    if (n > MOST_FOR_ALL_PAIRS) {
      run.raiseBound(Double.NEGATIVE_INFINITY);
      return;
    }
    double sum = 0;
    double size = 0;
    for (int i = 0; i < n; i++) {
      run.deadline().check();
      double least = Double.POSITIVE_INFINITY;
      double second = least;
      for (int j = 0; j < n; j++) {
        double cost = i == j ? second : costs.at(i, j);
        if (cost < second) {
          second = Math.max(least, cost);
          least = Math.min(least, cost);
        }
      }
      sum += (least + second) / 2;
      size += Math.abs(least) + Math.abs(second);
    }
    run.raiseBound(sum - 2 * n * Math.ulp(size));
  }

  boolean canProve() {
    return n <= AutoSettings.of(run).edgeNodes()
        && (long) n * n / 2 * Auto.BYTES_PER_MODEL_ARC <= MemoryBudget.bytes();
  }

  /** The LP on all edges removes most of them, and the tree has the rest. */
  void prove() {
    run.stage("LP duals");
    Edges all = edges((i, j) -> true);
    Map<Row, Double> duals = RootBound.estimate(all.task, true, run, run.deadline()).duals();
    Program program = all.task.program();
    DualBound prices = new DualBound(program.size());
    prices.evaluate(
        program.costs(),
        List.copyOf(duals.keySet()),
        duals.values().stream().mapToDouble(dual -> dual).toArray(),
        program.lower(),
        program.upper());
    int[][] columns = all.tour.columns();
    Edges left =
        edges(
            (i, j) ->
                prices.reducedCost(columns[i][j]) <= 0
                    || prices.valueAgainst(columns[i][j]) < run.cutoff());
    Formulations.searchBeside(left.task, () -> {}, run);
  }

  private Runnable search(SplittableRandom random) {
    LinKernighan search = new LinKernighan(costs, near, start);
    // A round of a large tour has to report before the time is up.
    return () -> {
      search.improve(
          KICKS_PER_ROUND, random, run.deadline().within(0.9 * run.deadline().remaining()));
      run.offer(route(search.tour()));
    };
  }

  private record Edges(EdgeTour tour, Task task) {}

  private Edges edges(LayeredGraph.ArcTest kept) {
    run.usesModel("edges");
    try (Model model = new Model(run.deadline())) {
      EdgeTour tour = EdgeTour.addTo(model, n, costs, kept);
      Encoding encoding =
          new Encoding() {
            @Override
            public Optional<Solution> decode(double[] point) {
              return tour.tour(point).map(SymmetricTour.this::route);
            }

            @Override
            public boolean onesDetermine() {
              return true;
            }

            @Override
            public boolean integersDecide() {
              return true;
            }
          };
      return new Edges(tour, Formulations.task(model, encoding, EdgeTour.FAMILIES, run));
    }
  }

  private Route route(int[] tour) {
    return stops.route(IntStream.concat(Arrays.stream(tour), IntStream.of(n)).toArray());
  }

  private static Tables.Entry stored(PdtspInstance stops) {
    double[][] matrix = Tables.of(stops.size() - 1, stops.size() - 1, stops::cost);
    return (i, j) -> matrix[i][j];
  }
}
