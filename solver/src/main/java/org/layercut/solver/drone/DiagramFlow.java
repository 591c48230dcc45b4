package org.layercut.solver.drone;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.layercut.bounding.drone.BucketDiagram;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;
import org.layercut.solver.Run;
import org.layercut.solver.engine.Encoding;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.RootBound;
import org.layercut.solver.engine.RunObserver;
import org.layercut.solver.engine.Task;

/** The constrained flow model (5.6)-(5.10) on a diagram as it is now. Column k is the k-th arc. */
final class DiagramFlow {
  /** Paths are taken out of a flow until this much is left (5.8.2). */
  private static final double LEFT_OVER = 0.01;

  private record Carrier(int column, int control, int head) {}

  private DiagramFlow() {}

  static Task formulate(BucketDiagram diagram, Run run) {
    try (Model model = new Model(run.deadline())) {
      model.expect((double) diagram.arcs());
      List<List<RowBuilder>> balance =
          IntStream.range(0, diagram.steps())
              .mapToObj(
                  layer ->
                      IntStream.range(0, diagram.width(layer))
                          .mapToObj(node -> model.row("node_" + layer + "_" + node))
                          .toList())
              .toList();
      List<RowBuilder> visits =
          IntStream.range(1, diagram.steps())
              .mapToObj(customer -> model.row("visit_" + (customer + 1)))
              .toList();
      diagram.forEachArc(
          (step, tail, control, head, cost) -> {
            int y = model.continuous("y_" + step + "_" + tail + "_" + control, 1, cost); // (5.6)
            balance.get(step).get(tail).add(1, y);
            if (step + 1 < diagram.steps()) {
              balance.get(step + 1).get(head).add(-1, y);
            }
            int customer = diagram.controls().customer(control);
            if (customer > 0) {
              visits.get(customer - 1).add(1, y);
            }
          });
      balance.forEach(layer -> layer.forEach(row -> row.equalTo(0))); // (5.7), which implies (5.9)
      balance.get(0).get(0).equalTo(1); // (5.8)
      visits.forEach(row -> row.equalTo(1)); // (5.10)
      return Formulations.task(model, Encoding.NONE, List.of(), run);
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
