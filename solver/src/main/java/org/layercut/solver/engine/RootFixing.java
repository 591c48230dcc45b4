package org.layercut.solver.engine;

import java.util.Arrays;
import org.layercut.model.Program;

/**
 * The root's reduced costs, which fix more columns for the whole tree with each better solution.
 */
final class RootFixing {
  private final Program program;
  private final double[] against;
  private final boolean[] prefersUpper;

  RootFixing(Program program) {
    this.program = program;
    against = new double[program.size()];
    prefersUpper = new boolean[program.size()];
    Arrays.fill(against, Double.NEGATIVE_INFINITY);
  }

  /** Takes the duals of any LP at the root. Each column keeps its strongest evidence. */
  synchronized void learn(DualBound duals, WorkingLp lp) {
    for (int j = 0; j < against.length; j++) {
      if (program.integer()[j]
          && lp.lower()[j] < lp.upper()[j]
          && duals.valueAgainst(j) > against[j]) {
        against[j] = duals.valueAgainst(j);
        prefersUpper[j] = duals.reducedCost(j) < 0;
      }
    }
  }

  /** Narrows the bounds to what holds for every solution under the cutoff. */
  synchronized void apply(double cutoff, double[] lower, double[] upper, Audit audit) {
    for (int j = 0; j < against.length; j++) {
      if (against[j] >= cutoff && lower[j] < upper[j]) {
        double value = prefersUpper[j] ? upper[j] : lower[j];
        audit.checkFixing(j, value, lower, upper);
        lower[j] = value;
        upper[j] = value;
      }
    }
  }
}
