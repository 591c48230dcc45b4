package org.layercut.model.backend;

import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import java.util.Arrays;

/** Hands a solution that was found elsewhere to an MPSolver, whose getters would else answer 0. */
public final class Answers {
  private Answers() {}

  /** Arrays may be longer than the model. Without values, the solver forgets its last solution. */
  public static void load(
      MPSolver solver, double objective, double[] values, double[] reducedCosts, double[] duals) {
    // CLP crashes on rows without any variable.
    if (values.length == 0 || (solver.numVariables() == 0 && solver.numConstraints() > 0)) {
      solver.reset();
      return;
    }
    MPSolutionResponse.Builder response =
        MPSolutionResponse.newBuilder()
            .setStatus(MPSolverResponseStatus.MPSOLVER_OPTIMAL)
            .setObjectiveValue(objective);
    Arrays.stream(values).limit(solver.numVariables()).forEach(response::addVariableValue);
    Arrays.stream(reducedCosts).limit(solver.numVariables()).forEach(response::addReducedCost);
    Arrays.stream(duals).forEach(response::addDualValue);
    if (!solver.loadSolutionFromProto(response.build())) {
      throw new IllegalStateException("MPSolver has refused a solution of its own model");
    }
  }
}
