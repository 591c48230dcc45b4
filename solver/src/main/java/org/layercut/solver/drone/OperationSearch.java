package org.layercut.solver.drone;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.layercut.bounding.drone.OperationPrices;
import org.layercut.instances.drone.Operation;
import org.layercut.instances.drone.Times;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.model.Model;
import org.layercut.solver.Encoding;
import org.layercut.solver.Job;
import org.layercut.solver.Run;
import org.layercut.solver.engine.BranchAndCut;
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

  private final Job<Times> job;
  private final Run run;
  private final OperationMaster.Priced root;

  private final Map<Effect, Column> kept = new LinkedHashMap<>();
  private double limit;

  /** Solves the LP. */
  OperationSearch(Job<Times> job) {
    this.job = job;
    run = job.run();
    run.usesModel("operations");
    try (OperationMaster master = new OperationMaster(job)) {
      root = master.solve();
    }
    run.statistics().put("lpBound", root.bound());
  }

  /** Searches until the gap is closed or the columns would not fit the memory budget. */
  void solve() {
    for (long most = (long) FIRST_COLUMNS_PER_NODE * job.data().size();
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
            job.data().size(),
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
            OperationPrices.drives(job.data()).stream()
                .filter(drive -> root.prices().reducedCost(drive) < limit),
            kept.values().stream().map(Column::operation))
        .toList();
  }

  private Task formulate(List<Operation> operations) {
    try (Model model = new Model(run.deadline())) {
      return Formulations.task(
          model, OperationEncoding.addTo(model, operations, job.data().size()), List.of(), run);
    }
  }

  /** The master over the operations that its LP has generated. */
  static Encoding addMaster(Model model, Job<Times> job) {
    try (OperationMaster master = new OperationMaster(job)) {
      model.markPartial(Math.max(0, master.solve().bound()));
      return OperationEncoding.addTo(model, master.columns(), job.data().size());
    }
  }
}
