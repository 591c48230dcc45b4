package org.layercut.instances;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Tables;

/**
 * A JGraphT graph whose vertices are numbered from 0, as the factories of instances expect. It
 * gives them their matrices and arrays, and turns the ids of a solution back into vertices. The
 * graph must not change while this is in use.
 *
 * <pre>{@code
 * NumberedGraph<String> towns = NumberedGraph.of(roads, List.of("depot", "mill", "quay"));
 * PdtspInstance tour = PdtspInstance.builder(towns.shortestPaths()).closed(true).build();
 * List<String> visits = towns.verticesOfIds(route.nodes());
 * }</pre>
 *
 * @param <V> the type of the vertices
 */
@Api
public final class NumberedGraph<V> {
  /** Takes the edges of a graph. */
  public interface EdgeConsumer {
    /** One edge between two nodes, numbered from 0. */
    void accept(int from, int to, double weight);
  }

  /** What JGraphT needs for an edge, roughly. */
  private static final int BYTES_PER_EDGE = 250;

  private final Weighted<V, ?> graph;
  private final List<V> vertices;
  private final Map<V, Integer> nodes = new HashMap<>();

  /** Keeps the type of the edges out of the public one. */
  private record Weighted<V, E>(Graph<V, E> graph) {
    void forEachEdge(ToIntFunction<V> node, EdgeConsumer consumer) {
      for (E edge : graph.edgeSet()) {
        V from = graph.getEdgeSource(edge);
        V to = graph.getEdgeTarget(edge);
        if (!Double.isFinite(graph.getEdgeWeight(edge))) {
          throw new InputException("the weight " + between(from, to) + " is not a finite number");
        }
        consumer.accept(node.applyAsInt(from), node.applyAsInt(to), graph.getEdgeWeight(edge));
      }
    }

    ToDoubleFunction<V> distancesFrom(V source) {
      return new DijkstraShortestPath<>(graph).getPaths(source)::getWeight;
    }
  }

  private NumberedGraph(Graph<V, ?> given, List<V> order) {
    graph = new Weighted<>(given);
    vertices = List.copyOf(order);
    if (given.getType().isMixed()) {
      throw new InputException("a graph must be directed or undirected, not mixed");
    }
    for (V vertex : vertices) {
      if (!given.containsVertex(vertex)) {
        throw new InputException("the graph has no vertex " + quote(vertex));
      }
      if (nodes.put(vertex, nodes.size()) != null) {
        throw new InputException("the vertex " + quote(vertex) + " is listed twice");
      }
    }
  }

  /**
   * Numbers all vertices in the order of the graph's vertex set, which is usually that of
   * insertion.
   */
  public static <V> NumberedGraph<V> of(Graph<V, ?> graph) {
    return of(graph, List.copyOf(graph.vertexSet()));
  }

  /**
   * Numbers some vertices. The others only carry {@link #shortestPaths}, as the junctions of a road
   * network do.
   *
   * @param order node 0 first; that is the depot of a routing problem, and the last node ends a
   *     path
   * @throws InputException if a vertex is listed twice or is not in the graph
   */
  public static <V> NumberedGraph<V> of(Graph<V, ?> graph, List<V> order) {
    return new NumberedGraph<>(graph, order);
  }

  /** Internal: the complete directed graph, without loops and arcs of infinite weight. */
  public static Graph<Integer, DefaultWeightedEdge> complete(int size, Tables.Entry weights) {
    return directed(
        size,
        (i, j) -> i == j || Double.isInfinite(weights.at(i, j)) ? Double.NaN : weights.at(i, j));
  }

