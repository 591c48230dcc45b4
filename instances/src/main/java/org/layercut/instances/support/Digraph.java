package org.layercut.instances.support;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DirectedPseudograph;

/**
 * An immutable directed graph in arrays, for hot loops. Callers must not write to the arrays it
 * hands out.
 */
public class Digraph {
  private final int[] tails;
  private final int[] heads;
  private final int[][] out;
  private final int[][] in;

  public Digraph(int nodes, int[] tails, int[] heads) {
    this.tails = tails;
    this.heads = heads;
    out = group(nodes, tails);
    in = group(nodes, heads);
  }

  /** For each value below {@code groups}, the indices at which it stands. */
  public static int[][] group(int groups, int[] values) {
    int[] counts = new int[groups];
    for (int value : values) {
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

  public final int nodes() {
    return out.length;
  }

  public final int arcs() {
    return tails.length;
  }

  public final int tail(int arc) {
    return tails[arc];
  }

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

  /** Kahn's order. It lacks the nodes on and behind cycles. */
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

  /** The arcs of a short cycle, in order; none if the graph is acyclic. Loops are not allowed. */
  public final int[] cycle() {
    if (topologicalOrder().length == nodes()) {
      return new int[0];
    }
    Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
    IntStream.range(0, nodes()).forEach(graph::addVertex);
    IntStream.range(0, arcs()).forEach(arc -> graph.addEdge(tails[arc], heads[arc], arc));
    Graph<Integer, Integer> part =
        new KosarajuStrongConnectivityInspector<>(graph)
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
}
