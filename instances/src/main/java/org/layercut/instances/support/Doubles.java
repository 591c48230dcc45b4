package org.layercut.instances.support;

import java.util.Arrays;

/** A growing list of primitive doubles. */
public final class Doubles {
  private double[] items = new double[16];
  private int size;

  public void add(double item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  public double get(int index) {
    return items[index];
  }

  public int size() {
    return size;
  }

  public double[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
