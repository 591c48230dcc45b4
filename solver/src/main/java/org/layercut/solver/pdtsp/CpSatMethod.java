package org.layercut.solver.pdtsp;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.support.Deadline;
import org.layercut.model.backend.OrTools;
import org.layercut.solver.Method;
import org.layercut.solver.Run;

/**
 * The baseline of the benchmarks: {@link CircuitModel} in CP-SAT, with no help from our heuristics.
 */
record CpSatMethod(Method.Info info) implements Method {
  /**
   * CP-SAT runs its full portfolio from eight workers on, and is far weaker with fewer, even on two
   * cores.
   */
  private static final int WORKERS = 8;

  @Override
  public void solve(Instance instance, Run run) {
    Job job = Job.start(instance, run);
    job.boundByCheapestArcs();
    OrTools.load();
    CircuitModel circuit = new CircuitModel(job.network(), job.best().path(), run.deadline());
    CpSolver solver = new CpSolver();
    int threads = run.options().threads();
    solver
        .getParameters()
        .setNumWorkers(threads == 1 ? 1 : Math.max(WORKERS, threads))
        .setRandomSeed((int) (run.options().seed() & Integer.MAX_VALUE))
        .setCatchSigintSignal(false)
        .setAbsoluteGapLimit(0)
        .setMaxTimeInSeconds(run.deadline().remaining());
    // Bounds come with solutions: the Java wrapper's callback for bounds throws NoSuchMethodError.

    CpSolverSolutionCallback onSolution =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            job.best().offer(circuit.path(this::booleanValue));
            run.raiseBound(circuit.bound(bestObjectiveBound()));
          }
        };
    CpSolverStatus status;
    try (Deadline.Subscription stop = run.deadline().onCancel(solver::stopSearch)) {
      status = solver.solve(circuit.model(), onSolution);
    }
    run.statistics().put("branches", solver.numBranches());
    switch (status) {
      case INFEASIBLE -> run.raiseBound(Double.POSITIVE_INFINITY);
      case OPTIMAL, FEASIBLE -> {
        job.best().offer(circuit.path(solver::booleanValue));
        run.raiseBound(circuit.bound(solver.bestObjectiveBound()));
      }
      case MODEL_INVALID ->
          throw new InputException(
              "CP-SAT cannot hold this instance's numbers: "
                  + solver.getSolutionInfo().lines().findFirst().orElse(""));
      default -> {}
    }
  }
}
