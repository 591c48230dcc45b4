package org.layercut.model.backend;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.layercut.instances.support.Deadline;
import org.layercut.model.Program;
import org.layercut.separation.Row;

/**
 * An LP solved through MPSolver. That cannot delete rows, so it is rebuilt then and loses its
 * basis.
 */
final class MpSolverProgram implements LinearProgram {
  /** For each row and column. GLOP can cycle for ever where costs of 2e9 differ by a few units. */
  private static final int STEPS_PER_LINE = 200;

  private final String id;
  private final boolean tuned;
  private final MPSolverParameters parameters;
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<MPConstraint> constraints = new ArrayList<>();

  private final CtrlC guard;
  private MPSolver solver;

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
    solver = OrTools.create(id);
    guard = new CtrlC(id);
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

  @Override
  public void addColumns(double[] newCosts, double[] newLower, double[] newUpper, Sparse entries) {
    MPObjective goal = solver.objective();
    for (int j = 0; j < newCosts.length; j++) {
      MPVariable variable = solver.makeNumVar(newLower[j], newUpper[j], "");
      variables.add(variable);
      goal.setCoefficient(variable, newCosts[j]);
      for (int k = entries.starts()[j]; k < entries.starts()[j + 1]; k++) {
        constraints.get(entries.indices()[k]).setCoefficient(variable, entries.values()[k]);
      }
    }
    lower = DoubleStream.concat(Arrays.stream(lower), Arrays.stream(newLower)).toArray();
    upper = DoubleStream.concat(Arrays.stream(upper), Arrays.stream(newUpper)).toArray();
  }

  @Override
  public void addRows(List<Row> more) {

    more.forEach(row -> OrTools.addRow(solver, row, variables, constraints));
  }

  @Override
  public void deleteRows(int[] doomed) {
    Program program = Program.of(solver.exportModelToProto(), Deadline.none());
    solver.delete();
    solver = OrTools.create(id);
    variables.clear();
    constraints.clear();
    lower = new double[0];
    upper = new double[0];
    addColumns(program.costs(), program.lower(), program.upper(), Sparse.empty(program.size()));
    addRows(
        IntStream.range(0, program.rows().size())
            .filter(r -> Arrays.binarySearch(doomed, r) < 0)
            .mapToObj(program.rows()::get)
            .toList());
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
    if (variables.isEmpty()) {
      // CLP crashes on rows without any variable.
      duals = new double[constraints.size()];
      return constraints.stream().allMatch(row -> row.lb() <= 0 && row.ub() >= 0)
          ? Outcome.OPTIMAL
          : Outcome.INFEASIBLE;
    }
    if (id.equals("GLOP")) {
      setUpGlop();
    }
    MPSolver.ResultStatus status = OrTools.solve(solver, parameters, deadline, !id.equals("CLP"));
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      // With every variable bounded, an unbounded dual is the only thing that can be meant.
      boolean open =
          DoubleStream.concat(Arrays.stream(lower), Arrays.stream(upper))
              .anyMatch(Double::isInfinite);
      return switch (status) {
        case INFEASIBLE -> Outcome.INFEASIBLE;
        case UNBOUNDED -> open ? Outcome.UNBOUNDED : Outcome.INFEASIBLE;
        default -> Outcome.UNFINISHED;
      };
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
    guard.close();
  }

  private void setUpGlop() {
    String tuning = "use_preprocessing:false use_dual_simplex:true ";
    solver.setSolverSpecificParametersAsString(
        (tuned ? tuning : "")
            + "max_number_of_iterations:"
            + STEPS_PER_LINE * (variables.size() + constraints.size() + 10L));
  }
}
