package org.layercut.heuristics.steiner;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.instances.steiner.TreeProblem;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.Partition;

/** Strong pruning (Johnson, Minkoff and Phillips 2000): the best subtree of a forest. */
public final class Pruning {
  private Pruning() {}

  /** The minimum spanning forest on a set of vertices, pruned; again while that helps. */
  public static TreeProblem.Tree improve(TreeProblem problem, long[] vertices) {
    TreeProblem.Tree tree = prune(problem, span(problem, vertices));
    for (TreeProblem.Tree next = tree; ; tree = next) {
      next = prune(problem, span(problem, tree.vertices()));
      if (next.cost() >= tree.cost()) {
        return tree;
      }
    }
  }

  /** Its cost is infinite if the forest does not connect the terminals. */
  public static TreeProblem.Tree prune(TreeProblem problem, int[] forest) {
    int n = problem.size();
    int[] arcs =
        Arrays.stream(forest).flatMap(edge -> IntStream.of(2 * edge, 2 * edge + 1)).toArray();
    Digraph graph =
        new Digraph(
            n,
            Arrays.stream(arcs).map(problem.arcs()::tail).toArray(),
            Arrays.stream(arcs).map(problem.arcs()::head).toArray());
    int[] terminals = problem.terminals();
    int[] above = new int[n];
    int[] order =
        breadthFirst(
            graph,
            terminals.length > 0 ? new int[] {terminals[0]} : IntStream.range(0, n).toArray(),
            above);
    double[] worth =
        IntStream.range(0, n)
            .mapToDouble(v -> problem.prizes()[v] - problem.weights()[v])
            .toArray();
    int top = order[0];
    for (int k = order.length - 1; k >= 0; k--) {
      int v = order[k];
      if (above[v] >= 0) {
        worth[graph.tail(above[v])] +=
            Math.max(0, worth[v] - problem.edgeCosts()[arcs[above[v]] / 2]);
      }
      top = terminals.length == 0 && (k == order.length - 1 || worth[v] > worth[top]) ? v : top;
    }
    long[] kept = Bits.of(n, top);
    Ints edges = new Ints();
    for (int v : order) {
      if (above[v] >= 0
          && Bits.has(kept, graph.tail(above[v]))
          && worth[v] > problem.edgeCosts()[arcs[above[v]] / 2]) {
        Bits.add(kept, v);
        edges.add(arcs[above[v]] / 2);
      }
    }
    return problem.tree(kept, edges.toArray());
  }

  /** Kruskal's algorithm. */
  private static int[] span(TreeProblem problem, long[] vertices) {
    Partition parts = new Partition(problem.size());
    Ints edges = new Ints();
    int wanted = Bits.count(vertices) - 1;
    for (int k = 0; k < problem.byCost().length && edges.size() < wanted; k++) {
      int edge = problem.byCost()[k];
      int a = problem.arcs().tail(2 * edge);
      int b = problem.arcs().head(2 * edge);
      if (Bits.has(vertices, a) && Bits.has(vertices, b) && parts.join(a, b)) {
        edges.add(edge);
      }
    }
    return edges.toArray();
  }

  /** The vertices in the trees of these roots, parents first, with the arc into each. */
  private static int[] breadthFirst(Digraph graph, int[] roots, int[] above) {
    boolean[] seen = new boolean[graph.nodes()];
    Ints order = new Ints();
    for (int root : roots) {
      int k = order.size();
      if (!seen[root]) {
        seen[root] = true;
        above[root] = -1;
        order.add(root);
      }
      for (; k < order.size(); k++) {
        for (int arc : graph.out(order.get(k))) {
          if (!seen[graph.head(arc)]) {
            seen[graph.head(arc)] = true;
            above[graph.head(arc)] = arc;
            order.add(graph.head(arc));
          }
        }
      }
    }
    return order.toArray();
  }
}
