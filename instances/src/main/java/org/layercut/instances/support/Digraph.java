package org.layercut.instances.support;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DirectedPseudograph;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;

/**
 * An immutable directed graph in arrays. Nodes and arcs are numbered from 0, and a number outside
 * its range is an {@link IndexOutOfBoundsException}. Loops and parallel arcs are allowed. The graph
 * returns its own arrays, so that hot loops allocate nothing: do not write to them.
 */
@Api
public class Digraph {
  private final int[] tails;
  private final int[] heads;
  private final int[][] out;
  private final int[][] in;

  /**
   * Makes a graph that keeps the two arrays, which must not change afterwards.
   *
   * @param nodes the number of nodes
   * @param tails the node that each arc leaves
   * @param heads the node that each arc enters
   * @throws InputException if the arrays differ in length or name a node that does not exist, or if
   *     {@code nodes} is negative
   */
  public Digraph(int nodes, int[] tails, int[] heads) {
    if (tails.length != heads.length) {
      throw new InputException(
          "a graph has " + tails.length + " tails but " + heads.length + " heads");
    }
    this.tails = tails;
    this.heads = heads;
    out = group(nodes, tails);
    in = group(nodes, heads);
  }

  /**
   * Sorts the indices of an array into groups by their values.
   *
   * @param groups the number of groups
   * @param values the group of each index, from 0
   * @return for each group its indices, in increasing order
   * @throws InputException if {@code groups} is negative, or a value is outside its range
   */
  public static int[][] group(int groups, int[] values) {
    if (groups < 0) {
      throw new InputException("the number of nodes or groups is negative: " + groups);
    }
    int[] counts = new int[groups];
    for (int value : values) {
      if (value < 0 || value >= groups) {
        throw new InputException("node or group " + value + " is outside 0 to " + (groups - 1));
      }
      counts[value]++;
    }
    int[][] members = new int[groups][];
    for (int g = 0; g < groups; g++) {
      members[g] = new int[counts[g]];
    }
    for (int k = values.length - 1; k >= 0; k--) {
      members[values[k]][--counts[values[k]]] = k;
    }
    return members;
  }

  /** The number of nodes. */
  public final int nodes() {
    return out.length;
  }

  /** The number of arcs. */
  public final int arcs() {
    return tails.length;
  }

  /** The node that an arc leaves. */
  public final int tail(int arc) {
    return tails[arc];
  }

  /** The node that an arc enters. */
  public final int head(int arc) {
    return heads[arc];
  }

  /** The arcs that leave a node, in increasing order. */
  public final int[] out(int node) {
    return out[node];
  }

  /** The arcs that enter a node, in increasing order. */
  public final int[] in(int node) {
    return in[node];
  }

  /**
   * Orders the nodes so that every arc leads forwards, by Kahn's algorithm in O(nodes + arcs).
   *
   * @return all nodes if the graph is acyclic, and otherwise those that no cycle reaches
   */
  public final int[] topologicalOrder() {
    int[] waiting = new int[nodes()];
    Ints order = new Ints();
    for (int node = 0; node < nodes(); node++) {
      waiting[node] = in[node].length;
      if (waiting[node] == 0) {
        order.add(node);
      }
    }
    for (int k = 0; k < order.size(); k++) {
      for (int arc : out[order.get(k)]) {
        if (--waiting[heads[arc]] == 0) {
          order.add(heads[arc]);
        }
      }
    }
    return order.toArray();
  }

  /**
   * Finds a directed cycle.
   *
   * @return its arcs in order, or none if the graph is acyclic. The cycle is a shortest one through
   *     its first arc
   */
  public final int[] cycle() {
    if (topologicalOrder().length == nodes()) {
      return new int[0];
    }
    for (int arc = 0; arc < arcs(); arc++) {
      if (tails[arc] == heads[arc]) {
        return new int[] {arc};
      }
    }
    Graph<Integer, Integer> part =
        new KosarajuStrongConnectivityInspector<>(toJGraphT())
            .getStronglyConnectedComponents().stream()
                .filter(component -> component.vertexSet().size() > 1)
                .findFirst()
                .orElseThrow();
    int first = Collections.min(part.edgeSet());
    List<Integer> back =
        BFSShortestPath.findPathBetween(part, heads[first], tails[first]).getEdgeList();
    return IntStream.concat(IntStream.of(first), back.stream().mapToInt(Integer::intValue))
        .toArray();
  }

  /**
   * Copies the graph for JGraphT's algorithms. {@code AsWeightedGraph} can add weights by arc.
   *
   * @return a new, unweighted directed graph whose vertices are the numbers of the nodes and whose
   *     edges are the numbers of the arcs, both in increasing order
   */
  public final Graph<Integer, Integer> toJGraphT() {
    Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
    IntStream.range(0, nodes()).forEach(graph::addVertex);
    IntStream.range(0, arcs()).forEach(arc -> graph.addEdge(tails[arc], heads[arc], arc));
    return graph;
  }
}
