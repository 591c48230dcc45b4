package org.layercut.solver.drone;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.layercut.bounding.drone.BucketDiagram;
import org.layercut.model.Columns;
import org.layercut.model.Model;
import org.layercut.model.drone.DiagramFlowModel;
import org.layercut.solver.Encoding;
import org.layercut.solver.Run;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.RootBound;
import org.layercut.solver.engine.RunObserver;
import org.layercut.solver.engine.Task;

/**
 * Algorithms 9 and 10: the {@link DiagramFlowModel} of a diagram as it is now, and refinement along
 * its flow.
 */
final class DiagramFlow {
  /** Paths are taken out of a flow until this much is left (5.8.2). */
  private static final double LEFT_OVER = 0.01;

  private record Carrier(int column, int control, int head) {}

  private DiagramFlow() {}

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

  static Task formulate(BucketDiagram diagram, Run run) {
    try (Model model = new Model(run.deadline())) {
      return Formulations.task(model, addTo(model, diagram), List.of(), run);
    }
  }

  /**
   * Algorithm 9. Says whether it ended at a flow whose paths have no conflicts, and so are optimal.
   */
  static boolean refine(BucketDiagram diagram, long rounds, RunObserver observer) {
    Run run = observer.run();
    for (long round = 0; round < rounds; round++) {
      RootBound root =
          RootBound.compute(formulate(diagram, run), run.backend(), run, run.deadline());
      run.deadline().check();
      if (!root.converged()) {
        return false;
      }
      List<int[]> paths = decompose(diagram, root.point());
      paths.forEach(observer::candidate);
      if (paths.stream().map(diagram::refine).toList().stream().noneMatch(conflict -> conflict)) {
        return true;
      }
    }
    return false;
  }

  /** Algorithm 10. */
  private static List<int[]> decompose(BucketDiagram diagram, double[] flow) {
    Map<List<Integer>, List<Carrier>> support = new HashMap<>();
    int[] column = {0};
    diagram.forEachArc(
        (step, tail, control, head, cost) -> {
          if (flow[column[0]] > 0) {
            support
                .computeIfAbsent(List.of(step, tail), key -> new ArrayList<>())
                .add(new Carrier(column[0], control, head));
          }
          column[0]++;
        });
    List<int[]> paths = new ArrayList<>();
    for (double left = 1; left > LEFT_OVER; ) {
      List<Carrier> path = new ArrayList<>();
      for (int node = 0; path.size() < diagram.steps(); node = path.get(path.size() - 1).head) {
        List<Carrier> out = support.get(List.of(path.size(), node));
        if (out == null) {
          return paths;
        }
        path.add(Collections.max(out, Comparator.comparingDouble(arc -> flow[arc.column])));
      }
      double least = path.stream().mapToDouble(arc -> flow[arc.column]).min().orElseThrow();
      path.forEach(arc -> flow[arc.column] -= least);
      paths.add(path.stream().mapToInt(Carrier::control).toArray());
      left = least > 1e-9 ? left - least : 0;
    }
    return paths;
  }
}
