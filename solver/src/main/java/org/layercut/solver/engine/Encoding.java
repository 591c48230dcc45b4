package org.layercut.solver.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.layercut.instances.InputException;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;

/** How a problem's solutions appear in a program. Its integer columns determine a solution. */
public interface Encoding {
  /** For a program that only gives a bound. */
  Encoding NONE =
      new Encoding() {
        @Override
        public Optional<Solution> decode(double[] point) {
          return Optional.empty();
        }

        @Override
        public int[] encode(Solution solution) {
          throw new InputException("this method cannot be audited");
        }
      };

  /** The candidate that a point with whole integer columns stands for; it may be infeasible. */
  Optional<Solution> decode(double[] point);

  /**
   * The integer columns of a feasible solution, each as often as its value; -1 for a part that has
   * no column.
   */
  int[] encode(Solution solution);

  /** A heuristic for one thread. It takes LP points, and reports what it finds to the run. */
  default Consumer<double[]> heuristic(long seed) {
    return point -> {};
  }

  /** Whether the integer columns are binary, and no solution's ones are among another's. */
  default boolean onesDetermine() {
    return true;
  }

  /**
   * Whether {@link #decode} needs the integer columns alone. If not, a candidate that fails the
   * checker proves nothing about them.
   */
  default boolean integersDecide() {
    return true;
  }

  /** Whether the continuous columns, too, can be whole at every solution. CP-SAT has no others. */
  default boolean allWhole() {
    return false;
  }

  /** The travel at a point, for a picture. */
  default List<Link> links(double[] point) {
    return List.of();
  }

  /** Among fractional columns, only those of the highest priority are branched on. */
  default int priority(int column) {
    return 0;
  }
}
