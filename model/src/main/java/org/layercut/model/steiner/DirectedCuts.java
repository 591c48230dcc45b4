package org.layercut.model.steiner;

import static org.layercut.model.Expression.sum;

import java.util.stream.IntStream;
import org.layercut.instances.steiner.TreeProblem;
import org.layercut.instances.support.Digraph;
import org.layercut.model.Columns;
import org.layercut.model.Domain;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.separation.CutFamily;
import org.layercut.separation.graph.EntryCuts;

/**
 * A tree as an arborescence with directed cuts (Ljubić et al. 2006). An artificial root chooses the
 * first terminal, or any vertex if there is none. Column k is the k-th arc of {@code rooted}.
 *
 * @param rooted the problem's arcs, and then those from the artificial root, which is the last node
 * @param y whether a vertex is in the tree
 */
public record DirectedCuts(Digraph rooted, Variables y) {
  public static final CutFamily FAMILY =
      new CutFamily(
          "directed-cut", "A set with a vertex of the tree is entered", "Ljubić et al. 2006");

  /** The model must still be empty. */
  public static DirectedCuts addTo(Model model, TreeProblem problem) {
    int n = problem.size();
    Digraph graph = problem.arcs();
    double[] prizes = problem.prizes();
    int[] terminals = problem.terminals();
    Index vertices = Index.ids(n);
    Index roots = vertices.where(v -> terminals.length == 0 || v == terminals[0]);
    Index arcs =
        Index.range(graph.arcs())
            .labelled(a -> vertices.label(graph.tail(a)) + "_" + vertices.label(graph.head(a)));
    model.expect(graph.arcs() + 2.0 * n);
    Variables x =
        model.variables("x", arcs, a -> Domain.binary().costing(problem.edgeCosts()[a / 2]));
    Variables root = model.variables("root", roots, v -> Domain.binary());
    Variables y =
        model.variables("y", vertices, v -> Domain.binary().costing(problem.weights()[v]));
    Variables out =
        model.variables(
            "out",
            vertices,
            v ->
                Domain.continuous(0, 1)
                    .costing(prizes[v])
                    .when(prizes[v] > 0 && Double.isFinite(prizes[v])));
    Digraph rooted =
        new Digraph(
            n + 1,
            IntStream.concat(arcs.stream().map(graph::tail), roots.stream().map(v -> n)).toArray(),
            IntStream.concat(arcs.stream().map(graph::head), roots.stream()).toArray());

    model.add("one_root", sum(roots, root::at).equalTo(1));
    model.forAll("enter", vertices, v -> sum(graph.in(v), x::at).plus(root.at(v)).equalTo(y.at(v)));
    model.forAll("prize", vertices, v -> y.at(v).plus(out.at(v)).equalTo(1).when(prizes[v] > 0));
    model.require(new EntryCuts(FAMILY, rooted, 0, Columns.of(n, y::column)));
    return new DirectedCuts(rooted, y);
  }
}
