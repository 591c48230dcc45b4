package org.layercut.heuristics.steiner;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.layercut.instances.steiner.TreeProblem;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.instances.support.Partition;
import org.layercut.instances.support.ShortestPaths;

/**
 * Klein and Ravi's greedy algorithm for the node-weighted Steiner tree, within 2 ln k of the
 * optimum for k terminals. Each step buys the spider that joins trees at the least cost per tree.
 */
public final class KleinRavi {
  private KleinRavi() {}

  /**
   * Its cost is infinite if the terminals are not connected. With {@code polished}, the vertices
   * that were bought are spanned afresh.
   */
  public static TreeProblem.Tree solve(TreeProblem problem, boolean polished, Deadline deadline) {
    int n = problem.size();
    long[] bought = Bits.of(n, problem.terminals());
    Partition trees = new Partition(n);
    Ints forest = new Ints();
    MemoryBudget.require(
        "the distances from " + Bits.count(bought) + " terminals", 16.0 * n * Bits.count(bought));
    while (true) {
      Collection<List<Integer>> parts =
          Arrays.stream(Bits.members(bought))
              .boxed()
              .collect(Collectors.groupingBy(trees::find, TreeMap::new, Collectors.toList()))
              .values();
      // A distance includes the weights of the inner vertices, not that of its end.
      List<ShortestPaths> paths =
          parts.stream()
              .map(
                  part -> {
                    deadline.check();
                    return ShortestPaths.from(
                        problem.arcs(),
                        part.stream().mapToInt(v -> v).toArray(),
                        arc ->
                            problem.edgeCosts()[arc / 2]
                                + weight(problem, bought, problem.arcs().tail(arc)),
                        false);
                  })
              .toList();
      if (!buySpider(problem, paths, bought, trees, forest)) {
        return polished
            ? Pruning.improve(problem, bought)
            : Pruning.prune(problem, forest.toArray());
      }
    }
  }

  private static boolean buySpider(
      TreeProblem problem, List<ShortestPaths> paths, long[] bought, Partition trees, Ints forest) {
    double least = Double.POSITIVE_INFINITY;
    int centre = 0;
    int legs = 0;
    for (int v = 0; v < problem.size(); v++) {
      int vertex = v;
      double[] distances =
          paths.stream().mapToDouble(from -> from.distance()[vertex]).sorted().toArray();
      double cost = weight(problem, bought, v);
      for (int k = 0; k < distances.length; k++) {
        cost += distances[k];
        if (k > 0 && cost / (k + 1) < least) {
          least = cost / (k + 1);
          centre = v;
          legs = k + 1;
        }
      }
    }
    int hub = centre;
    paths.stream()
        .sorted(Comparator.comparingDouble(from -> from.distance()[hub]))
        .limit(legs)
        .flatMapToInt(from -> Arrays.stream(from.arcsTo(problem.arcs(), hub)))
        .forEach(
            arc -> {
              Bits.add(bought, problem.arcs().head(arc));
              if (trees.join(problem.arcs().tail(arc), problem.arcs().head(arc))) {
                forest.add(arc / 2);
              }
            });
    return legs > 0;
  }

  private static double weight(TreeProblem problem, long[] bought, int vertex) {
    return Bits.has(bought, vertex) ? 0 : problem.weights()[vertex];
  }
}
