package org.layercut.instances.steiner;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.util.UnionFind;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.NumberedGraph;
import org.layercut.instances.Problem;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.support.Digest;

/**
 * An immutable undirected graph with costs that are not negative. Vertices are numbered from 0; in
 * a solution, vertex v has the id v + 1. Of parallel edges the cheapest is kept, and loops are
 * dropped.
 */
@Api
public final class SteinerGraph {
  /** The most vertices of a graph. */
  public static final int MAX_VERTICES = 1_000_000;

  private final int size;
  private final Map<Long, Edge> edges = new TreeMap<>();
  private final Sites sites;

  /**
   * A graph that need not be connected.
   *
   * @param size the number of vertices, from 1 to {@link #MAX_VERTICES}
   * @throws InputException for another size, an unknown vertex, or a cost that is negative or too
   *     large to add exactly
   */
  public SteinerGraph(int size, List<Edge> edges) {
    this(size, edges, Sites.of(new double[0][]));
  }

  SteinerGraph(int size, List<Edge> given, Sites sites) {
    this.size = size;
    this.sites = sites;
    if (size < 1 || size > MAX_VERTICES) {
      throw new InputException("a graph needs from 1 to " + MAX_VERTICES + " vertices");
    }
    for (Edge edge : given) {
      requireVertex(edge.a());
      requireVertex(edge.b());
      requireCost(edge.cost());
      if (edge.a() != edge.b()) {
        edges.merge(
            key(edge.a(), edge.b()),
            new Edge(Math.min(edge.a(), edge.b()), Math.max(edge.a(), edge.b()), edge.cost()),
            (old, fresh) -> fresh.cost() < old.cost() ? fresh : old);
      }
    }
  }

  /**
   * From a JGraphT graph, whose weights are the costs.
   *
   * @param graph also gives the numbers for terminals and prizes, and the vertices of a solution
   * @throws InputException if the graph is directed or empty, or a weight is negative
   */
  public static SteinerGraph of(NumberedGraph<?> graph) {
    if (!graph.isUndirected()) {
      throw new InputException(
          "a Steiner graph is undirected; wrap a directed one in AsUndirectedGraph");
    }
    List<Edge> edges = new ArrayList<>();
    graph.forEachEdge((a, b, cost) -> edges.add(new Edge(a, b, cost)));
    return new SteinerGraph(graph.size(), edges);
  }

  /** A new undirected JGraphT graph on the vertices, numbered from 0, with the costs as weights. */
  public Graph<Integer, DefaultWeightedEdge> toGraph() {
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, size).forEach(graph::addVertex);
    edges.values().forEach(edge -> Graphs.addEdge(graph, edge.a(), edge.b(), edge.cost()));
    return graph;
  }

  /** The number of vertices. */
  public int size() {
    return size;
  }

  /** The edges, each with {@code a < b}, sorted by a and then by b. */
  public List<Edge> edges() {
    return List.copyOf(edges.values());
  }

  /**
   * The edge between two vertices in either order; empty if there is none or a vertex is unknown.
   */
  public Optional<Edge> edge(int a, int b) {
    return a < 0 || b < 0 || a >= size || b >= size
        ? Optional.empty()
        : Optional.ofNullable(edges.get(key(a, b)));
  }

  /** Where the vertices lie, if that is known. */
  public Sites sites() {
    return sites;
  }

  void requireVertex(int vertex) {
    if (vertex < 0 || vertex >= size) {
      throw new InputException(
          "there is no vertex "
              + vertex
              + "; here the vertices are numbered from 0 to "
              + (size - 1));
    }
  }

  void requireCost(double cost) {
    if (!(cost >= 0 && 2 * cost * size <= 0x1p53)) {
      throw new InputException(
          "costs and prizes must not be negative, and any sum of them must stay under 2^53");
    }
  }

  Digest digest(Problem problem) {
    Digest digest = new Digest().add(problem.id()).add(size, edges.size());
    edges.values().forEach(edge -> digest.add(edge.a(), edge.b(), edge.cost()));
    return digest;
  }

  /** Why these are not the vertices and edges of one tree that holds the terminals. */
  Optional<String> fault(SteinerTree tree, Set<Integer> terminals) {
    Set<Integer> vertices = new HashSet<>(tree.vertices());
    if (vertices.size() < tree.vertices().size()
        || vertices.stream().anyMatch(id -> id < 1 || id > size)) {
      return Optional.of("the vertices must be distinct, from 1 to " + size);
    }
    Optional<Integer> missing =
        terminals.stream()
            .filter(terminal -> !vertices.contains(terminal + 1))
            .sorted()
            .findFirst();
    if (missing.isPresent()) {
      return Optional.of("vertex " + (missing.get() + 1) + " must be in the tree");
    }
    UnionFind<Integer> parts = new UnionFind<>(vertices);
    for (List<Integer> pair : tree.edges()) {
      if (pair.size() != 2
          || edge(pair.get(0) - 1, pair.get(1) - 1).isEmpty()
          || !vertices.containsAll(pair)) {
        return Optional.of(pair + " is no edge of the graph between vertices of the tree");
      }
      if (parts.inSameSet(pair.get(0), pair.get(1))) {
        return Optional.of("the edge " + pair + " closes a cycle");
      }
      parts.union(pair.get(0), pair.get(1));
    }
    return vertices.size() > tree.edges().size() + 1
        ? Optional.of("the tree is not connected")
        : Optional.empty();
  }

  private long key(int a, int b) {
    return (long) Math.min(a, b) * size + Math.max(a, b);
  }
}
