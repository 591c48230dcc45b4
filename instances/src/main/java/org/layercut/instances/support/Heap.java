package org.layercut.instances.support;

import java.util.Arrays;

/** A binary heap of small integers by changeable keys, for hot loops. */
public final class Heap {
  private final int[] items;
  private final int[] places;
  private final double[] keys;
  private int size;

  public Heap(int capacity) {
    items = new int[capacity];
    places = new int[capacity];
    keys = new double[capacity];
    Arrays.fill(places, -1);
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Infinite if the heap is empty. */
  public double leastKey() {
    return size == 0 ? Double.POSITIVE_INFINITY : keys[items[0]];
  }

  /** Adds the item, or changes its key. */
  public void put(int item, double key) {
    keys[item] = key;
    int at = places[item] < 0 ? size++ : places[item];
    while (at > 0 && keys[items[(at - 1) / 2]] > key) {
      place(items[(at - 1) / 2], at);
      at = (at - 1) / 2;
    }
    sink(item, at);
  }

  public int poll() {
    int least = items[0];
    if (--size > 0) {
      sink(items[size], 0);
    }
    places[least] = -1;
    return least;
  }

  private void sink(int item, int from) {
    int at = from;
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && keys[items[child + 1]] < keys[items[child]] ? 1 : 0;
      if (keys[items[child]] >= keys[item]) {
        break;
      }
      place(items[child], at);
      at = child;
    }
    place(item, at);
  }

  private void place(int item, int at) {
    items[at] = item;
    places[item] = at;
  }
}
