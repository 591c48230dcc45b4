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
import org.layercut.model.Program;
import org.layercut.separation.Row;

/** A MIP solver called through MPSolver. That cannot interrupt CBC or HiGHS. */
final class MpSolverMip implements MipEngine {
  /** SCIP completes any start, and spends its time on solutions, since no proof is wanted. */
  private static final String IMPROVING =
      """
      heuristics/completesol/maxunknownrate = 1
      presolving/maxrestarts = 0
      heuristics/rins/freq = 10
      heuristics/rins/nwaitingnodes = 0
      heuristics/rins/nodesofs = 100
      separating/maxroundsroot = 0
      separating/maxrounds = 0
      branching/pscost/priority = 100000
      """;

  private final Backend backend;

  private final MPSolver solver;
  private final MPSolverParameters parameters;
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<MPConstraint> constraints = new ArrayList<>();
  private final String scipSettings;
  private final String highsSettings;
  private double[] start = new double[0];

  MpSolverMip(Backend backend, Program program, int threads, int seed) {
    this.backend = backend;
    solver = OrTools.create(backend.mipId());

    parameters = new MPSolverParameters();
    MPObjective objective = solver.objective();
    for (int j = 0; j < program.size(); j++) {
      // CP-SAT has only whole variables; callers keep other models from it.
      variables.add(
          solver.makeVar(
              program.lower()[j],
              program.upper()[j],
              program.integer()[j] || backend == Backend.CP_SAT,
              ""));
      objective.setCoefficient(variables.get(j), program.costs()[j]);
    }
    scipSettings = "misc/catchctrlc = FALSE\nrandomization/randomseedshift = " + seed + "\n";
    switch (backend) {
      case CP_SAT ->
          solver.setSolverSpecificParametersAsString(
              "catch_sigint_signal:false absolute_gap_limit:0 mip_max_bound:1e15 random_seed:"
                  + seed
                  + " num_workers:"
                  + (threads == 1 ? 1 : Math.max(8, threads)));
      case SCIP -> solver.setSolverSpecificParametersAsString(scipSettings);
      default -> {}
    }
    highsSettings = "mip_abs_gap=0\noutput_flag=false\nrandom_seed=" + seed + "\nmip_rel_gap=";
    if (backend.compareTo(Backend.GUROBI) >= 0) {
      solver.setNumThreads(threads);
    }
  }

  @Override
  public void improveOn(double[] start, int patience) {
    if (backend == Backend.SCIP) {
      this.start = start;
      solver.setSolverSpecificParametersAsString(
          scipSettings + IMPROVING + "limits/stallnodes = " + patience);
    }
  }

  @Override
  public MipSolver.Answer solve(Program program, double gap, Deadline deadline) {
    List<Row> fresh = program.rows().subList(constraints.size(), program.rows().size());
    if (backend == Backend.SCIP) {
      addInOrder(fresh);
      int[] given = IntStream.range(0, start.length).filter(j -> !Double.isNaN(start[j])).toArray();
      solver.setHint(
          Arrays.stream(given).mapToObj(variables::get).toArray(MPVariable[]::new),
          Arrays.stream(given).mapToDouble(j -> start[j]).toArray());
    } else {
      fresh.forEach(row -> OrTools.addRow(solver, row, variables, constraints));
    }
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
    if (backend == Backend.HIGHS) {
      // It ignores MPSolver's gap.
      solver.setSolverSpecificParametersAsString(highsSettings + gap);
    }
    MPSolver.ResultStatus status =
        OrTools.solve(
            solver, parameters, deadline, backend != Backend.CBC && backend != Backend.HIGHS);
    boolean optimal = status == MPSolver.ResultStatus.OPTIMAL;
    if (!optimal && status != MPSolver.ResultStatus.FEASIBLE) {
      return NOTHING;
    }
    // MPSolver gives HiGHS' objective as its bound.
    double bound =
        backend == Backend.HIGHS ? Double.NEGATIVE_INFINITY : solver.objective().bestBound();
    return new MipSolver.Answer(
        variables.stream().mapToDouble(MPVariable::solutionValue).toArray(),
        optimal && gap == 0 ? solver.objective().value() : bound,
        optimal);
  }

  /**
   * MPSolver hands a new row's terms to SCIP in the order of their addresses, and then no run could
   * be repeated. A row that SCIP already has takes them one by one. So the rows go over empty, in a
   * solve that a contradiction ends at once.
   */
  private void addInOrder(List<Row> rows) {
    int first = constraints.size();
    rows.forEach(row -> constraints.add(solver.makeConstraint(row.lower(), row.upper())));
    MPConstraint contradiction = solver.makeConstraint(1, 1);
    solver.setTimeLimit(0);
    solver.solve(parameters);
    contradiction.setBounds(0, 0);
    for (int r = 0; r < rows.size(); r++) {
      OrTools.fill(constraints.get(first + r), rows.get(r), variables);
    }
  }

  @Override
  public void close() {
    solver.delete();
    parameters.delete();
  }
}
