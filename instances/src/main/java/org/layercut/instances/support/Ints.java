package org.layercut.instances.support;

import java.util.Arrays;
import java.util.function.IntPredicate;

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

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
