package org.layercut.model.backend;

import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Deadline;
import org.layercut.separation.Row;

/** Loads OR-Tools' native libraries and creates its solvers. */
public final class OrTools {
  private OrTools() {}

  public static synchronized void load() {
    NativeLoader.load();
  }

  /**
   * A solver by OR-Tools' id. The caller deletes it: else its native memory waits for a finalizer.
   */
  public static MPSolver create(String id) {
    load();
    MPSolver solver = MPSolver.createSolver(id);
    if (solver == null) {
      throw new InputException(
          "OR-Tools cannot find or start "
              + id
              + (id.startsWith("CPLEX")
                  ? ": its published jars are built without it, so installing CPLEX does not help; export the model, or use another --backend"
                  : " on this machine; install it with a licence, or use another --backend"));
    }
    return solver;
  }

  /** OR-Tools' version and those of the solvers in it that tell theirs. */
  public static Map<String, String> versions() {
    load();
    Map<String, String> versions =
        new TreeMap<>(Map.of("or-tools", OrToolsVersion.getVersionString()));
    for (String id : List.of("CLP", "GLOP", "CBC", "SCIP")) {
      MPSolver solver = create(id);
      versions.put(id.toLowerCase(Locale.ROOT), solver.solverVersion());
      solver.delete();
    }
    return versions;
  }

  static void addRow(
      MPSolver solver, Row row, List<MPVariable> variables, List<MPConstraint> constraints) {
    MPConstraint constraint = solver.makeConstraint(row.lower(), row.upper());
    fill(constraint, row, variables);
    constraints.add(constraint);
  }

  static void fill(MPConstraint constraint, Row row, List<MPVariable> variables) {
    for (int k = 0; k < row.size(); k++) {
      constraint.setCoefficient(variables.get(row.column(k)), row.coefficient(k));
    }
  }

  /** Solves until the deadline, as far as the solver can be stopped. */
  static MPSolver.ResultStatus solve(
      MPSolver solver, MPSolverParameters parameters, Deadline deadline, boolean interruptible) {
    if (Double.isFinite(deadline.remaining())) {
      solver.setTimeLimit(1 + (long) (1000 * deadline.remaining()));
    }
    try (Deadline.Subscription stop =
        deadline.onCancel(interruptible ? solver::interruptSolve : () -> {})) {
      return solver.solve(parameters);
    } catch (IllegalArgumentException e) {
      // At its time limit HiGHS returns a status that the Java wrapper has no constant for.
      return MPSolver.ResultStatus.NOT_SOLVED;
    }
  }
}
