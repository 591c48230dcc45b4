package org.layercut.solver.pdtsp;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.pdtsp.Layers;

/**
 * The m-PDTSP for CP-SAT: a circuit on the preprocessed arcs, with a position and a load per node.
 */
final class CircuitModel {
  private static final int BYTES_PER_ARC = 8000;

  /**
   * Real costs become whole numbers of about this many bits, rounded down so that bounds stay
   * valid.
   */
  private static final int COST_BITS = 40;

  private final CpModel model = new CpModel();
  private final LayeredGraph graph;
  private final BoolVar[] used;
  private final double scale;

  CircuitModel(Network network, Optional<int[]> hint, Deadline deadline) {
    MemoryBudget.require(
        "a CP-SAT model with " + network.arcCount() + " arcs",
        (double) network.arcCount() * BYTES_PER_ARC);
    graph = Layers.original(network);
    int n = network.size();
    Precedences order = network.precedences();
    double[] costs =
        IntStream.range(0, graph.arcs())
            .mapToDouble(arc -> network.costs()[graph.tail(arc)][graph.head(arc)])
            .toArray();
    double largest = Arrays.stream(costs).map(Math::abs).max().orElse(0);
    scale =
        network.hasIntegerCosts() || largest == 0
            ? 1
            : Math.scalb(1.0, Math.min(500, COST_BITS - Math.getExponent(largest)));
    boolean ordered = !order.customerPairs().isEmpty();
    IntVar[] position =
        IntStream.range(0, n)
            .mapToObj(v -> model.newIntVar(order.earliest(v), order.latest(v), ""))
            .toArray(IntVar[]::new);
    IntVar[] load =
        IntStream.range(0, n).mapToObj(v -> loadOnLeaving(network, v)).toArray(IntVar[]::new);
    CircuitConstraint circuit = model.addCircuit();
    circuit.addArc(n - 1, 0, model.trueLiteral());
    LinearExprBuilder objective = LinearExpr.newBuilder();
    used = new BoolVar[graph.arcs()];
    for (int arc = 0; arc < used.length; arc++) {
      deadline.check();
      int i = graph.tail(arc);
      int j = graph.head(arc);
      used[arc] = model.newBoolVar("");
      circuit.addArc(i, j, used[arc]);
      objective.addTerm(used[arc], (long) Math.floor(scale * costs[arc]));
      if (ordered) {
        model
            .addEquality(position[j], LinearExpr.affine(position[i], 1, 1))
            .onlyEnforceIf(used[arc]);
      }
      if (network.capacitated()) {
        model
            .addEquality(load[j], LinearExpr.affine(load[i], 1, network.netDemands()[j]))
            .onlyEnforceIf(used[arc]);
      }
    }
    order
        .customerPairs()
        .forEach(pair -> model.addLessThan(position[pair.before()], position[pair.after()]));
    model.minimize(objective);
    hint.ifPresent(
        path ->
            IntStream.range(1, n)
                .forEach(p -> model.addHint(used[graph.arc(path[p - 1], path[p])], 1)));
  }

  CpModel model() {
    return model;
  }

  /** A bound of CP-SAT's in the instance's costs. */
  double bound(double scaled) {
    return scaled / scale;
  }

  int[] path(Predicate<BoolVar> isTrue) {
    return graph.follow(arc -> isTrue.test(used[arc])).orElseThrow();
  }

  private IntVar loadOnLeaving(Network network, int v) {
    LongSummaryStatistics loads =
        Arrays.stream(Bits.members(network.heads(v)))
            .boxed()
            .flatMapToLong(j -> LongStream.of(network.minLoad(v, j), network.maxLoad(v, j)))
            .summaryStatistics();
    return loads.getCount() == 0
        ? model.newConstant(0)
        : model.newIntVar(loads.getMin(), loads.getMax(), "");
  }
}
