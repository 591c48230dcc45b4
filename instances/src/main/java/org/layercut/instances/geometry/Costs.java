package org.layercut.instances.geometry;

/** Travel costs between nodes numbered from 0. */
public interface Costs {
  int size();

  double between(int from, int to);

  boolean integral();

  /** No cost is larger in magnitude. */
  double magnitude();
}
