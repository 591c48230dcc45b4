package org.layercut.separation.lifo;

import java.util.Arrays;
import org.layercut.instances.lifo.Requests;
import org.layercut.separation.graph.LayeredGraph;

/** The arcs of a TSPPDL instance, by number and by their ends. */
public final class Arcs {
  private final Requests requests;
  private final LayeredGraph graph;
  private final int[][] numbers;

  public Arcs(Requests requests, LayeredGraph graph) {
    this.requests = requests;
    this.graph = graph;
    numbers = new int[graph.nodes()][graph.nodes()];
    Arrays.stream(numbers).forEach(row -> Arrays.fill(row, -1));
    for (int arc = 0; arc < graph.arcs(); arc++) {
      numbers[graph.tail(arc)][graph.head(arc)] = arc;
    }
  }

  public Requests requests() {
    return requests;
  }

  public LayeredGraph graph() {
    return graph;
  }

  /** The paper's n. */
  public int count() {
    return requests.count();
  }

  /** The arc's number, or -1 if no route has it. */
  public int of(int tail, int head) {
    return numbers[tail][head];
  }
}
