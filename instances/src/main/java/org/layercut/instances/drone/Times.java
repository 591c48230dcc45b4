package org.layercut.instances.drone;

import org.layercut.instances.ForbiddenArcs;
import org.layercut.instances.support.Tables;

/**
 * Internal. A TSP-D instance as solvers see it. A forbidden arc takes longer than any tour. Nobody
 * writes to the arrays.
 *
 * @param range the longest sortie that is accepted
 * @param whole whether all times are whole numbers
 */
public record Times(
    double[][] truck, double[][] drone, boolean loops, double range, boolean whole) {
  public static Times of(DroneInstance instance) {
    int n = instance.size();
    double penalty = 2 * ForbiddenArcs.ceiling(instance);
    return new Times(
        Tables.of(n, n, (i, j) -> Math.min(instance.truckTime(i, j), penalty)),
        Tables.of(n, n, (i, j) -> Math.min(instance.droneTime(i, j), penalty)),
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
