package org.layercut.solver.engine;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.instances.InputException;
import org.layercut.instances.Solution;
import org.layercut.instances.support.Decimals;
import org.layercut.model.Program;
import org.layercut.model.backend.Backend;
import org.layercut.separation.Row;
import org.layercut.solver.AuditFailure;
import org.layercut.solver.Run;

/**
 * Follows one feasible solution through a run, and names the first step that wrongly removes it.
 */
final class Audit {
  private static final double TOLERANCE = 1e-5;
  private static final int TERMS_SHOWN = 8;

  private final Program program;
  private final Run run;

  /** The solution in all columns; empty if nothing is audited. */
  private final double[] point;

  private final double cost;

  Audit(Task task, Run run) {
    program = task.program();
    this.run = run;
    point = run.audited().map(solution -> complete(task, solution, run)).orElse(new double[0]);
    cost = run.audited().map(solution -> run.check(solution).cost()).orElse(0.0);
    if (isOn()) {
      run.statistics().put("audit", "passed");
    }
  }

  boolean isOn() {
    return point.length > 0;
  }

  void checkCut(Row cut) {
    if (isOn() && cut.violation(point) > TOLERANCE) {
      throw new AuditFailure(
          "a cut of family "
              + cut.family()
              + " removes the solution: "
              + describe(program, cut, point));
    }
  }

  /** A bound on a part of the tree that holds the solution must not pass its cost. */
  void checkBound(double bound, WorkingLp lp) {
    if (bound > cost + 1e-9 * Math.abs(cost) && within(lp.lower(), lp.upper())) {
      throw new AuditFailure(
          "pruning would remove the solution: it costs "
              + Decimals.exact(cost)
              + ", but its node has the bound "
              + Decimals.exact(bound));
    }
  }

  /** Call before a column is fixed. Only a solution no better than the incumbent may go. */
  void checkFixing(int column, double value, double[] lower, double[] upper) {
    if (isOn() && cost < run.cutoff() && point[column] != value && within(lower, upper)) {
      throw new AuditFailure(
          "fixing "
              + program.names()[column]
              + " to "
              + Decimals.exact(value)
              + " by its reduced cost removes the solution");
    }
  }

  private boolean within(double[] lower, double[] upper) {
    return isOn()
        && IntStream.range(0, point.length)
            .allMatch(j -> !program.integer()[j] || (lower[j] <= point[j] && point[j] <= upper[j]));
  }

  /** Lets the LP find the continuous columns. */
  private static double[] complete(Task task, Solution solution, Run run) {
    if (task.encoding().encode(solution).isEmpty()) {
      throw new InputException("this method cannot be audited");
    }
    Program program = task.program();
    double[] whole =
        task.encode(solution)
            .orElseThrow(
                () -> new AuditFailure("preprocessing removes a variable that the solution needs"));
    for (Row row : program.rows()) {
      if (IntStream.range(0, row.size()).allMatch(k -> program.integer()[row.column(k)])
          && row.violation(whole) > TOLERANCE) {
        throw new AuditFailure(
            "the row " + row.family() + " removes the solution: " + describe(program, row, whole));
      }
    }
    try (Relaxation relaxation = new Relaxation(program, Backend.CLP, run, run.deadline())) {
      IntStream.range(0, program.size())
          .filter(j -> program.integer()[j])
          .forEach(j -> relaxation.lp().setBounds(j, whole[j], whole[j]));
      if (relaxation.solve(Double.POSITIVE_INFINITY) != Relaxation.Outcome.SOLVED) {
        run.deadline().check();
        throw new AuditFailure(
            "the model's rows remove the solution: no values of the continuous variables fit it");
      }
      return IntStream.range(0, program.size())
          .mapToDouble(j -> program.integer()[j] ? whole[j] : relaxation.point()[j])
          .toArray();
    }
  }

  private static String describe(Program program, Row row, double[] point) {
    String terms =
        IntStream.range(0, Math.min(TERMS_SHOWN, row.size()))
            .mapToObj(
                k ->
                    (row.coefficient(k) == 1 ? "" : Decimals.exact(row.coefficient(k)) + " ")
                        + program.names()[row.column(k)])
            .collect(Collectors.joining(" + "));
    double activity = row.activity(point);
    return terms
        + (row.size() > TERMS_SHOWN ? " + ..." : "")
        + " is "
        + Decimals.fixed(activity, 3)
        + (activity < row.lower()
            ? ", under " + Decimals.exact(row.lower())
            : ", over " + Decimals.exact(row.upper()));
  }
}
