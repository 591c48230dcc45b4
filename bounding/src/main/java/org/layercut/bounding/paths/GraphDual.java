package org.layercut.bounding.paths;

import java.util.Arrays;

/** The {@link PathDual} over the paths of a {@link StateGraph}. */
public class GraphDual extends PathDual {
  private final StateGraph graph;
  private final double[] rest;

  public GraphDual(StateGraph graph, int items, double largestCost, double typical) {
    super(items, largestCost, typical);
    this.graph = graph;
    rest = new double[graph.nodes()];
  }

  /** Hears of the sites of each shortest path. */
  protected void walked(int[] sites) {}

  @Override
  protected final Priced shortest(double[] prizes) {
    graph.rests(prizes, rest);
    if (rest[0] == Double.POSITIVE_INFINITY) {
      return new Priced(rest[0], new int[0]);
    }
    int[] path = graph.shortest(rest);
    walked(Arrays.stream(path).map(v -> graph.site()[v]).toArray());
    return new Priced(rest[0], Arrays.stream(path).map(v -> graph.item()[v]).toArray());
  }
}
