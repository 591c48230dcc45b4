package org.layercut.solver.drone;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.bounding.drone.OperationPrices;
import org.layercut.instances.Solution;
import org.layercut.instances.drone.Operation;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.model.Model;
import org.layercut.model.drone.OperationModel;
import org.layercut.solver.Run;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.Encoding;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.Task;

/**
 * The exact method on operations. After the LP, only those whose reduced cost is within the gap can
 * be in a better tour. Branch-and-cut runs on the cheapest of them, and on more each time until it
 * has had them all.
 */
final class OperationSearch {
  private static final int FIRST_COLUMNS_PER_NODE = 100;
  private static final int GROWTH = 3;
  private static final int BYTES_PER_COLUMN = 8000;

  private record Column(Operation operation, double reducedCost) {}

  /** Of the operations that agree in these, only the quickest is needed. */
  private record Effect(int start, int end, boolean loop, BitSet served) {
    static Effect of(Operation operation) {
      BitSet served = new BitSet();
      Arrays.stream(operation.served()).forEach(served::set);
      return new Effect(operation.start(), operation.end(), operation.loop(), served);
    }
  }

  private final DroneJob job;
  private final Run run;
  private final OperationMaster.Priced root;

  private final Map<Effect, Column> kept = new LinkedHashMap<>();
  private double limit;

  /** Solves the LP. */
  OperationSearch(DroneJob job) {
    this.job = job;
    run = job.run();
    try (OperationMaster master = new OperationMaster(job)) {
      root = master.solve();
    }
    run.statistics().put("lpBound", root.bound());
  }

  /** Searches until the gap is closed or the columns would not fit the memory budget. */
  void solve() {
    for (long most = (long) FIRST_COLUMNS_PER_NODE * job.times().size();
        most * BYTES_PER_COLUMN < MemoryBudget.bytes();
        most *= GROWTH) {
      run.deadline().check();
      List<Operation> operations = cheapest((int) most);
      double ceiling =
          limit < run.cutoff() - root.bound() ? root.bound() + limit : Double.POSITIVE_INFINITY;
      run.log(operations.size() + " operations");
      Task task = formulate(operations);
      run.below(
          ceiling,
          () ->
              new BranchAndCut(
                      task,
                      Formulations.lpBackend(run),
                      run.options().threads(),
                      run,
                      run.deadline())
                  .solve());
    }
  }

  /** About so many operations: all those under the {@link #limit} that it sets. */
  private List<Operation> cheapest(int most) {
    kept.clear();
    limit = run.cutoff() - root.bound();
    root.prices()
        .search(
            job.times().size(),
            limit,
            (operation, reducedCost) -> {
              kept.merge(
                  Effect.of(operation),
                  new Column(operation, reducedCost),
                  (old, fresh) -> fresh.operation.time() < old.operation.time() ? fresh : old);
              if (kept.size() > 2 * most) {
                limit =
                    kept.values().stream()
                        .mapToDouble(Column::reducedCost)
                        .sorted()
                        .skip(most)
                        .findFirst()
                        .orElseThrow();
                kept.values().removeIf(column -> column.reducedCost >= limit);
              }
              return limit;
            },
            run.deadline());
    return Stream.concat(
            OperationPrices.drives(job.times()).stream()
                .filter(drive -> root.prices().reducedCost(drive) < limit),
            kept.values().stream().map(Column::operation))
        .toList();
  }

  private Task formulate(List<Operation> operations) {
    try (Model model = new Model(run.deadline())) {
      OperationModel.addTo(model, operations, job.times().size());
      return Formulations.task(
          model,
          new Encoding() {
            @Override
            public Optional<Solution> decode(double[] point) {
              return Optional.of(
                  Operation.tour(
                      IntStream.range(0, operations.size())
                          .filter(k -> point[k] > 0.5)
                          .mapToObj(operations::get)
                          .toList()));
            }

            @Override
            public int[] encode(Solution solution) {
              return Encoding.NONE.encode(solution);
            }

            @Override
            public int priority(int column) {
              return column < operations.size() ? 0 : 1;
            }
          },
          List.of(),
          run);
    }
  }
}
