package org.layercut.model.steiner;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.instances.steiner.TreeProblem;
import org.layercut.instances.support.Digraph;
import org.layercut.model.Model;
import org.layercut.separation.CutFamily;
import org.layercut.separation.graph.EntryCuts;

/**
 * A tree as an arborescence with directed cuts (Ljubić et al. 2006). Without a terminal, an
 * artificial root chooses one vertex.
 *
 * @param inTree the column of each vertex
 */
public record DirectedCuts(int[] inTree) {
  public static final CutFamily FAMILY =
      new CutFamily(
          "directed-cut", "A set with a vertex of the tree is entered", "Ljubić et al. 2006");

  public static DirectedCuts addTo(Model model, TreeProblem problem) {
    int n = problem.size();
    Digraph graph = problem.arcs();
    int[] terminals = problem.terminals();
    int[] roots = terminals.length > 0 ? new int[] {terminals[0]} : IntStream.range(0, n).toArray();
    model.expect(graph.arcs() + 2.0 * n);
    int x = model.size();
    for (int arc = 0; arc < graph.arcs(); arc++) {
      model.binary(
          "x_" + (graph.tail(arc) + 1) + "_" + (graph.head(arc) + 1), problem.edgeCosts()[arc / 2]);
    }
    Arrays.stream(roots).forEach(v -> model.binary("root_" + (v + 1), 0));
    Digraph rooted =
        new Digraph(
            n + 1,
            IntStream.range(0, graph.arcs() + roots.length)
                .map(arc -> arc < graph.arcs() ? graph.tail(arc) : n)
                .toArray(),
            IntStream.range(0, graph.arcs() + roots.length)
                .map(arc -> arc < graph.arcs() ? graph.head(arc) : roots[arc - graph.arcs()])
                .toArray());
    model.row("one_root").addAll(1, arc -> x + arc, rooted.out(n)).equalTo(1);
    int[] y = new int[n];
    for (int v = 0; v < n; v++) {
      y[v] = model.binary("y_" + (v + 1), problem.weights()[v]);
      model
          .row("enter_" + (v + 1))
          .addAll(1, arc -> x + arc, rooted.in(v))
          .add(-1, y[v])
          .equalTo(0);
      double prize = problem.prizes()[v];
      if (prize > 0) {
        model
            .row("prize_" + (v + 1))
            .add(1, y[v])
            .add(1, Double.isFinite(prize) ? model.continuous("out_" + (v + 1), 1, prize) : -1)
            .equalTo(1);
      }
    }
    model.require(new EntryCuts(FAMILY, rooted, x, y));
    return new DirectedCuts(y);
  }
}
