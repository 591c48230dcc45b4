package org.layercut.instances.steiner;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Ints;

/**
 * Internal. The form in which solvers take every tree problem: a tree pays for its edges, the
 * weights of its vertices, and the prizes of the others. A terminal's prize is infinite. Edge e is
 * the arcs 2e and 2e + 1. Nobody writes to the arrays.
 *
 * @param byCost the edges, cheapest first
 */
public record TreeProblem(
    Digraph arcs, double[] edgeCosts, int[] byCost, double[] weights, double[] prizes) {
  /** The vertices of a tree as {@link Bits}, its edges, and its cost. */
  public record Tree(long[] vertices, int[] edges, double cost) {}

  public static TreeProblem of(List<Edge> edges, double[] weights, double[] prizes) {
    IntUnaryOperator tail = arc -> arc % 2 == 0 ? edges.get(arc / 2).a() : edges.get(arc / 2).b();
    double[] costs = edges.stream().mapToDouble(Edge::cost).toArray();
    return new TreeProblem(
        new Digraph(
            prizes.length,
            IntStream.range(0, 2 * costs.length).map(tail).toArray(),
            IntStream.range(0, 2 * costs.length).map(arc -> tail.applyAsInt(arc ^ 1)).toArray()),
        costs,
        Ints.sortedBy(IntStream.range(0, costs.length), e -> costs[e]),
        weights,
        prizes);
  }

  public TreeProblem withPrizes(double[] others) {
    return new TreeProblem(arcs, edgeCosts, byCost, weights, others);
  }

  public int size() {
    return prizes.length;
  }

  /** An arc's cost with the weight of its head. */
  public double cost(int arc) {
    return edgeCosts[arc / 2] + weights[arcs.head(arc)];
  }

  public int[] terminals() {
    return IntStream.range(0, size()).filter(v -> prizes[v] == Double.POSITIVE_INFINITY).toArray();
  }

  public Tree tree(long[] vertices, int[] edges) {
    double cost = 0;
    for (int edge : edges) {
      cost += edgeCosts[edge];
    }
    for (int v = 0; v < size(); v++) {
      cost += Bits.has(vertices, v) ? weights[v] : prizes[v];
    }
    return new Tree(vertices, edges, cost);
  }
}
