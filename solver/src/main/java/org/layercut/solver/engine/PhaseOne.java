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
 * Finds Farkas multipliers for an infeasible LP whose solver gives none: the duals of the least
 * total violation.
 */
final class PhaseOne {
  private PhaseOne() {}

  static Optional<double[]> ray(WorkingLp infeasible, Backend backend, Deadline deadline) {
    int n = infeasible.lower().length;
    int size = n + 2 * infeasible.rows().size();
    double[] costs = new double[size];
    double[] upper = Arrays.copyOf(infeasible.upper(), size);
    List<Row> rows = new ArrayList<>();
    for (Row row : infeasible.rows()) {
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
      rows.add(new Row(row.family(), columns, coefficients, row.lower(), row.upper()));
    }
    Arrays.fill(costs, n, size, 1);
    Arrays.fill(upper, n, size, Double.POSITIVE_INFINITY);
    try (LinearProgram lp = backend.newLp()) {
      lp.addColumns(costs, Arrays.copyOf(infeasible.lower(), size), upper, Sparse.empty(size));
      lp.addRows(rows);
      if (lp.solve(Integer.MAX_VALUE, deadline) != LinearProgram.Outcome.OPTIMAL) {
        return Optional.empty();
      }
      return Optional.of(lp.duals());
    }
  }
}
