package org.layercut.heuristics.steiner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.traverse.DepthFirstIterator;
import org.layercut.instances.steiner.Edge;
import org.layercut.instances.steiner.Reduction;
import org.layercut.instances.steiner.SteinerGraph;
import org.layercut.instances.steiner.SteinerTree;
import org.layercut.instances.steiner.TreeProblem;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;

/**
 * The way back from the edge-weighted reduction of Tang 2021, 2.2.3. Its upper level passes through
 * vertices for free. A walk round each upper part joins its hubs directly, at no more than twice
 * the cost in a complete metric graph. Where an edge is missing, the part's vertices become hubs.
 */
public final class HubTreeShortcuts {
  private HubTreeShortcuts() {}

  public static SteinerTree solution(Reduction reduction, TreeProblem.Tree tree) {
    SteinerGraph graph = reduction.instance().graph();
    int n = graph.size();
    Digraph arcs = reduction.problem().arcs();
    Graph<Integer, DefaultWeightedEdge> upper =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    Set<Integer> hubs = new TreeSet<>();
    List<Edge> edges = new ArrayList<>();
    for (int e : tree.edges()) {
      int a = arcs.tail(2 * e);
      int b = arcs.head(2 * e);
      if (a >= n) {
        Graphs.addEdgeWithVertices(upper, a - n, b - n);
      } else if (b >= n) {
        hubs.add(a);
      } else {
        edges.add(new Edge(a, b, 0));
      }
    }
    hubs.retainAll(upper.vertexSet());
    for (Set<Integer> part : new ConnectivityInspector<>(upper).connectedSets()) {
      List<Integer> walk = new ArrayList<>();
      new DepthFirstIterator<>(upper, Collections.min(part)).forEachRemaining(walk::add);
      walk.retainAll(hubs);
      List<Optional<Edge>> direct =
          IntStream.range(1, walk.size())
              .mapToObj(k -> graph.edge(walk.get(k - 1), walk.get(k)))
              .toList();
      if (direct.stream().allMatch(Optional::isPresent)) {
        direct.forEach(edge -> edges.add(edge.orElseThrow()));
      } else {
        hubs.addAll(part);
        new AsSubgraph<>(upper, part)
            .edgeSet()
            .forEach(
                edge ->
                    edges.add(new Edge(upper.getEdgeSource(edge), upper.getEdgeTarget(edge), 0)));
      }
    }
    int[] chosen = hubs.stream().mapToInt(hub -> hub).toArray();
    return reduction.solution(
        IntStream.concat(
                Arrays.stream(Bits.members(tree.vertices())).filter(v -> v < n),
                Arrays.stream(chosen))
            .toArray(),
        chosen,
        edges.stream());
  }
}
