package org.layercut.model.backend;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.instances.support.Deadline;
import org.layercut.separation.Row;

/**
 * An LP solved through MPSolver. That cannot delete rows, so it is rebuilt then and loses its
 * basis.
 */
final class MpSolverProgram implements LinearProgram {
  private final String id;
  private final boolean tuned;
  private final MPSolverParameters parameters;
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<MPConstraint> constraints = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private MPSolver solver;
  private double[] costs = new double[0];
  private double[] lower = new double[0];
  private double[] upper = new double[0];

  // Any change to the model zeroes MPSolver's solution, so it is copied out at once.
  private double[] values = new double[0];
  private double[] duals = new double[0];
  private double objective;
  private long iterations;

  MpSolverProgram(String id, boolean tuned) {
    this.id = id;
    this.tuned = tuned;
    solver = create(id, tuned);
    parameters = new MPSolverParameters();
    if (tuned && (id.equals("CLP") || id.equals("GLOP"))) {
      parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.PRESOLVE,
          MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
      parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.LP_ALGORITHM,
          MPSolverParameters.LpAlgorithmValues.DUAL.swigValue());
    }
  }

  /** All columns have to come at once, before the rows. */
  @Override
  public void addColumns(double[] newCosts, double[] newLower, double[] newUpper, Sparse entries) {
    if (!variables.isEmpty() || !rows.isEmpty()) {
      throw new IllegalStateException("columns come first");
    }
    costs = newCosts;
    lower = newLower.clone();
    upper = newUpper.clone();
    MPObjective goal = solver.objective();
    for (int j = 0; j < costs.length; j++) {
      variables.add(solver.makeNumVar(lower[j], upper[j], ""));
      goal.setCoefficient(variables.get(j), costs[j]);
    }
  }

  @Override
  public void addRows(List<Row> more) {
    rows.addAll(more);
    more.forEach(row -> OrTools.addRow(solver, row, variables, constraints));
  }

  @Override
  public void deleteRows(int[] doomed) {
    List<Row> kept =
        IntStream.range(0, rows.size())
            .filter(r -> Arrays.binarySearch(doomed, r) < 0)
            .mapToObj(rows::get)
            .toList();
    solver.delete();
    solver = create(id, tuned);
    variables.clear();
    constraints.clear();
    rows.clear();
    addColumns(costs, lower, upper, Sparse.empty(costs.length));
    addRows(kept);
  }

  @Override
  public void setBounds(double[] newLower, double[] newUpper) {
    for (int j = 0; j < lower.length; j++) {
      if (lower[j] != newLower[j] || upper[j] != newUpper[j]) {
        lower[j] = newLower[j];
        upper[j] = newUpper[j];
        variables.get(j).setBounds(lower[j], upper[j]);
      }
    }
  }

  @Override
  public Outcome solve(int iterationLimit, Deadline deadline) {
    MPSolver.ResultStatus status = OrTools.solve(solver, parameters, deadline, false);
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      // With every variable bounded, an unbounded dual is the only thing that can be meant.
      boolean infeasible =
          status == MPSolver.ResultStatus.INFEASIBLE || status == MPSolver.ResultStatus.UNBOUNDED;
      return infeasible ? Outcome.INFEASIBLE : Outcome.UNFINISHED;
    }
    values = variables.stream().mapToDouble(MPVariable::solutionValue).toArray();
    duals = constraints.stream().mapToDouble(MPConstraint::dualValue).toArray();
    objective = solver.objective().value();
    iterations += Math.max(0, solver.iterations());
    return Outcome.OPTIMAL;
  }

  @Override
  public double objective() {
    return objective;
  }

  @Override
  public double[] values() {
    return values;
  }

  @Override
  public double[] duals() {
    return duals;
  }

  @Override
  public long iterations() {
    return iterations;
  }

  @Override
  public void close() {
    solver.delete();
    parameters.delete();
  }

  private static MPSolver create(String id, boolean tuned) {
    MPSolver solver = OrTools.create(id);
    if (tuned && id.equals("GLOP")) {
      solver.setSolverSpecificParametersAsString("use_preprocessing:false use_dual_simplex:true");
    }
    return solver;
  }
}
