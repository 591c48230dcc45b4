package org.layercut.model.backend;

import java.util.List;
import org.layercut.instances.support.Deadline;
import org.layercut.separation.Row;

/**
 * An LP that is solved again and again after small changes. Its answers are checked, not trusted.
 */
public interface LinearProgram extends AutoCloseable {
  /** How a solve ended. */
  enum Outcome {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    UNFINISHED
  }

  /** Appends columns; {@code entries} are their coefficients in the present rows. */
  void addColumns(double[] costs, double[] lower, double[] upper, Sparse entries);

  void addRows(List<Row> rows);

  /** Removes rows, given in increasing order. The others keep their order. */
  void deleteRows(int[] rows);

  void setBounds(double[] lower, double[] upper);

  /** Solves from the last basis. A solver that cannot count iterations ignores the limit. */
  Outcome solve(int iterationLimit, Deadline deadline);

  double objective();

  double[] values();

  double[] duals();

  /** Simplex iterations of all solves so far. */
  long iterations();

  @Override
  void close();
}
