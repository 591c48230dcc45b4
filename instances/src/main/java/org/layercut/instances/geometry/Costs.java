package org.layercut.instances.geometry;

import org.layercut.instances.support.MemoryBudget;
import org.layercut.instances.support.Tables;

/** Travel costs between nodes numbered from 0. */
public interface Costs {
  int size();

  double between(int from, int to);

  boolean integral();

  /** How many costs are infinite. */
  default long forbiddenArcs() {
    return 0;
  }

  /** No finite cost is larger in magnitude. */
  double magnitude();

  /** The costs among these nodes, numbered in this order. */
  Costs select(int[] nodes);

  /** A fresh matrix by tail and head. */
  default double[][] matrix() {
    MemoryBudget.require(
        "a matrix of " + size() + " nodes", (double) size() * size() * Double.BYTES);
    return Tables.of(size(), size(), this::between);
  }
}
