package org.layercut.instances.support;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Dijkstra's shortest paths from a set of nodes, on arrays.
 *
 * @param last the arc by which each node is reached; -1 at the sources and where there is no path
 */
public record ShortestPaths(double[] distance, int[] last) {
  /**
   * Lengths must not be negative, and may be infinite. {@code backwards} follows arcs against their
   * direction.
   */
  public static ShortestPaths from(
      Digraph graph, int[] sources, IntToDoubleFunction length, boolean backwards) {
    double[] distance = new double[graph.nodes()];
    int[] last = new int[graph.nodes()];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    Arrays.fill(last, -1);
    Heap heap = new Heap(graph.nodes());
    for (int source : sources) {
      distance[source] = 0;
      heap.put(source, 0);
    }
    while (!heap.isEmpty()) {
      int node = heap.poll();
      for (int arc : backwards ? graph.in(node) : graph.out(node)) {
        int other = backwards ? graph.tail(arc) : graph.head(arc);
        double value = distance[node] + length.applyAsDouble(arc);
        if (value < distance[other]) {
          distance[other] = value;
          last[other] = arc;
          heap.put(other, value);
        }
      }
    }
    return new ShortestPaths(distance, last);
  }

  /** Of forward paths: the arcs from a node back to its source. */
  public int[] arcsTo(Digraph graph, int node) {
    return IntStream.iterate(last[node], arc -> arc >= 0, arc -> last[graph.tail(arc)]).toArray();
  }
}
