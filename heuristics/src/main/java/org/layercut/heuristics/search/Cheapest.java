package org.layercut.heuristics.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;

/**
 * A restricted candidate list for {@link Grasp} and for randomised descents: it keeps the few
 * cheapest items added, to draw one from. An item is any long, such as a node or an encoded move.
 * Among equal costs the earlier item wins. Adding takes O(capacity) and allocates nothing.
 */
@Api
public final class Cheapest {
  private final long[] items;
  private final double[] costs;
  private int size;

  /**
   * Makes an empty list.
   *
   * @param capacity the most items to keep
   * @throws InputException if it is below 1
   */
  public Cheapest(int capacity) {
    if (capacity < 1) {
      throw new InputException("a candidate list needs a capacity of at least 1, not " + capacity);
    }
    items = new long[capacity];
    costs = new double[capacity];
  }

  /** Removes all items. */
  public void clear() {
    size = 0;
  }

  /** Whether there is no item to draw. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** The cost of the dearest item if the list is full, and otherwise infinity. */
  public double limit() {
    return size < items.length ? Double.POSITIVE_INFINITY : costs[size - 1];
  }

  /** Whether an item of this cost would be kept. Ask before an expensive test of feasibility. */
  public boolean wants(double cost) {
    return size < items.length || cost < costs[size - 1];
  }

  /**
   * Keeps an item if it is among the cheapest, and drops the dearest from a full list.
   *
   * @param item the candidate
   * @param cost its cost, not NaN
   */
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

  /** The items, cheapest first. Use the stream before the list changes. */
  public LongStream items() {
    return Arrays.stream(items, 0, size);
  }

  /**
   * Draws an item, each with the same probability, and leaves it in the list.
   *
   * @param random the source of randomness
   * @return the item
   * @throws IllegalArgumentException if the list is empty
   */
  public long draw(SplittableRandom random) {
    return items[random.nextInt(size)];
  }
}
