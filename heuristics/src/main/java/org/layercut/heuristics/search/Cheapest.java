package org.layercut.heuristics.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** A restricted candidate list: the few cheapest items offered, to draw one from. */
public final class Cheapest {
  private final long[] items;
  private final double[] costs;
  private int size;

  public Cheapest(int capacity) {
    items = new long[capacity];
    costs = new double[capacity];
  }

  public void clear() {
    size = 0;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** The cost from which an item is not wanted. */
  public double limit() {
    return size < items.length ? Double.POSITIVE_INFINITY : costs[size - 1];
  }

  public boolean wants(double cost) {
    return size < items.length || cost < costs[size - 1];
  }

  public void add(long item, double cost) {
    if (!wants(cost)) {
      return;
    }
    int at = size < items.length ? size++ : size - 1;
    for (; at > 0 && costs[at - 1] > cost; at--) {
      items[at] = items[at - 1];
      costs[at] = costs[at - 1];
    }
    items[at] = item;
    costs[at] = cost;
  }

  /** Cheapest first. */
  public LongStream items() {
    return Arrays.stream(items, 0, size);
  }

  public long draw(SplittableRandom random) {
    return items[random.nextInt(size)];
  }
}
