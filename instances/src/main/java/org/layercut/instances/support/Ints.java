package org.layercut.instances.support;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A growing list of primitive ints. */
public final class Ints {
  private int[] items = new int[16];
  private int size;

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  public int get(int index) {
    return items[index];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Keeps the items that pass, in order. */
  public void retain(IntPredicate test) {
    int kept = 0;
    for (int k = 0; k < size; k++) {
      if (test.test(items[k])) {
        items[kept++] = items[k];
      }
    }
    size = kept;
  }

  /** The items by rising key; equal ones keep their order. */
  public static int[] sortedBy(IntStream items, IntToDoubleFunction key) {
    return items
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(item -> item)
        .toArray();
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
