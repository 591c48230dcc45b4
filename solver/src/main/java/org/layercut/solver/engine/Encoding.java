package org.layercut.solver.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.layercut.instances.Solution;

/**
 * How a problem's solutions appear in a program, whose integer columns are binary. The integer
 * columns at 1 determine a solution, and no solution's columns are among another's.
 */
public interface Encoding {
  /** The candidate that a point with whole integer columns stands for; it may be infeasible. */
  Optional<Solution> decode(double[] point);

  /** The integer columns that are 1 in a feasible solution; -1 for a part that has no column. */
  int[] encode(Solution solution);

  /** A heuristic for one thread. It takes LP points, and reports what it finds to the run. */
  Consumer<double[]> heuristic(long seed);

  /** The travel at a point, for a picture. */
  default List<Link> links(double[] point) {
    return List.of();
  }

  /** Among fractional columns, only those of the highest priority are branched on. */
  default int priority(int column) {
    return 0;
  }
}
