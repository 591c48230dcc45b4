package org.layercut.model.backend;

import org.layercut.instances.support.Deadline;
import org.layercut.model.Program;

/** One way to call a MIP solver. */
interface MipEngine extends AutoCloseable {
  MipSolver.Answer NOTHING = new MipSolver.Answer(new double[0], Double.NEGATIVE_INFINITY, false);

  /**
   * Solves until the deadline, and gives the solver's own bound.
   *
   * @param program that of the last call, perhaps with more rows at its end
   * @param gap the share between solution and bound at which to stop
   */
  MipSolver.Answer solve(Program program, double gap, Deadline deadline);

  /** See {@link MipSolver#improveOn}. */
  default void improveOn(double[] start, int patience) {}

  @Override
  default void close() {}
}
