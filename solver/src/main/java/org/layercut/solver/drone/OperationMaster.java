package org.layercut.solver.drone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.bounding.drone.OperationPrices;
import org.layercut.heuristics.search.Cheapest;
import org.layercut.instances.drone.Operation;
import org.layercut.instances.drone.Times;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.model.Model;
import org.layercut.separation.Row;
import org.layercut.separation.drone.ServiceCuts;
import org.layercut.solver.Job;
import org.layercut.solver.Run;
import org.layercut.solver.engine.ColumnGeneration;
import org.layercut.solver.engine.Formulations;

/** The LP over all operations with the service cuts, by generating columns and rows in turn. */
final class OperationMaster implements AutoCloseable {
  private static final int COLUMNS_PER_NODE = 15;
  private static final double VIOLATION = 1e-3;
  private static final int ROUNDS_BETWEEN_BOUNDS = 8;

  /**
   * Any tour that has an operation costs at least {@code bound} plus that operation's reduced cost.
   */
  record Priced(OperationPrices prices, double bound) {}

  private final Times times;
  private final Run run;
  private final int n;

  private final double tolerance;
  private final ColumnGeneration<Operation> lp;
  private final List<Operation> columns;
  private final List<ServiceCuts.Cut> cuts = new ArrayList<>();
  private final int drives;
  private double tidiedAt = Double.NEGATIVE_INFINITY;
  private double[] duals = new double[0];
  private List<Operation> entering = List.of();
  private double lowest;
  private int stalled;

  OperationMaster(Job<Times> job) {
    times = job.data();
    run = job.run();
    n = times.size();
    MemoryBudget.require(
        "the prices of the operations on " + n + " nodes", 3.0 * n * n * n * Double.BYTES);
    tolerance = 1e-6 * Model.unit(times.longestStep());
    lp =
        new ColumnGeneration<>(
            Formulations.lpBackend(run),
            IntStream.range(0, 2 * n).mapToDouble(r -> r >= 1 && r <= n ? 1 : 0).toArray(),
            times.longestStep());
    columns = lp.items();
    lp.add(OperationPrices.drives(times).stream().map(this::column).toList());
    drives = columns.size();
  }

  /** Reports bounds on the way, and returns the last prices. */
  Priced solve() {
    for (int round = 1; ; round++) {
      generate(2);
      boolean bounded = round % ROUNDS_BETWEEN_BOUNDS == 0;
      if (bounded || violated().isEmpty()) {
        Priced priced = generate(n);
        run.raiseBound(priced.bound);
        if (violated().isEmpty()) {
          return priced;
        }
      }
      List<ServiceCuts.Cut> more = violated();
      tidy();
      cuts.addAll(more);
      lp.addCuts(
          more.stream()
              .map(
                  cut ->
                      Row.atLeast(
                          ServiceCuts.FAMILY.name(),
                          IntStream.range(0, columns.size())
                              .filter(k -> cut.counts(columns.get(k)))
                              .toArray(),
                          1))
              .toList());
      run.statistics().count("rounds", 1);
    }
  }

  /** The operations in the LP. */
  List<Operation> columns() {
    return List.copyOf(columns);
  }

  @Override
  public void close() {
    lp.close();
  }

  private List<ServiceCuts.Cut> violated() {
    return new ServiceCuts(columns, n).violated(lp.values(), excess -> excess > VIOLATION);
  }

  /**
   * Solves the LP over the operations of up to so many truck arcs. The bound holds if that is all
   * of them.
   */
  private Priced generate(int mostArcs) {
    lowest = Double.POSITIVE_INFINITY;
    stalled = 0;
    lp.run(solved -> price(mostArcs), run.deadline());
    OperationPrices prices = prices();
    double least =
        Stream.concat(entering.stream(), columns.stream().limit(drives))
            .mapToDouble(prices::reducedCost)
            .reduce(-tolerance, Math::min);
    return new Priced(prices, value() + (n + 1) * least);
  }

  private List<ColumnGeneration.Column<Operation>> price(int mostArcs) {
    run.deadline().check();
    run.statistics().count("lpSolves", 1);
    Cheapest cheapest = new Cheapest(COLUMNS_PER_NODE * n);
    List<Operation> found = new ArrayList<>();
    prices()
        .search(
            mostArcs,
            -tolerance,
            (operation, reducedCost) -> {
              cheapest.add(found.size(), reducedCost);
              found.add(operation);
              return Math.min(-tolerance, cheapest.limit());
            },
            run.deadline());
    stalled = lp.objective() < lowest ? 0 : stalled + 1;
    lowest = Math.min(lowest, lp.objective());
    entering = cheapest.items().mapToObj(k -> found.get((int) k)).toList();
    return stalled > 10 * n ? List.of() : entering.stream().map(this::column).toList();
  }

  private OperationPrices prices() {
    double[] raw = lp.duals();
    duals =
        IntStream.range(0, raw.length)
            .mapToDouble(r -> r == 0 || (r >= 2 * n && raw[r] < 0) ? 0 : raw[r])
            .toArray();
    return new OperationPrices(
        times,
        Arrays.copyOf(duals, n),
        Arrays.copyOfRange(duals, n, 2 * n),
        cuts,
        Arrays.copyOfRange(duals, 2 * n, duals.length));
  }

  /** The dual objective, less a margin for round-off in it and in the reduced costs. */
  private double value() {
    double size = times.longestStep() + Arrays.stream(duals).map(Math::abs).sum();
    return Arrays.stream(duals, 0, n + 1).sum()
        + Arrays.stream(duals, 2 * n, duals.length).sum()
        - 4.0 * n * duals.length * Math.ulp(size);
  }

  /** Drops slack cuts and dear sorties, where that keeps the basis. */
  private void tidy() {
    OperationPrices prices = prices();
    double objective = lp.objective();
    int[] slack = lp.slackCuts();
    lp.keepCheapest(drives, 2L * COLUMNS_PER_NODE * n, prices::reducedCost);
    if (slack.length > n && objective > tidiedAt + tolerance) {
      tidiedAt = objective;
      lp.deleteCuts(slack);
      for (int k = slack.length - 1; k >= 0; k--) {
        cuts.remove(slack[k]);
      }
    }
  }

  /** The rows are one for serving each node, one for leaving it, and the cuts. */
  private ColumnGeneration.Column<Operation> column(Operation operation) {
    Ints rows = new Ints();
    Arrays.stream(operation.served()).forEach(rows::add);
    if (!operation.loop()) {
      rows.add(n + operation.start());
    }
    IntStream.range(0, cuts.size())
        .filter(c -> cuts.get(c).counts(operation))
        .forEach(c -> rows.add(2 * n + c));
    int positive = rows.size();
    if (!operation.loop() && operation.end() > 0) {
      rows.add(n + operation.end());
    }
    return new ColumnGeneration.Column<>(
        operation,
        operation.time(),
        rows.toArray(),
        IntStream.range(0, rows.size()).mapToDouble(k -> k < positive ? 1 : -1).toArray());
  }
}
