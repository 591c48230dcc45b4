package org.layercut.heuristics.search;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Neighbour lists. */
public final class Nearest {
  private Nearest() {}

  /** Up to {@code most} of the nodes, cheapest first. */
  public static int[] of(IntStream nodes, IntToDoubleFunction cost, int most) {
    Cheapest cheapest = new Cheapest(Math.max(1, most));
    nodes.forEach(node -> cheapest.add(node, cost.applyAsDouble(node)));
    return cheapest.items().limit(most).mapToInt(item -> (int) item).toArray();
  }
}
