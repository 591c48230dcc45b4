package org.layercut.heuristics.inventory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.layercut.instances.inventory.Supply;
import org.layercut.instances.steiner.Edge;
import org.layercut.instances.steiner.TreeProblem;
import org.layercut.instances.support.Bits;

/**
 * The prize-collecting Steiner trees that the thesis' heuristics ask for (Tang 2021, (3.3)).
 *
 * @param published whether a day's tree keeps its edges as it grows, and Algorithm 15 covers new
 *     clients only
 */
public record Prizes(
    Supply supply, Function<TreeProblem, TreeProblem.Tree> solver, boolean published) {
  /** The clients that a tree adds, its length, and that plus the penalties of the others. */
  record Choice(long[] added, double length, double value) {}

  /** ADD(s) of 3.3.2. Unless {@code published}, the day's clients are spanned afresh. */
  Visits join(Visits visits, int day, Choice choice) {
    long[] clients = Bits.union(visits.clients()[day], choice.added);
    return published
        ? visits.with(day, clients, visits.trees()[day] + choice.length)
        : visits.with(day, clients);
  }

  /**
   * Grows a free tree on the depot and {@code present}, which becomes the root. An edge that is no
   * shorter than both its ends' edges to the root is left out.
   */
  Choice grow(long[] present, IntPredicate allowed, IntToDoubleFunction penalty) {
    double[][] distances = supply.distances();
    int[] nodes =
        IntStream.range(0, supply.size())
            .filter(v -> v == 0 || (!Bits.has(present, v) && allowed.test(v)))
            .toArray();
    int[] members = Bits.members(present);
    double[] toRoot =
        Arrays.stream(nodes)
            .mapToDouble(
                v ->
                    Arrays.stream(members)
                        .mapToDouble(w -> distances[v][w])
                        .reduce(distances[v][0], Math::min))
            .toArray();
    List<Edge> edges = new ArrayList<>();
    for (int a = 1; a < nodes.length; a++) {
      edges.add(new Edge(0, a, toRoot[a]));
      for (int b = 1; b < a; b++) {
        if (distances[nodes[a]][nodes[b]] < Math.max(toRoot[a], toRoot[b])) {
          edges.add(new Edge(b, a, distances[nodes[a]][nodes[b]]));
        }
      }
    }
    TreeProblem problem =
        TreeProblem.of(
            edges,
            new double[nodes.length],
            Arrays.stream(nodes)
                .mapToDouble(
                    v -> v == 0 ? Double.POSITIVE_INFINITY : Math.max(0, penalty.applyAsDouble(v)))
                .toArray());
    TreeProblem.Tree tree = solver.apply(problem);
    return new Choice(
        Bits.of(
            supply.size(),
            Arrays.stream(Bits.members(tree.vertices()))
                .filter(k -> k > 0)
                .map(k -> nodes[k])
                .toArray()),
        Arrays.stream(tree.edges()).mapToDouble(edge -> problem.edgeCosts()[edge]).sum(),
        tree.cost());
  }
}
