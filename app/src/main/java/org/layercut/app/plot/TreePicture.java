package org.layercut.app.plot;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.instances.InputException;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;
import org.layercut.instances.steiner.Edge;
import org.layercut.instances.steiner.PcstInstance;
import org.layercut.instances.steiner.SteinerGraph;
import org.layercut.instances.steiner.SteinerTree;
import org.layercut.instances.steiner.TreeInstance;
import org.layercut.instances.steiner.TreeProblem;
import org.layercut.instances.support.ShortestPaths;
import org.layercut.instances.support.Tables;

/**
 * Pictures of a tree in a graph. Terminals are black, prizes green, and hubs orange squares with
 * thick edges between them.
 */
record TreePicture(TreeInstance problem) implements Picture {
  private static final int MOST_EDGES_DRAWN = 3000;
  private static final int LARGEST_WITHOUT_PLACES = 3000;

  @Override
  public String instance() {
    return sketch(List.of()).svg(problem.name(), "the graph");
  }

  @Override
  public String solution(Solution solution, String caption) {
    SteinerTree tree = (SteinerTree) solution;
    Sketch sketch = sketch(tree.hubs());
    tree.edges()
        .forEach(
            pair ->
                sketch.line(
                    pair.get(0) - 1,
                    pair.get(1) - 1,
                    new Sketch.Pen(
                        Sketch.BLUE, tree.hubs().containsAll(pair) ? 5 : 2, false, false),
                    ""));
    return sketch.svg(problem.name(), caption);
  }

  @Override
  public String fractional(List<Link> links, String caption) {
    return sketch(List.of()).fractional(links, v -> v + 1).svg(problem.name(), caption);
  }

  private Sketch sketch(List<Integer> hubs) {
    SteinerGraph graph = problem.graph();
    Sketch sketch =
        new Sketch(
            Layout.of(graph.size(), graph.sites()::point, distances()),
            v ->
                new Sketch.Mark(
                    graph.sites().label(v),
                    hubs.contains(v + 1)
                        ? Sketch.ORANGE
                        : problem.terminals().contains(v)
                            ? Color.BLACK
                            : problem instanceof PcstInstance prized && prized.prize(v) > 0
                                ? Sketch.GREEN
                                : Color.GRAY,
                    hubs.contains(v + 1)));
    List<Edge> edges = graph.edges();
    edges.stream()
        .filter(edge -> edges.size() <= Math.min(MOST_EDGES_DRAWN, 8 * graph.size()))
        .forEach(
            edge ->
                sketch.line(
                    edge.a(), edge.b(), new Sketch.Pen(Color.LIGHT_GRAY, 0.5, false, false), ""));
    return sketch;
  }

  private Tables.Entry distances() {
    int n = problem.graph().size();
    if (!problem.graph().sites().point(0).isEmpty()) {
      return (a, b) -> 0;
    }
    if (n > LARGEST_WITHOUT_PLACES) {
      throw new InputException(
          "a graph without coordinates is drawn up to " + LARGEST_WITHOUT_PLACES + " vertices");
    }
    TreeProblem plain = TreeProblem.of(problem.graph().edges(), new double[n], new double[n]);
    double[][] distances =
        IntStream.range(0, n)
            .mapToObj(
                v -> ShortestPaths.from(plain.arcs(), new int[] {v}, plain::cost, false).distance())
            .toArray(double[][]::new);
    return (a, b) -> distances[a][b];
  }
}
