package org.layercut.separation.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Ints;

/**
 * Makes layered graphs from JGraphT graphs; {@link Digraph#toJGraphT} is the way back. Nodes are
 * numbered from 0 in the order of {@code vertexSet()}, and arcs in the order of {@code edgeSet()}.
 * Edge k of an undirected graph becomes arc 2k from its source and arc 2k + 1 back. Weights are not
 * copied.
 */
@Api
public final class LayeredGraphs {
  private LayeredGraphs() {}

  /**
   * An original graph, with one location for each vertex.
   *
   * @param graph a directed or undirected graph, whose first vertex is the root
   * @return a copy that later changes to {@code graph} do not affect
   * @throws InputException if the graph mixes directed and undirected edges
   */
  public static <V, E> LayeredGraph fromJGraphT(Graph<V, E> graph) {
    if (graph.getType().isMixed()) {
      throw new InputException("the graph mixes directed and undirected edges");
    }
    Map<V, Integer> numbers = new HashMap<>();
    graph.vertexSet().forEach(vertex -> numbers.put(vertex, numbers.size()));
    Ints tails = new Ints();
    Ints heads = new Ints();
    for (E edge : graph.edgeSet()) {
      int source = Objects.requireNonNull(numbers.get(graph.getEdgeSource(edge)));
      int target = Objects.requireNonNull(numbers.get(graph.getEdgeTarget(edge)));
      tails.add(source);
      heads.add(target);
      if (graph.getType().isUndirected()) {
        tails.add(target);
        heads.add(source);
      }
    }
    return LayeredGraph.original(numbers.size(), tails, heads);
  }

  /**
   * A layered graph whose nodes and arcs were made elsewhere.
   *
   * @param graph a graph whose vertices are copies of locations
   * @param original the graph of the locations. Of its parallel arcs, the first counts as copied
   * @param location the location of each vertex, from 0
   * @param state the state of each vertex
   * @return a copy that later changes to {@code graph} do not affect
   * @throws InputException if {@code original} is layered or lacks a location or an arc that is
   *     copied, or if the graph has vertices but not exactly one at location 0
   */
  public static <V, E> LayeredGraph fromJGraphT(
      Graph<V, E> graph,
      LayeredGraph original,
      ToIntFunction<? super V> location,
      ToLongFunction<? super V> state) {
    original.requireOriginal();
    List<V> vertices = new ArrayList<>(graph.vertexSet());
    int[] locations = vertices.stream().mapToInt(location).toArray();
    for (int at : locations) {
      if (at < 0 || at >= original.nodes()) {
        throw new InputException(
            "a vertex is at location " + at + ", outside 0 to " + (original.nodes() - 1));
      }
    }
    long roots = Arrays.stream(locations).filter(at -> at == 0).count();
    if (roots != 1 && !vertices.isEmpty()) {
      throw new InputException("location 0 is the root and needs one copy, but has " + roots);
    }
    Digraph plain = fromJGraphT(graph);
    int[] tails = IntStream.range(0, plain.arcs()).map(plain::tail).toArray();
    int[] heads = IntStream.range(0, plain.arcs()).map(plain::head).toArray();
    int[] copied = new int[plain.arcs()];
    Arrays.setAll(copied, arc -> arc(original, locations[tails[arc]], locations[heads[arc]]));
    long[] states = vertices.stream().mapToLong(state).toArray();
    return new LayeredGraph(original.nodes(), locations, states, tails, heads, copied, false);
  }

  private static int arc(LayeredGraph original, int tail, int head) {
    int arc = original.arc(tail, head);
    if (arc < 0) {
      throw new InputException("the original graph has no arc from " + tail + " to " + head);
    }
    return arc;
  }
}
