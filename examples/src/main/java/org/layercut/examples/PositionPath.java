package org.layercut.examples;

import static org.layercut.model.Expression.sum;

import java.util.Arrays;
import java.util.List;
import org.layercut.instances.Problem;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.timedependent.TimeDependentInstance;
import org.layercut.model.ArcVariables;
import org.layercut.model.Domain;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.Layering;
import org.layercut.separation.graph.RootCuts;
import org.layercut.solver.Encoding;
import org.layercut.solver.Frame;
import org.layercut.solver.Job;
import org.layercut.solver.Method;

/**
 * A formulation of one's own for the time-dependent TSP: a path through the graph that has a copy
 * of each node for each position.
 */
final class PositionPath {
  static final Method METHOD =
      Frame.of(TimeDependentInstance.class, Problem.TDTSP)
          .formulation(
              "position-path",
              "A path through copies by position",
              "Picard and Queyranne 1978",
              PositionPath::addTo)
          .withCuts(List.of(RootCuts.FAMILY));

  private PositionPath() {}

  private static Encoding addTo(Model model, Job<TimeDependentInstance> job) {
    TimeDependentInstance instance = job.data();
    PdtspInstance stops = instance.stops();
    int end = stops.size() - 1;
    LayeredGraph graph =
        Layering.of(
                LayeredGraph.complete(end + 1),
                0,
                (i, j, t) -> (j == end) == (t == end - 1) ? t + 1 : Layering.FORBIDDEN)
            .paths();
    ArcVariables y =
        model.arcVariables(
            "y",
            graph,
            v -> stops.id(graph.location(v)) + "_" + graph.state(v),
            a ->
                Domain.binary()
                    .costing(
                        instance.cost(
                            (int) graph.state(graph.tail(a)),
                            graph.location(graph.tail(a)),
                            graph.location(graph.head(a)))));
    Index jobs = Index.range(end + 1).labelled(j -> Integer.toString(stops.id(j))).from(1);

    model.forAll("once", jobs, j -> sum(graph.entering(j), y::at).equalTo(1));
    model.forAll(
        "pass",
        y.nodes().where(v -> graph.location(v) % end != 0),
        v -> y.entering(v).equalTo(y.leaving(v)));
    model.offer(new RootCuts(graph), y);
    return point ->
        graph
            .follow(a -> point[y.of(a)] > 0.5)
            .map(copies -> stops.route(Arrays.stream(copies).map(graph::location).toArray()));
  }
}
