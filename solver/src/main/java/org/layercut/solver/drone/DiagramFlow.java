package org.layercut.solver.drone;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.bounding.drone.BucketDiagram;
import org.layercut.bounding.drone.DiagramDual;
import org.layercut.bounding.lagrange.Dual;
import org.layercut.bounding.lagrange.Optimiser;
import org.layercut.bounding.lagrange.Vectors;
import org.layercut.model.Columns;
import org.layercut.model.Model;
import org.layercut.model.drone.DiagramFlowModel;
import org.layercut.solver.Encoding;
import org.layercut.solver.Run;
import org.layercut.solver.engine.DualByColumns;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.RunObserver;

/**
 * Algorithms 9 and 10 of Tang 2021: the flow LP of a diagram as it is now, and refinement along its
 * flow. The LP is solved over paths, which has the same optima as the {@link DiagramFlowModel} over
 * arcs (Theorem 5.6.1), and each round starts from the paths and the duals of the last.
 */
final class DiagramFlow {
  /** Paths are taken out of a flow until this much is left (5.8.2). */
  private static final double LEFT_OVER = 0.01;

  private static final double TOLERANCE = 1e-9;
  private static final int PATHS_KEPT_PER_NODE = 10;

  private record Tail(int layer, int node) {}

  private final BucketDiagram diagram;
  private final Run run;
  private final DiagramDual dual;
  private List<int[]> columns = new ArrayList<>();
  private double[] prizes;

  private DiagramFlow(BucketDiagram diagram, RunObserver observer) {
    this.diagram = diagram;
    run = observer.run();
    dual = new DiagramDual(diagram, observer);
    prizes = new double[dual.dimension()];
  }

  /** The LP over arcs. */
  static Encoding addTo(Model model, BucketDiagram diagram) {
    model.expect((double) diagram.arcs());
    List<DiagramFlowModel.Arc> arcs = new ArrayList<>();
    diagram.forEachArc(
        (step, tail, control, head, cost) ->
            arcs.add(
                new DiagramFlowModel.Arc(
                    step, tail, head, control, diagram.controls().customer(control), cost)));
    DiagramFlowModel.addTo(model, Columns.of(diagram.steps(), diagram::width), arcs);
    return Encoding.NONE;
  }

  /**
   * Algorithm 9. Says whether it ended at a flow whose paths have no conflicts, and so are optimal.
   */
  static boolean refine(BucketDiagram diagram, long rounds, RunObserver observer) {
    DiagramFlow flow = new DiagramFlow(diagram, observer);
    for (long round = 0; round < rounds; round++) {
      List<int[]> paths = flow.decompose(flow.solve());
      observer.run().deadline().check();
      if (paths.isEmpty()) {
        return false;
      }
      observer.run().statistics().count("rounds", 1);
      paths.forEach(observer::candidate);
      if (paths.stream().map(diagram::refine).toList().stream().noneMatch(conflict -> conflict)) {
        return true;
      }
    }
    return false;
  }

  /** The optimal flow on each control out of each node; empty if the LP was not solved. */
  private Map<Tail, double[]> solve() {
    columns =
        columns.stream()
            .filter(path -> Double.isFinite(diagram.length(path)))
            .map(path -> Map.entry(path, reducedLength(path)))
            .sorted(Map.Entry.comparingByValue())
            .limit((long) PATHS_KEPT_PER_NODE * diagram.steps())
            .map(Map.Entry::getKey)
            .collect(Collectors.toCollection(ArrayList::new));
    DualByColumns.Solved solved =
        new DualByColumns(Formulations.lpBackend(run), (missing, cost) -> columns.add(dual.path()))
            .solve(
                dual,
                prizes,
                columns.stream().map(this::column).toList(),
                new Optimiser.Limits(Integer.MAX_VALUE, TOLERANCE, run::cutoff, run.deadline()));
    prizes = solved.optimum().multipliers();
    run.statistics().count("columns", solved.optimum().iterations());
    Map<Tail, double[]> flow = new HashMap<>();
    for (int k = 0; k < solved.weights().length; k++) {
      double weight = solved.weights()[k];
      for (int step = 0, node = 0; weight > 0 && step < diagram.steps(); step++) {
        int control = columns.get(k)[step];
        flow.computeIfAbsent(new Tail(step, node), key -> new double[diagram.controls().count()])[
                control] +=
            weight;
        node = diagram.head(step, node, control);
      }
    }
    return flow;
  }

  private Dual.Evaluation column(int[] path) {
    return new Dual.Evaluation(
        diagram.length(path), dual.missing(diagram.controls().customers(path)));
  }

  private double reducedLength(int[] path) {
    Dual.Evaluation column = column(path);
    return column.value() + Vectors.dot(prizes, column.subgradient());
  }

  /** Algorithm 10. */
  private List<int[]> decompose(Map<Tail, double[]> flow) {
    List<int[]> paths = new ArrayList<>();
    for (double left = 1; left > LEFT_OVER; ) {
      int[] path = new int[diagram.steps()];
      double[][] residual = new double[path.length][];
      double least = 1;
      for (int step = 0, node = 0; step < path.length; step++) {
        double[] out = flow.getOrDefault(new Tail(step, node), new double[1]);
        path[step] = IntStream.range(0, out.length).reduce(0, (a, b) -> out[b] > out[a] ? b : a);
        least = Math.min(least, out[path[step]]);
        if (least < TOLERANCE) {
          return paths;
        }
        residual[step] = out;
        node = diagram.head(step, node, path[step]);
      }
      for (int step = 0; step < path.length; step++) {
        residual[step][path[step]] -= least;
      }
      paths.add(path);
      left -= least;
    }
    return paths;
  }
}
