package org.layercut.solver.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.layercut.model.Program;
import org.layercut.separation.Row;

/**
 * Finite bounds for the columns that lack one. A safe bound multiplies the round-off in each
 * reduced cost by its column's range, so that has to be finite. The rows may imply a range, and so
 * may a ceiling on the objective.
 */
final class OpenEnds {
  /** Ranges only have to be finite, so they are widened by far more than any round-off. */
  private static final double MARGIN = 1e-6;

  /** An assumed range reaches this many times as far as the column's value. */
  private static final double ASSUMED = 1e3;

  /** Bounds of all columns. */
  record Box(double[] lower, double[] upper) {}

  private final Program program;
  private final int[] columns;
  private final List<Row> rows;

  OpenEnds(Program program) {
    this.program = program;
    columns = IntStream.range(0, program.size()).filter(program::isOpenEnded).toArray();
    rows =
        columns.length == 0
            ? List.of()
            : program.rows().stream()
                .filter(
                    row ->
                        IntStream.range(0, row.size())
                            .map(row::column)
                            .anyMatch(program::isOpenEnded))
                .toList();
  }

  boolean isEmpty() {
    return columns.length == 0;
  }

  /** What holds for all points within these bounds whose objective is at most the ceiling. */
  Box implied(double[] lower, double[] upper, double ceiling) {
    if (isEmpty()) {
      return new Box(lower, upper);
    }
    Box box = new Box(lower.clone(), upper.clone());
    Row objective =
        new Row(
            "cost",
            IntStream.range(0, program.size()).toArray(),
            program.costs(),
            Double.NEGATIVE_INFINITY,
            ceiling);
    for (boolean more = true; more; ) {
      more = narrow(box, objective, 1);
      for (Row row : rows) {
        more |= narrow(box, row, 1);
        more |= narrow(box, row, -1);
      }
    }
    return box;
  }

  /**
   * Closes the ranges that are still open, far from a point. Returns the name of a column that
   * needed it.
   */
  String assume(Box box, double[] point, DualBound duals) {
    String name = "";
    for (int j : columns) {
      double reach = ASSUMED * (1 + Math.abs(point[j]));
      if (Double.isInfinite(box.upper[j] - box.lower[j])
          && (name.isEmpty() || duals.safeReducedCost(j) != 0)) {
        name = program.names()[j];
      }
      box.lower[j] = Double.isFinite(box.lower[j]) ? box.lower[j] : -reach;
      box.upper[j] = Double.isFinite(box.upper[j]) ? box.upper[j] : reach;
    }
    return name;
  }

  /**
   * Uses one side of a row, as "sign times the terms is at most ...". Says whether a bound became
   * finite.
   */
  private static boolean narrow(Box box, Row row, int sign) {
    double room = sign > 0 ? row.upper() : -row.lower();
    if (Double.isInfinite(room)) {
      return false;
    }
    double size = Math.abs(room);
    int endless = 0;
    for (int k = 0; k < row.size(); k++) {
      double term = least(box, row, k, sign);
      if (Double.isInfinite(term)) {
        endless++;
      } else {
        room -= term;
        size += Math.abs(term);
      }
    }
    boolean closed = false;
    for (int k = 0; k < row.size() && endless <= 1; k++) {
      double coefficient = sign * row.coefficient(k);
      double own = least(box, row, k, sign);
      double[] far = coefficient > 0 ? box.upper : box.lower;
      if (coefficient != 0
          && Double.isInfinite(far[row.column(k)])
          && (endless == 0 || Double.isInfinite(own))) {
        far[row.column(k)] = (room + MARGIN * size + (endless == 0 ? own : 0)) / coefficient;
        closed |= Double.isFinite(far[row.column(k)]);
      }
    }
    return closed;
  }

  private static double least(Box box, Row row, int k, int sign) {
    return DualBound.least(
        sign * row.coefficient(k), box.lower[row.column(k)], box.upper[row.column(k)]);
  }
}
