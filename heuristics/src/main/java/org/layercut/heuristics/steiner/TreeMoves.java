package org.layercut.heuristics.steiner;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.layercut.heuristics.search.Landscape;
import org.layercut.instances.steiner.TreeProblem;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Heap;
import org.layercut.instances.support.Partition;
import org.layercut.instances.support.ShortestPaths;

/**
 * Local search on trees: the prizes or some vertices are perturbed, and the tree is grown and
 * pruned again.
 */
public record TreeMoves(TreeProblem problem, SplittableRandom random)
    implements Landscape<TreeProblem.Tree> {
  @Override
  public TreeProblem.Tree construct() {
    double noise = random.nextDouble();
    return Pruning.improve(
        problem,
        GoemansWilliamson.solve(
                problem.withPrizes(
                    Arrays.stream(problem.prizes())
                        .map(prize -> prize * (1 + noise * (2 * random.nextDouble() - 0.5)))
                        .toArray()))
            .vertices());
  }

  @Override
  public double cost(TreeProblem.Tree tree) {
    return tree.cost();
  }

  @Override
  public double temperature(TreeProblem.Tree tree) {
    return Double.isFinite(tree.cost()) ? 0.1 * tree.cost() / Bits.count(tree.vertices()) : 0;
  }

  /**
   * Takes out a few vertices, or takes in a short walk; the parts are then joined by shortest paths
   * that avoid the former.
   */
  @Override
  public TreeProblem.Tree shake(TreeProblem.Tree tree) {
    Digraph arcs = problem.arcs();
    long[] vertices = tree.vertices().clone();
    long[] barred = Bits.empty(problem.size());
    boolean adding = random.nextBoolean();
    int[] members = Bits.members(vertices);
    int v =
        adding && random.nextBoolean()
            ? random.nextInt(problem.size())
            : members[random.nextInt(members.length)];
    for (int steps = random.nextInt(1, 5); steps > 0; steps--) {
      if (adding) {
        Bits.add(vertices, v);
      } else if (problem.prizes()[v] == 0) {
        Bits.add(barred, v);
      }
      v = arcs.out(v).length == 0 ? v : arcs.head(arcs.out(v)[random.nextInt(arcs.out(v).length)]);
    }
    Bits.removeAll(vertices, barred);
    Partition parts = new Partition(problem.size());
    Arrays.stream(tree.edges())
        .filter(e -> Bits.has(vertices, arcs.tail(2 * e)) && Bits.has(vertices, arcs.head(2 * e)))
        .forEach(e -> parts.join(arcs.tail(2 * e), arcs.head(2 * e)));
    connect(vertices, parts, barred);
    return Pruning.improve(problem, vertices);
  }

  /** Mehlhorn's construction: the cheapest links between the regions nearest to each part. */
  private void connect(long[] vertices, Partition parts, long[] barred) {
    Digraph arcs = problem.arcs();
    ShortestPaths paths =
        ShortestPaths.from(
            arcs,
            Bits.members(vertices),
            arc -> Bits.has(barred, arcs.head(arc)) ? Double.POSITIVE_INFINITY : problem.cost(arc),
            false);
    int[] home =
        IntStream.range(0, problem.size())
            .map(
                v -> {
                  int at = v;
                  while (paths.last()[at] >= 0) {
                    at = arcs.tail(paths.last()[at]);
                  }
                  return at;
                })
            .toArray();
    IntToDoubleFunction length =
        e ->
            paths.distance()[arcs.tail(2 * e)]
                + problem.edgeCosts()[e]
                + paths.distance()[arcs.head(2 * e)];
    Heap links = new Heap(problem.edgeCosts().length);
    for (int e = 0; e < problem.edgeCosts().length; e++) {
      if (parts.find(home[arcs.tail(2 * e)]) != parts.find(home[arcs.head(2 * e)])) {
        links.put(e, length.applyAsDouble(e));
      }
    }
    while (links.leastKey() < Double.POSITIVE_INFINITY) {
      int e = links.poll();
      if (parts.join(home[arcs.tail(2 * e)], home[arcs.head(2 * e)])) {
        IntStream.of(arcs.tail(2 * e), arcs.head(2 * e))
            .flatMap(end -> Arrays.stream(paths.arcsTo(arcs, end)))
            .forEach(arc -> Bits.add(vertices, arcs.head(arc)));
      }
    }
  }
}
