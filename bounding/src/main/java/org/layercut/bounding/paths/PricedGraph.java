package org.layercut.bounding.paths;

import java.util.Arrays;
import org.layercut.instances.support.Bits;

/** A {@link StateGraph} with multipliers, as a guide. */
final class PricedGraph implements Guide {
  private final StateGraph graph;
  private final double[] prizes;
  private final double[] rest;
  private final long[] future;
  private final int words;

  PricedGraph(StateGraph graph, double[] prizes, double constant) {
    this.graph = graph;
    this.prizes = prizes;
    rest = new double[graph.nodes()];
    graph.rests(prizes, rest);
    Arrays.setAll(rest, v -> rest[v] + constant);
    words = Bits.words(prizes.length);
    future = new long[graph.nodes() * words];
    for (int v = graph.ends() - 1; v >= 0; v--) {
      for (int arc = graph.first()[v]; arc < graph.first()[v + 1]; arc++) {
        int head = graph.head()[arc];
        for (int w = 0; w < words; w++) {
          future[v * words + w] |= future[head * words + w];
        }
        future[v * words + (graph.item()[head] >>> 6)] |= 1L << graph.item()[head];
      }
    }
  }

  @Override
  public int heads(int step, int node, int[] into) {
    int count = graph.first()[node + 1] - graph.first()[node];
    System.arraycopy(graph.head(), graph.first()[node], into, 0, count);
    return count;
  }

  @Override
  public int site(int node) {
    return graph.site()[node];
  }

  @Override
  public double prize(int item) {
    return prizes[item];
  }

  @Override
  public double rest(int node) {
    return rest[node];
  }

  @Override
  public long future(int node, int word) {
    return future[node * words + word];
  }
}
