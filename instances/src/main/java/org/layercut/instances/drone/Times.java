package org.layercut.instances.drone;

import org.layercut.instances.support.Tables;

/**
 * Internal. A TSP-D instance as solvers see it. Nobody writes to the arrays.
 *
 * @param range the longest sortie that is accepted
 * @param whole whether all times are whole numbers
 */
public record Times(
    double[][] truck, double[][] drone, boolean loops, double range, boolean whole) {
  public static Times of(DroneInstance instance) {
    int n = instance.size();
    return new Times(
        Tables.of(n, n, instance::truckTime),
        Tables.of(n, n, instance::droneTime),
        instance.loops(),
        instance.limit(),
        instance.hasIntegerCosts());
  }

  /** The number of nodes, with the depot. */
  public int size() {
    return truck.length;
  }

  public boolean hasRange() {
    return Double.isFinite(range);
  }

  /** No truck arc with its waiting, and no loop, takes longer. */
  public double longestStep() {
    return Math.max(Tables.magnitude(truck), 2 * Tables.magnitude(drone));
  }
}
