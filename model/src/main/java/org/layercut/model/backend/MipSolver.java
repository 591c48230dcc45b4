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

/** A program in a whole MIP solver, to be solved again after cuts are added. */
public final class MipSolver implements AutoCloseable {
  /**
   * What the solver says, in the program's own costs.
   *
   * @param values its best solution; empty without one
   * @param bound its lower bound, less a margin for its tolerances
   */
  public record Answer(double[] values, double bound, boolean finished) {}

  /** These solvers compare within tolerances, so their bounds are lowered by this share. */
  private static final double MARGIN = 1e-7;

  /** CBC prunes whatever is not better by this much. */
  private static final double CBC_INCREMENT = 1e-5;

  /**
   * With loads of 1e8 SCIP calls routes optimal that are not, so past this no bound is believed.
   */
  private static final double LARGEST_TRUSTED_COEFFICIENT = 1e4;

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
  private final double scale;
  private final double largestCost;
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<MPConstraint> constraints = new ArrayList<>();
  private final String scipSettings;
  private boolean trusted = true;
  private boolean exact = true;

  public MipSolver(Backend backend, Program program, int threads, long seed) {
    this.backend = backend;
    solver = OrTools.create(backend.mipId());
    parameters = new MPSolverParameters();
    // The default gap of 1e-4 would make OPTIMAL no proof.
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    scale = program.costScale();
    largestCost = Arrays.stream(program.costs()).map(Math::abs).max().orElse(0);
    MPObjective objective = solver.objective();
    for (int j = 0; j < program.size(); j++) {
      // CP-SAT has only whole variables; callers keep other models from it.
      variables.add(
          solver.makeVar(
              program.lower()[j],
              program.upper()[j],
              program.integer()[j] || backend == Backend.CP_SAT,
              ""));
      objective.setCoefficient(variables.get(j), scale * program.costs()[j]);
    }
    add(program.rows());
    int smallSeed = (int) (seed & Integer.MAX_VALUE);
    scipSettings = "misc/catchctrlc = FALSE\nrandomization/randomseedshift = " + smallSeed;
    switch (backend) {
      case CP_SAT ->
          solver.setSolverSpecificParametersAsString(
              "catch_sigint_signal:false absolute_gap_limit:0 mip_max_bound:1e15 random_seed:"
                  + smallSeed
                  + " num_workers:"
                  + (threads == 1 ? 1 : Math.max(8, threads)));
      case SCIP -> solver.setSolverSpecificParametersAsString(scipSettings);
      case HIGHS -> {
        NativeOutput.divert();
        solver.setSolverSpecificParametersAsString(
            "mip_rel_gap=0\nmip_abs_gap=0\noutput_flag=false\nrandom_seed=" + smallSeed);
      }
      case CBC -> {}
      default -> solver.setNumThreads(threads);
    }
  }

  public void add(List<Row> rows) {
    trusted &= rows.stream().allMatch(MipSolver::isTrusted);
    rows.forEach(row -> OrTools.addRow(solver, row, variables, constraints));
  }

  /** Whether a row's coefficients are small enough for the solvers' bounds to be believed. */
  public static boolean isTrusted(Row row) {
    return row.scale() <= LARGEST_TRUSTED_COEFFICIENT;
  }

  /** Lets a heuristic stop at this share between solution and bound. */
  public void allowGap(double gap) {
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
    exact = gap == 0;
  }

  /**
   * Starts from a solution, and gives up after so many nodes without a better one. Only SCIP does
   * either.
   *
   * @param start by column; NaN where the solver is to complete it
   */
  public void improveOn(double[] start, int patience) {
    if (backend == Backend.SCIP) {
      int[] given = IntStream.range(0, start.length).filter(j -> !Double.isNaN(start[j])).toArray();
      solver.setHint(
          Arrays.stream(given).mapToObj(variables::get).toArray(MPVariable[]::new),
          Arrays.stream(given).mapToDouble(j -> start[j]).toArray());
      solver.setSolverSpecificParametersAsString(
          scipSettings + IMPROVING + "limits/stallnodes = " + patience);
    }
  }

  public Answer solve(Deadline deadline) {
    MPSolver.ResultStatus status =
        OrTools.solve(
            solver, parameters, deadline, backend != Backend.CBC && backend != Backend.HIGHS);
    boolean optimal = status == MPSolver.ResultStatus.OPTIMAL;
    if (optimal || status == MPSolver.ResultStatus.FEASIBLE) {
      double claimed =
          optimal && exact ? solver.objective().value() : solver.objective().bestBound();
      double bound = (claimed - (backend == Backend.CBC ? CBC_INCREMENT : 0)) / scale;
      return new Answer(
          variables.stream().mapToDouble(MPVariable::solutionValue).toArray(),
          // At its time limit HiGHS may give its objective as its bound.
          trusted && (optimal || backend != Backend.HIGHS)
              ? bound - MARGIN * Math.max(Math.abs(bound), largestCost)
              : Double.NEGATIVE_INFINITY,
          optimal);
    }
    return new Answer(new double[0], Double.NEGATIVE_INFINITY, false);
  }

  @Override
  public void close() {
    solver.delete();
    parameters.delete();
  }
}