  /** Internal: the directed graph with an edge wherever the weight is not NaN. */
  public static Graph<Integer, DefaultWeightedEdge> directed(int size, Tables.Entry weights) {
    MemoryBudget.require("a graph of " + size + " nodes", (double) size * size * BYTES_PER_EDGE);
    Graph<Integer, DefaultWeightedEdge> graph =
        new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, size).forEach(graph::addVertex);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double weight = weights.at(i, j);
        if (!Double.isNaN(weight)) {
          Graphs.addEdge(graph, i, j, weight);
        }
      }
    }
    return graph;
  }

  /** The number of numbered vertices. */
  public int size() {
    return vertices.size();
  }

  /** The numbered vertices, node 0 first. */
  public List<V> vertices() {
    return vertices;
  }

  /** Whether each edge can be used both ways. */
  public boolean isUndirected() {
    return graph.graph.getType().isUndirected();
  }

  /**
   * A vertex's number, from 0.
   *
   * @throws InputException if it has none
   */
  public int node(V vertex) {
    Integer node = nodes.get(vertex);
    if (node == null) {
      throw new InputException(quote(vertex) + " is not among the numbered vertices");
    }
    return node;
  }

  /**
   * The vertices that a solution names.
   *
   * @param ids from 1, as in the solutions of an instance that was built from this graph
   * @throws InputException if an id is not from 1 to {@link #size}
   */
  public List<V> verticesOfIds(List<Integer> ids) {
    for (int id : ids) {
      if (id < 1 || id > size()) {
        throw new InputException("the ids are 1 to " + size() + ", not " + id);
      }
    }
    return ids.stream().map(id -> vertices.get(id - 1)).toList();
  }

  /** An array by node, such as prizes or hub costs. */
  public double[] values(ToDoubleFunction<? super V> valueOfVertex) {
    return vertices.stream().mapToDouble(valueOfVertex).toArray();
  }

  /**
   * Hands over each edge between numbered vertices once, loops and parallel edges too.
   *
   * @throws InputException if a weight is not finite
   */
  public void forEachEdge(EdgeConsumer consumer) {
    graph.forEachEdge(
        vertex -> nodes.getOrDefault(vertex, -1),
        (from, to, weight) -> {
          if (from >= 0 && to >= 0) {
            consumer.accept(from, to, weight);
          }
        });
  }

  /**
   * The weights of a complete graph by tail and head. The diagonal is 0 where there is no loop.
   *
   * @throws InputException if an edge is missing or parallel to another
   */
  public double[][] matrix() {
    double[][] weights = matrix(Double.NaN);
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < size(); j++) {
        if (Double.isNaN(weights[i][j]) && i != j) {
          throw new InputException(
              "the graph has no edge "
                  + between(vertices.get(i), vertices.get(j))
                  + "; use shortestPaths(), or matrix(absent) with a weight for missing edges");
        }
      }
      weights[i][i] = Double.isNaN(weights[i][i]) ? 0 : weights[i][i];
    }
    return weights;
  }

  /**
   * The weights by tail and head. An undirected edge counts in both directions.
   *
   * @param absent the entry where there is no edge, on the diagonal too
   * @throws InputException if two edges are parallel
   */
  public double[][] matrix(double absent) {
    double[][] weights = table(Double.NaN);
    forEachEdge(
        (from, to, weight) -> {
          if (!Double.isNaN(weights[from][to])) {
            throw new InputException(
                "the graph has several edges " + between(vertices.get(from), vertices.get(to)));
          }
          weights[from][to] = weight;
          if (isUndirected()) {
            weights[to][from] = weight;
          }
        });
    for (double[] row : weights) {
      Arrays.setAll(row, j -> Double.isNaN(row[j]) ? absent : row[j]);
    }
    return weights;
  }

  /**
   * The lengths of the shortest paths by start and end, through any vertices of the graph. For an
   * undirected graph the matrix is exactly symmetric.
   *
   * @throws InputException if a weight is negative, or a numbered vertex cannot reach another
   */
  public double[][] shortestPaths() {
    graph.forEachEdge(
        vertex -> 0,
        (from, to, weight) -> {
          if (weight < 0) {
            throw new InputException(
                "shortest paths need weights that are not negative, not " + Decimals.exact(weight));
          }
        });
    double[][] lengths = table(0);
    for (int i = 0; i < size(); i++) {
      ToDoubleFunction<V> distance = graph.distancesFrom(vertices.get(i));
      for (int j = 0; j < size(); j++) {
        // Summed from its other end, a path may round differently.
        lengths[i][j] =
            j < i && isUndirected() ? lengths[j][i] : distance.applyAsDouble(vertices.get(j));
        if (Double.isInfinite(lengths[i][j])) {
          throw new InputException(
              "the graph has no path " + between(vertices.get(i), vertices.get(j)));
        }
      }
    }
    return lengths;
  }

  private double[][] table(double entry) {
    MemoryBudget.require(
        "a matrix of " + size() + " nodes", (double) size() * size() * Double.BYTES);
    return Tables.of(size(), size(), (i, j) -> entry);
  }

  private static String between(Object from, Object to) {
    return "from " + quote(from) + " to " + quote(to);
  }

  private static String quote(Object vertex) {
    return Names.quote(String.valueOf(vertex));
  }
}
