package org.layercut.solver.steiner;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.heuristics.steiner.Pruning;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;
import org.layercut.instances.steiner.Reduction;
import org.layercut.instances.steiner.SteinerTree;
import org.layercut.instances.steiner.TreeProblem;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Ints;
import org.layercut.model.steiner.DirectedCuts;
import org.layercut.solver.Encoding;
import org.layercut.solver.Job;

/**
 * Trees as an arborescence. The best tree on the chosen vertices is a spanning tree, so only those
 * are decoded, unless the model is {@code open} and its arcs may matter to the user, or the run is
 * as published.
 */
record TreeEncoding(Job<Reduction> job, DirectedCuts columns, boolean open) implements Encoding {
  @Override
  public Optional<Solution> decode(double[] point) {
    TreeProblem problem = job.data().problem();
    long[] vertices = vertices(point, 0.5);
    TreeProblem.Tree tree =
        open || job.run().asPublished()
            ? problem.tree(
                vertices,
                IntStream.range(0, problem.arcs().arcs())
                    .filter(arc -> point[arc] > 0.5)
                    .map(arc -> arc / 2)
                    .toArray())
            : Pruning.improve(problem, vertices);
    return Optional.of(tree).filter(each -> Double.isFinite(each.cost())).map(job.data()::solution);
  }

  /** A hub is both copies of its vertex, and an edge between hubs joins their upper copies. */
  @Override
  public Optional<IntStream> encode(Solution solution) {
    SteinerTree tree = (SteinerTree) solution;
    int n = job.data().instance().graph().size();
    Digraph rooted = columns.rooted();
    Set<Integer> hubs = Set.copyOf(tree.hubs());
    Set<Set<Integer>> edges = new HashSet<>();
    hubs.forEach(id -> edges.add(Set.of(id - 1, n + id - 1)));
    tree.edges()
        .forEach(
            ends ->
                edges.add(
                    ends.stream()
                        .map(id -> (hubs.containsAll(ends) ? n : 0) + id - 1)
                        .collect(Collectors.toSet())));
    Ints arcs = new Ints();
    Arrays.stream(rooted.out(rooted.nodes() - 1))
        .filter(arc -> tree.vertices().contains(rooted.head(arc) + 1))
        .limit(1)
        .forEach(arcs::add);
    for (int k = 0; k < arcs.size(); k++) {
      int v = rooted.head(arcs.get(k));
      Arrays.stream(rooted.out(v))
          .filter(arc -> rooted.head(arc) != v && edges.remove(Set.of(v, rooted.head(arc))))
          .forEach(arcs::add);
    }
    return Optional.of(
        Arrays.stream(arcs.toArray())
            .flatMap(arc -> IntStream.of(arc, columns.y().column(rooted.head(arc)))));
  }

  @Override
  public boolean integersDecide() {
    return true;
  }

  @Override
  public boolean allWhole() {
    return true;
  }

  @Override
  public int priority(int column) {
    return column >= columns.y().column(0) ? 1 : 0;
  }

  @Override
  public List<Link> links(double[] point) {
    int n = job.data().instance().graph().size();
    Digraph arcs = job.data().problem().arcs();
    return IntStream.range(0, arcs.arcs())
        .filter(arc -> arcs.tail(arc) % n != arcs.head(arc) % n)
        .mapToObj(arc -> new Link(arcs.tail(arc) % n + 1, arcs.head(arc) % n + 1, point[arc]))
        .toList();
  }

  @Override
  public Consumer<double[]> heuristic(long seed) {
    return point ->
        new TreeReports(job).found(Pruning.improve(job.data().problem(), vertices(point, 0.01)));
  }

  private long[] vertices(double[] point, double threshold) {
    int size = job.data().problem().size();
    return Bits.of(
        size,
        IntStream.range(0, size).filter(v -> columns.y().value(point, v) > threshold).toArray());
  }
}
