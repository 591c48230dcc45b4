package org.layercut.solver.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.support.Deadline;
import org.layercut.model.backend.Backend;
import org.layercut.model.backend.LinearProgram;
import org.layercut.model.backend.Sparse;
import org.layercut.separation.Row;

/**
 * The least total violation of an LP's rows. Its duals are Farkas multipliers, if there are any.
 *
 * @param point where the violation is least
 */
record PhaseOne(double[] point, double[] duals) {
  /** For an infeasible LP whose solver gives no ray. */
  static Optional<PhaseOne> of(WorkingLp lp, Backend backend, Deadline deadline) {
    return around(new double[lp.lower().length], 1, lp, backend, deadline);
  }

  /**
   * Solves for the distance from a centre, times a factor. The solver's tolerance shrinks by that
   * factor, as in a step of iterative refinement (Gleixner, Steffy and Wolter 2016).
   */
  static Optional<PhaseOne> around(
      double[] centre, double factor, WorkingLp original, Backend backend, Deadline deadline) {
    int n = centre.length;
    int size = n + 2 * original.rows().size();
    List<Row> rows = new ArrayList<>();
    for (Row row : original.rows()) {
      int slack = n + 2 * rows.size();
      int[] columns =
          IntStream.range(0, row.size() + 2)
              .map(k -> k < row.size() ? row.column(k) : slack + k - row.size())
              .toArray();
      double[] coefficients =
          IntStream.range(0, row.size() + 2)
              .mapToDouble(
                  k ->
                      k < row.size()
                          ? row.coefficient(k)
                          : k == row.size() ? row.scale() : -row.scale())
              .toArray();
      double activity = row.activity(centre);
      rows.add(
          new Row(
              row.family(),
              columns,
              coefficients,
              factor * (row.lower() - activity),
              factor * (row.upper() - activity)));
    }
    double[] costs = new double[size];
    double[] lower = new double[size];
    double[] upper = new double[size];
    Arrays.fill(costs, n, size, 1);
    Arrays.setAll(lower, j -> j < n ? factor * (original.lower()[j] - centre[j]) : 0);
    Arrays.setAll(
        upper, j -> j < n ? factor * (original.upper()[j] - centre[j]) : Double.POSITIVE_INFINITY);
    try (LinearProgram lp = backend.newLp()) {
      lp.addColumns(costs, lower, upper, Sparse.empty(size));
      lp.addRows(rows);
      if (lp.solve(Integer.MAX_VALUE, deadline) != LinearProgram.Outcome.OPTIMAL) {
        return Optional.empty();
      }
      double[] steps = lp.values();
      return Optional.of(
          new PhaseOne(
              IntStream.range(0, n).mapToDouble(j -> centre[j] + steps[j] / factor).toArray(),
              lp.duals()));
    }
  }
}
