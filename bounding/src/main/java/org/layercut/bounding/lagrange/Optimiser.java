package org.layercut.bounding.lagrange;

import java.util.function.DoubleSupplier;
import org.layercut.instances.support.Deadline;

/** A way to maximise a {@link Dual}. The result is never worse than the start. */
public interface Optimiser {
  /**
   * When to stop.
   *
   * @param tolerance the gain still in sight, as a share of the value
   * @param cutoff a value that is enough
   */
  record Limits(int iterations, double tolerance, DoubleSupplier cutoff, Deadline deadline) {
    boolean allow(int iteration) {
      return iteration < iterations && !deadline.expired();
    }
  }

  /**
   * The best multipliers found; {@code converged} if the tolerance or the cutoff ended the search.
   */
  record Optimum(double[] multipliers, double value, int iterations, boolean converged) {}

  Optimum maximise(Dual dual, double[] start, Limits limits);
}
