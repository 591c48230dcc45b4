package org.layercut.instances.steiner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Partition;

/**
 * Internal. A tree instance as a {@link TreeProblem}, and the way back. A hub Steiner tree has each
 * vertex v twice, and n + v is its hub: the node-weighted reduction of Tang 2021, 2.2.2, without
 * its edges between the levels, which the others imply.
 */
public record Reduction(TreeInstance instance, TreeProblem problem) {
  public static Reduction of(TreeInstance instance) {
    return of(instance, false);
  }

  /**
   * The edge-weighted reduction of 2.2.3: a hub's cost is on the edge between its two copies, so
   * passing through is free.
   */
  public static Reduction edgeWeighted(HubTreeInstance instance) {
    return of(instance, true);
  }

  private static Reduction of(TreeInstance instance, boolean onEdges) {
    int n = instance.graph().size();
    List<Edge> edges = new ArrayList<>(instance.graph().edges());
    double[] weights = new double[instance instanceof HubTreeInstance ? 2 * n : n];
    double[] prizes = new double[weights.length];
    if (instance instanceof HubTreeInstance hubs) {
      hubs.graph()
          .edges()
          .forEach(
              edge ->
                  edges.add(new Edge(n + edge.a(), n + edge.b(), hubs.discount() * edge.cost())));
      for (int v = 0; v < n; v++) {
        edges.add(new Edge(v, n + v, onEdges ? hubs.hubCost(v) : 0));
        weights[n + v] = onEdges ? 0 : hubs.hubCost(v);
      }
    } else {
      Arrays.setAll(prizes, ((PcstInstance) instance)::prize);
    }
    instance.terminals().forEach(v -> prizes[v] = Double.POSITIVE_INFINITY);
    return new Reduction(instance, TreeProblem.of(edges, weights, prizes));
  }

  /** A tree of the reduced problem as a solution, which costs no more. */
  public SteinerTree solution(TreeProblem.Tree tree) {
    int n = instance.graph().size();
    return solution(
        Arrays.stream(Bits.members(tree.vertices())).map(v -> v % n).toArray(),
        Arrays.stream(Bits.members(tree.vertices())).filter(v -> v >= n).map(v -> v - n).toArray(),
        Arrays.stream(tree.edges())
            .mapToObj(
                e -> new Edge(problem.arcs().tail(2 * e) % n, problem.arcs().head(2 * e) % n, 0)));
  }

  /**
   * A spanning tree of these connected edges. Those between hubs go first, so that a cycle loses a
   * plain one.
   */
  public SteinerTree solution(int[] vertices, int[] hubs, Stream<Edge> edges) {
    int n = instance.graph().size();
    long[] isHub = Bits.of(n, hubs);
    Partition parts = new Partition(n);
    List<List<Integer>> kept = new ArrayList<>();
    edges
        .sorted(
            Comparator.comparing(edge -> !(Bits.has(isHub, edge.a()) && Bits.has(isHub, edge.b()))))
        .forEachOrdered(
            edge -> {
              if (parts.join(edge.a(), edge.b())) {
                kept.add(List.of(edge.a() + 1, edge.b() + 1));
              }
            });
    return new SteinerTree(ids(Bits.of(n, vertices)), kept, ids(isHub));
  }

  private static List<Integer> ids(long[] set) {
    return Arrays.stream(Bits.members(set)).mapToObj(v -> v + 1).toList();
  }
}
