package org.layercut.bounding.lagrange;

import java.util.function.DoubleSupplier;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Deadline;

/** A way to maximise a {@link Dual}: {@link ProximalBundle} or {@link Subgradient}. */
@Api
public interface Optimiser {
  /**
   * When to stop; the first limit that is reached ends the search.
   *
   * @param iterations the most evaluations of the dual; the start is always evaluated
   * @param tolerance the remaining gain that is not worth pursuing, as a share of the value or of
   *     {@link Dual#scale}. It is an estimate and proves no distance to the maximum
   * @param cutoff a value that is enough, such as the cost of the best known solution; asked in
   *     each iteration
   * @param deadline polled in each iteration
   */
  record Limits(int iterations, double tolerance, DoubleSupplier cutoff, Deadline deadline) {
    /**
     * Checks the limits.
     *
     * @throws InputException if the iterations or the tolerance are negative, or the latter is NaN
     */
    public Limits {
      if (iterations < 0) {
        throw new InputException("the limit on iterations is negative: " + iterations);
      }
      if (Double.isNaN(tolerance) || tolerance < 0) {
        throw new InputException("the tolerance must be at least 0, not " + tolerance);
      }
    }

    /**
     * Limits with a tolerance of 1e-6, no cutoff and no deadline.
     *
     * @param iterations the most evaluations of the dual
     * @return the limits
     * @throws InputException if {@code iterations} is negative
     */
    public static Limits of(int iterations) {
      return new Limits(iterations, 1e-6, () -> Double.POSITIVE_INFINITY, Deadline.none());
    }

    boolean allow(int iteration) {
      return iteration < iterations && !deadline.expired();
    }
  }

  /**
   * The outcome of a search.
   *
   * @param multipliers the best ones found, which may be the array of the start
   * @param value the dual at those multipliers: a lower bound, whether or not the search converged
   * @param iterations the iterations used
   * @param converged whether the tolerance or the cutoff ended the search
   */
  record Optimum(double[] multipliers, double value, int iterations, boolean converged) {}

  /**
   * Maximises a dual.
   *
   * @param dual the function
   * @param start the first multipliers, such as all 0; the array is not changed
   * @param limits when to stop
   * @return the best multipliers found, which are never worse than the start
   * @throws InputException if the start or a subgradient has the wrong length, a multiplier of the
   *     start is not finite or has the wrong sign, the scale is not positive and finite, or a value
   *     is NaN or negative infinity
   */
  Optimum maximise(Dual dual, double[] start, Limits limits);
}
