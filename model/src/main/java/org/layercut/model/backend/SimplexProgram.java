package org.layercut.model.backend;

import java.util.Optional;

/** An LP whose basis can be read and set, and survives the deletion of rows and columns. */
public interface SimplexProgram extends LinearProgram {
  byte FREE = 0;
  byte BASIC = 1;
  byte AT_UPPER = 2;
  byte AT_LOWER = 3;

  void deleteColumns(int[] columns);

  /** The status of each column, then of each row. */
  byte[] basis();

  void setBasis(byte[] basis);

  /**
   * From now on, breaks ties among reduced costs from the first step, and not only once it stalls.
   */
  void perturbAtOnce();

  /** After an infeasible solve, row multipliers that may prove it, up to their sign. */
  Optional<double[]> ray();
}
