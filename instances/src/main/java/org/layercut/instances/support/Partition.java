package org.layercut.instances.support;

import java.util.stream.IntStream;

/** Disjoint sets of small integers, for hot loops. */
public final class Partition {
  private final int[] parent;

  public Partition(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  public int find(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Unites two sets under the name of the second, and says whether they were two. */
  public boolean join(int a, int b) {
    int first = find(a);
    int second = find(b);
    parent[first] = second;
    return first != second;
  }
}
