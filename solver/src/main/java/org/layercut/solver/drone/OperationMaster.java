package org.layercut.solver.drone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.bounding.drone.OperationPrices;
import org.layercut.heuristics.search.Cheapest;
import org.layercut.instances.drone.Operation;
import org.layercut.instances.drone.Times;
import org.layercut.instances.support.Doubles;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.model.Model;
import org.layercut.model.backend.Backend;
import org.layercut.model.backend.LinearProgram;
import org.layercut.model.backend.SimplexProgram;
import org.layercut.model.backend.Sparse;
import org.layercut.separation.Row;
import org.layercut.separation.drone.ServiceCuts;
import org.layercut.solver.Run;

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
  private final double unit;
  private final double tolerance;
  private final LinearProgram lp = Backend.CLP.newLp();
  private final List<Operation> columns = new ArrayList<>();
  private final List<ServiceCuts.Cut> cuts = new ArrayList<>();
  private final int drives;
  private double tidiedAt = Double.NEGATIVE_INFINITY;
  private double[] duals = new double[0];

  OperationMaster(DroneJob job) {
    times = job.times();
    run = job.run();
    n = times.size();
    MemoryBudget.require(
        "the prices of the operations on " + n + " nodes", 3.0 * n * n * n * Double.BYTES);
    unit = Model.unit(times.longestStep());
    tolerance = 1e-6 * unit;
    lp.addRows(
        IntStream.range(0, 2 * n)
            .map(r -> r >= 1 && r <= n ? 1 : 0)
            .mapToObj(side -> new Row("degree", new int[0], null, side, side))
            .toList());
    add(OperationPrices.drives(times));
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
      lp.addRows(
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
    double before = Double.POSITIVE_INFINITY;
    for (int stalled = 0; ; ) {
      run.deadline().check();
      lp.solve(Integer.MAX_VALUE, run.deadline());
      run.statistics().count("lpSolves", 1);
      OperationPrices prices = prices();
      Cheapest cheapest = new Cheapest(COLUMNS_PER_NODE * n);
      List<Operation> found = new ArrayList<>();
      prices.search(
          mostArcs,
          -tolerance,
          (operation, reducedCost) -> {
            cheapest.add(found.size(), reducedCost);
            found.add(operation);
            return Math.min(-tolerance, cheapest.limit());
          },
          run.deadline());
      stalled = lp.objective() < before ? 0 : stalled + 1;
      before = Math.min(before, lp.objective());
      List<Operation> entering = cheapest.items().mapToObj(k -> found.get((int) k)).toList();
      if (entering.isEmpty() || stalled > 10 * n) {
        double least =
            Stream.concat(entering.stream(), columns.stream().limit(drives))
                .mapToDouble(prices::reducedCost)
                .reduce(-tolerance, Math::min);
        return new Priced(prices, value() + (n + 1) * least);
      }
      add(entering);
    }
  }

  private OperationPrices prices() {
    double[] raw = lp.duals();
    duals =
        IntStream.range(0, raw.length)
            .mapToDouble(r -> r == 0 || (r >= 2 * n && raw[r] < 0) ? 0 : raw[r] * unit)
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
    if (!(lp instanceof SimplexProgram simplex)) {
      return;
    }
    OperationPrices prices = prices();
    byte[] basis = simplex.basis();
    int size = columns.size();
    int[] slack =
        IntStream.range(2 * n, 2 * n + cuts.size())
            .filter(r -> basis[size + r] == SimplexProgram.BASIC)
            .toArray();
    double[] reduced = columns.stream().mapToDouble(prices::reducedCost).toArray();
    int[] dear =
        IntStream.range(drives, size)
            .filter(k -> basis[k] != SimplexProgram.BASIC)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> reduced[k]))
            .skip(2L * COLUMNS_PER_NODE * n)
            .mapToInt(k -> k)
            .sorted()
            .toArray();
    if (slack.length > n && lp.objective() > tidiedAt + 1e-6) {
      tidiedAt = lp.objective();
      lp.deleteRows(slack);
      for (int k = slack.length - 1; k >= 0; k--) {
        cuts.remove(slack[k] - 2 * n);
      }
    }
    if (dear.length > 0) {
      simplex.deleteColumns(dear);
      for (int k = dear.length - 1; k >= 0; k--) {
        columns.remove(dear[k]);
      }
    }
  }

  private void add(List<Operation> operations) {
    int[] starts = new int[operations.size() + 1];
    Ints rows = new Ints();
    Doubles entries = new Doubles();
    for (int k = 0; k < operations.size(); k++) {
      Operation operation = operations.get(k);
      IntStream.concat(
              IntStream.concat(
                  Arrays.stream(operation.served()),
                  IntStream.of(n + operation.start()).filter(r -> !operation.loop())),
              IntStream.range(0, cuts.size())
                  .filter(c -> cuts.get(c).counts(operation))
                  .map(c -> 2 * n + c))
          .forEach(
              row -> {
                rows.add(row);
                entries.add(1);
              });
      if (!operation.loop() && operation.end() > 0) {
        rows.add(n + operation.end());
        entries.add(-1);
      }
      starts[k + 1] = rows.size();
    }
    lp.addColumns(
        operations.stream().mapToDouble(operation -> operation.time() / unit).toArray(),
        new double[operations.size()],
        operations.stream().mapToDouble(operation -> Double.POSITIVE_INFINITY).toArray(),
        new Sparse(starts, rows.toArray(), entries.toArray()));
    columns.addAll(operations);
  }
}
