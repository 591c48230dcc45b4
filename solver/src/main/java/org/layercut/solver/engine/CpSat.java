package org.layercut.solver.engine;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.SatParameters;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.model.backend.OrTools;
import org.layercut.solver.Run;

/**
 * Runs a CP-SAT model for a run. Its costs are whole: real ones are scaled and rounded down, so
 * that bounds stay valid.
 */
public final class CpSat {
  /**
   * CP-SAT runs its full portfolio from eight workers on, and is far weaker with fewer, even on two
   * cores.
   */
  private static final int WORKERS = 8;

  private static final int COST_BITS = 40;
  private static final int VARIABLE_BITS = 30;
  private static final int BYTES_PER_LITERAL = 8000;

  private CpSat() {}

  /** An empty model, once it is clear that one with so many literals fits. */
  public static CpModel model(double literals) {
    MemoryBudget.require(
        "a CP-SAT model with " + Decimals.exact(literals) + " literals",
        literals * BYTES_PER_LITERAL);
    OrTools.load();
    return new CpModel();
  }

  /**
   * The power of two that turns costs up to {@code largest} into whole numbers of about 40 bits.
   */
  public static double scale(boolean whole, double largest) {
    return whole || largest == 0
        ? 1
        : Math.scalb(1.0, Math.min(500, COST_BITS - Math.getExponent(largest)));
  }

  /**
   * The same for a model whose variables hold sums of costs up to {@code largest}. With numbers
   * from 2^32 on in its rows, CP-SAT 9.15 calls feasible models infeasible, so whole costs may be
   * scaled down too.
   */
  public static double scaleForVariables(boolean whole, double largest) {
    return largest == 0 || (whole && largest < Math.scalb(1.0, VARIABLE_BITS))
        ? 1
        : Math.scalb(1.0, Math.min(500, VARIABLE_BITS - 1 - Math.getExponent(largest)));
  }

  /**
   * {@code found} gets the values of each solution, and reports it to the run. Says whether the
   * solver got to the end.
   */
  public static boolean solve(
      CpModel model, double scale, Consumer<ToLongFunction<IntVar>> found, Run run) {
    return solve(model, scale, SatParameters.getDefaultInstance(), found, run);
  }

  /** The same with parameters that suit the model. */
  public static boolean solve(
      CpModel model,
      double scale,
      SatParameters tuning,
      Consumer<ToLongFunction<IntVar>> found,
      Run run) {
    CpSolver solver = new CpSolver();
    int threads = run.options().threads();
    solver
        .getParameters()
        .setNumWorkers(threads == 1 ? 1 : Math.max(WORKERS, threads))
        .setRandomSeed((int) (run.options().seed() & Integer.MAX_VALUE))
        .setCatchSigintSignal(false)
        .setAbsoluteGapLimit(0)
        .setMaxTimeInSeconds(run.deadline().remaining())
        .mergeFrom(tuning);
    // Bounds come with solutions: the Java wrapper's callback for bounds throws NoSuchMethodError.
    CpSolverSolutionCallback onSolution =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            found.accept(this::value);
            run.raiseBound(bestObjectiveBound() / scale);
          }
        };
    CpSolverStatus status;
    try (Deadline.Subscription stop = run.deadline().onCancel(solver::stopSearch)) {
      status = solver.solve(model, onSolution);
    }
    run.statistics().count("branches", solver.numBranches());
    switch (status) {
      case INFEASIBLE -> run.raiseBound(Double.POSITIVE_INFINITY);
      case OPTIMAL, FEASIBLE -> {
        found.accept(solver::value);
        run.raiseBound(solver.bestObjectiveBound() / scale);
      }
      case MODEL_INVALID ->
          throw new InputException(
              "CP-SAT cannot hold this instance's numbers: "
                  + solver.getSolutionInfo().lines().findFirst().orElse(""));
      default -> {}
    }
    return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.INFEASIBLE;
  }
}
