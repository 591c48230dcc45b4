package org.layercut.solver.route;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.route.Layers;
import org.layercut.solver.Run;
import org.layercut.solver.engine.CpSat;

/**
 * Internal. A route in CP-SAT: a circuit on the preprocessed arcs, to which each problem adds its
 * rules.
 */
public final class Circuit {
  /** A whole number that belongs to an arc. */
  public interface Step {
    long of(int tail, int head);
  }

  private final Network network;
  private final CpModel model;
  private final LayeredGraph graph;
  private final BoolVar[] used;

  public Circuit(Network network, Deadline deadline) {
    this.network = network;
    model = CpSat.model((double) network.arcCount());
    graph = Layers.original(network);
    CircuitConstraint circuit = model.addCircuit();
    circuit.addArc(network.end(), 0, model.trueLiteral());
    used = new BoolVar[graph.arcs()];
    for (int arc = 0; arc < used.length; arc++) {
      deadline.check();
      used[arc] = model.newBoolVar("");
      circuit.addArc(graph.tail(arc), graph.head(arc), used[arc]);
    }
  }

  public CpModel model() {
    return model;
  }

  public LayeredGraph graph() {
    return graph;
  }

  public BoolVar used(int arc) {
    return used[arc];
  }

  /** Makes a quantity change by {@code step} along each arc of the route. */
  public void accumulate(IntVar[] quantity, Step step) {
    for (int arc = 0; arc < used.length; arc++) {
      int i = graph.tail(arc);
      int j = graph.head(arc);
      model
          .addEquality(quantity[j], LinearExpr.affine(quantity[i], 1, step.of(i, j)))
          .onlyEnforceIf(used[arc]);
    }
  }

  /** Adds a position per node, in the order of the precedences. */
  public IntVar[] positions() {
    Precedences order = network.precedences();
    IntVar[] position =
        IntStream.range(0, network.size())
            .mapToObj(v -> model.newIntVar(order.earliest(v), order.latest(v), ""))
            .toArray(IntVar[]::new);
    accumulate(position, (i, j) -> 1);
    order
        .customerPairs()
        .forEach(pair -> model.addLessThan(position[pair.before()], position[pair.after()]));
    return position;
  }

  /** Adds the network's precedences and loads. */
  public void keepOrderAndLoads() {
    if (!network.precedences().customerPairs().isEmpty()) {
      positions();
    }
    if (network.capacitated()) {
      accumulate(
          IntStream.range(0, network.size()).mapToObj(this::loadOnLeaving).toArray(IntVar[]::new),
          (i, j) -> network.netDemands()[j]);
    }
  }

  /** Minimises the network's costs, and reports each path found. */
  public boolean minimise(Consumer<int[]> found, Run run) {
    double[] costs =
        IntStream.range(0, graph.arcs())
            .mapToDouble(arc -> network.costs()[graph.tail(arc)][graph.head(arc)])
            .toArray();
    double scale =
        CpSat.scale(network.hasIntegerCosts(), Arrays.stream(costs).map(Math::abs).max().orElse(0));
    model.minimize(
        LinearExpr.weightedSum(
            used,
            Arrays.stream(costs).mapToLong(cost -> (long) Math.floor(scale * cost)).toArray()));
    return solve(scale, found, run);
  }

  /** Solves with the objective that the caller has set, and says whether that got to the end. */
  public boolean solve(double scale, Consumer<int[]> found, Run run) {
    return CpSat.solve(
        model,
        scale,
        value -> found.accept(graph.follow(arc -> value.applyAsLong(used[arc]) == 1).orElseThrow()),
        run);
  }

  public void hint(int[] path) {
    IntStream.range(1, path.length)
        .forEach(p -> model.addHint(used[graph.arc(path[p - 1], path[p])], 1));
  }

  private IntVar loadOnLeaving(int v) {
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
