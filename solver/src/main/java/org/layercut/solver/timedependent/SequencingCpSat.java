package org.layercut.solver.timedependent;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.stream.IntStream;
import org.layercut.instances.timedependent.Sequencing;
import org.layercut.instances.timedependent.Weights;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.solver.Job;
import org.layercut.solver.engine.CpSat;
import org.layercut.solver.engine.RunObserver;
import org.layercut.solver.route.Circuit;

/**
 * The baseline: a circuit with a position per node, the cost of leaving each node, and its time.
 */
final class SequencingCpSat {
  private final Job<Sequencing> job;
  private final Sequencing sequencing;
  private final Circuit circuit;
  private final CpModel model;
  private final double scale;

  SequencingCpSat(Job<Sequencing> job) {
    this.job = job;
    sequencing = job.data();
    circuit = new Circuit(sequencing.network(), job.run().deadline());
    model = circuit.model();
    scale = CpSat.scaleForVariables(sequencing.hasIntegerTimes(), horizon());
  }

  /** Says whether CP-SAT got to the end. */
  boolean solve() {
    int n = sequencing.size();
    LayeredGraph graph = circuit.graph();
    IntVar[] position = circuit.positions();
    long most = (long) Math.ceil(scale * sequencing.largestCost()) + n;
    IntVar[] leaving =
        IntStream.range(0, n - 1)
            .mapToObj(v -> model.newIntVar(-most, most, ""))
            .toArray(IntVar[]::new);
    for (int i = 0; i < n - 1; i++) {
      job.run().deadline().check();
      if (sequencing.weights().isPresent()) {
        priceByWeight(i, position[i], leaving[i]);
      } else {
        priceByTable(i, position[i], leaving[i]);
      }
    }
    if (sequencing.hasWindows()) {
      double horizon = horizon();
      double origin = sequencing.origin();
      double slack = n * sequencing.roundOff(horizon);
      IntVar[] time =
          IntStream.range(0, n)
              .mapToObj(
                  v ->
                      model.newIntVar(
                          down(sequencing.earliest(v) - origin),
                          (long)
                              Math.ceil(
                                  scale * Math.min(horizon, sequencing.latest(v) - origin + slack)),
                          ""))
              .toArray(IntVar[]::new);
      for (int arc = 0; arc < graph.arcs(); arc++) {
        model
            .addGreaterOrEqual(
                time[graph.head(arc)],
                LinearExpr.sum(new IntVar[] {time[graph.tail(arc)], leaving[graph.tail(arc)]}))
            .onlyEnforceIf(circuit.used(arc));
      }
    }
    model.minimize(LinearExpr.sum(leaving));
    Sequencings.best(job).ifPresent(circuit::hint);
    return circuit.solve(
        scale, new RunObserver(job.run(), Sequencings.stops(job)::route)::candidate, job.run());
  }

  private void priceByWeight(int i, IntVar position, IntVar cost) {
    Weights weights = sequencing.weights().orElseThrow();
    int first = weights.at(0, sequencing.size() - 1);
    int slope = first - weights.at(1, sequencing.size() - 1);
    LinearExprBuilder length = LinearExpr.newBuilder();
    for (int arc : circuit.graph().out(i)) {
      long distance = down(sequencing.network().costs()[i][circuit.graph().head(arc)]);
      length.addTerm(circuit.used(arc), distance);
      if (slope > 0) {
        model
            .addEquality(cost, LinearExpr.affine(position, -slope * distance, first * distance))
            .onlyEnforceIf(circuit.used(arc));
      }
    }
    if (slope == 0) {
      model.addEquality(cost, length);
    }
  }

  private void priceByTable(int i, IntVar position, IntVar cost) {
    int[] arcs = circuit.graph().out(i);
    LinearExprBuilder index = LinearExpr.newBuilder().addTerm(position, arcs.length);
    for (int k = 0; k < arcs.length; k++) {
      index.addTerm(circuit.used(arcs[k]), k);
    }
    IntVar entry = model.newIntVar(0, (sequencing.size() - 1L) * arcs.length - 1, "");
    model.addEquality(entry, index);
    model.addElement(
        entry,
        IntStream.range(0, (sequencing.size() - 1) * arcs.length)
            .mapToLong(
                k ->
                    down(
                        sequencing.cost(
                            k / arcs.length, i, circuit.graph().head(arcs[k % arcs.length]))))
            .toArray(),
        cost);
  }

  /** No earliest schedule lasts longer. */
  private double horizon() {
    return IntStream.range(0, sequencing.size())
            .mapToDouble(sequencing::earliest)
            .max()
            .orElseThrow()
        - sequencing.origin()
        + sequencing.size() * sequencing.largestCost();
  }

  private long down(double value) {
    return (long) Math.floor(scale * value);
  }
}
