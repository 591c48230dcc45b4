package org.layercut.bounding.steiner;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.heuristics.steiner.Pruning;
import org.layercut.instances.steiner.TreeProblem;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.ShortestPaths;

/**
 * Branch-and-bound on vertices with {@link DualAscent}, after Leitner et al. 2018. The reduced
 * costs remove arcs and fix vertices, and the saturated arcs suggest trees. Without a terminal,
 * each prize in turn is the root and then left out.
 */
public final class AscentSearch {
  /** A node is bounded again while the reductions remove this share of its arcs. */
  private static final double WORTH_REPEATING = 0.05;

  /** Where the search reports. */
  public interface Observer {
    /** Trees that cost at least this are of no interest. */
    double cutoff();

    void found(TreeProblem.Tree tree);

    /** Nothing that is still open costs less than this. */
    void bound(double value);

    /** A node is taken up. */
    default void counted() {}
  }

  /** The trees that have the root and the forced vertices, and only arcs that are still there. */
  private record Node(int root, int[] arcs, long[] forced, double bound) {}

  private final TreeProblem problem;
  private final Observer observer;
  private final Deadline deadline;
  private final int n;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound));

  /**
   * A bound is a sum of many steps, and is lowered by this share of itself for their round-off.
   * Whole costs add exactly.
   */
  private final double margin;

  /** The cheapest tree seen, which the observer need not have kept. */
  private double least = Double.POSITIVE_INFINITY;

  public AscentSearch(TreeProblem problem, Observer observer, Deadline deadline) {
    this.problem = problem;
    this.observer = observer;
    this.deadline = deadline;
    n = problem.size();
    margin =
        Stream.of(problem.edgeCosts(), problem.weights(), problem.prizes())
                .flatMapToDouble(Arrays::stream)
                .allMatch(Decimals::isWhole)
            ? 0
            : 1e-9;
  }

  /** The best tree, or the best so far when time is up. */
  public static TreeProblem.Tree improve(
      TreeProblem problem, TreeProblem.Tree first, Deadline deadline) {
    TreeProblem.Tree[] best = {first};
    Observer keeper =
        new Observer() {
          @Override
          public double cutoff() {
            return best[0].cost() * (1 - 1e-7);
          }

          @Override
          public void found(TreeProblem.Tree tree) {
            best[0] = tree.cost() < best[0].cost() ? tree : best[0];
          }

          @Override
          public void bound(double value) {}
        };
    try {
      new AscentSearch(problem, keeper, deadline).run(false);
      return best[0];
    } catch (Deadline.Expired e) {
      return best[0];
    }
  }

  /** Searches to the end, or with {@code rootsOnly} just bounds each root. */
  public void run(boolean rootsOnly) {
    int[] terminals = problem.terminals();
    int[] roots =
        terminals.length > 0
            ? new int[] {terminals[0]}
            : Ints.sortedBy(
                IntStream.range(0, n).filter(v -> problem.prizes()[v] > 0),
                v -> -problem.prizes()[v]);
    report(Pruning.prune(problem, new int[0]));
    long[] out = Bits.empty(n);
    double lost = 0;
    for (int k = 0; k < roots.length && lost * (1 - margin) < observer.cutoff(); k++) {
      Bits.add(out, roots[k]);
      int root = roots[k];
      process(
          new Node(
              root,
              IntStream.range(0, problem.arcs().arcs())
                  .filter(
                      arc ->
                          !Bits.has(out, problem.arcs().head(arc))
                              && (problem.arcs().tail(arc) == root
                                  || !Bits.has(out, problem.arcs().tail(arc))))
                  .toArray(),
              Bits.of(n, terminals),
              0));
      lost += problem.prizes()[root];
    }
    while (!open.isEmpty() && open.element().bound < observer.cutoff()) {
      observer.bound(Math.min(least, open.element().bound));
      if (rootsOnly) {
        return;
      }
      process(open.remove());
    }
    observer.bound(least);
  }

  private void report(TreeProblem.Tree tree) {
    least = Math.min(least, tree.cost());
    observer.found(tree);
  }

  private void process(Node start) {
    observer.counted();
    Node node = start;
    while (true) {
      deadline.check();
      int[] arcs = node.arcs;
      Digraph graph =
          new Digraph(
              n,
              Arrays.stream(arcs).map(problem.arcs()::tail).toArray(),
              Arrays.stream(arcs).map(problem.arcs()::head).toArray());
      double[] prizes = problem.prizes().clone();
      for (int v : Bits.members(node.forced)) {
        prizes[v] = Double.POSITIVE_INFINITY;
      }
      int[] prized = IntStream.range(0, n).filter(v -> prizes[v] > 0 && v != start.root).toArray();
      DualAscent ascent =
          new DualAscent(
              graph, node.root, Arrays.stream(arcs).mapToDouble(problem::cost).toArray(), prizes);
      double bound = (problem.weights()[node.root] + ascent.run(deadline)) * (1 - margin);
      if (bound >= observer.cutoff()) {
        return;
      }
      double[] down =
          ShortestPaths.from(graph, new int[] {node.root}, arc -> ascent.reduced[arc], false)
              .distance();
      double[] up = ShortestPaths.from(graph, prized, arc -> ascent.reduced[arc], true).distance();
      long[] saturated =
          Bits.of(
              n,
              IntStream.range(0, n)
                  .filter(v -> down[v] == 0 && (up[v] == 0 || v == start.root))
                  .toArray());
      TreeProblem.Tree tree = Pruning.improve(problem, saturated);
      report(tree);
      double gap = (observer.cutoff() - bound) * (1 + margin);
      long[] forced =
          Bits.of(n, Arrays.stream(prized).filter(v -> ascent.prizes[v] >= gap).toArray());
      node =
          new Node(
              node.root,
              IntStream.range(0, arcs.length)
                  .filter(k -> down[graph.tail(k)] + ascent.reduced[k] + up[graph.head(k)] < gap)
                  .map(k -> arcs[k])
                  .toArray(),
              forced,
              Math.max(bound, node.bound));
      if (node.arcs.length >= (1 - WORTH_REPEATING) * arcs.length) {
        branch(node, graph, ascent, saturated);
        return;
      }
    }
  }

  /**
   * On the free vertex with the most saturated arcs. Without one, a spanning tree settles the node.
   */
  private void branch(Node node, Digraph graph, DualAscent ascent, long[] saturated) {
    long[] present = Bits.of(n, Arrays.stream(node.arcs).map(problem.arcs()::head).toArray());
    int[] free = Bits.members(Bits.difference(present, node.forced));
    if (free.length == 0) {
      report(Pruning.improve(problem, Bits.union(present, Bits.of(n, node.root))));
      return;
    }
    IntToDoubleFunction degree =
        v ->
            Bits.has(saturated, v)
                ? 1.0
                    + IntStream.concat(Arrays.stream(graph.out(v)), Arrays.stream(graph.in(v)))
                        .filter(
                            arc ->
                                ascent.reduced[arc] == 0
                                    && Bits.has(saturated, graph.head(arc))
                                    && Bits.has(saturated, graph.tail(arc)))
                        .count()
                : 0;
    int vertex =
        Arrays.stream(free)
            .boxed()
            .max(Comparator.comparingDouble(degree::applyAsDouble))
            .orElseThrow();
    open.add(
        new Node(node.root, node.arcs, Bits.union(node.forced, Bits.of(n, vertex)), node.bound));
    open.add(
        new Node(
            node.root,
            Arrays.stream(node.arcs)
                .filter(
                    arc -> problem.arcs().head(arc) != vertex && problem.arcs().tail(arc) != vertex)
                .toArray(),
            node.forced,
            node.bound));
  }
}
