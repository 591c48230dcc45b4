package org.layercut.model.backend;

import java.util.List;
import java.util.Locale;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Names;

/** The values of {@code --backend}. LP solvers run under our tree; MIP solvers bring their own. */
public enum Backend {
  CLP("CLP through its C interface where that loads, else as clp-mpsolver (default)", "CLP", ""),
  CLP_MPSOLVER("CLP through MPSolver, dual simplex without presolve", "CLP", ""),
  GLOP("GLOP, dual simplex without presolve", "GLOP", ""),
  GLOP_DEFAULTS("GLOP as it comes, for comparison", "GLOP", ""),
  SCIP("SCIP", "", "SCIP"),
  CBC("CBC", "CLP", "CBC"),
  // For an LP, MPSolver hands out HiGHS' row activities as duals.
  HIGHS("HiGHS", "", "HIGHS"),
  CP_SAT("CP-SAT on the linear model", "", "CP_SAT"),
  GUROBI("Gurobi, where OR-Tools finds it", "GUROBI_LP", "GUROBI"),
  CPLEX("CPLEX, only with an OR-Tools that was built with it", "CPLEX_LP", "CPLEX"),
  XPRESS("Xpress, where OR-Tools finds it", "XPRESS_LP", "XPRESS");

  private final String description;
  private final String lpId;
  private final String mipId;

  Backend(String description, String lpId, String mipId) {
    this.description = description;
    this.lpId = lpId;
    this.mipId = mipId;
  }

  public static Backend named(String id) {
    return Names.choose(
        "back end",
        id.replace('_', '-').replaceFirst("(?i)^cpsat$", "cp-sat"),
        List.of(values()),
        Backend::id);
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String description() {
    return description;
  }

  public boolean isMipSolver() {
    return !mipId.isEmpty();
  }

  /** Throws an {@link InputException} if the solver is not installed. */
  public void requireAvailable() {
    if (compareTo(GUROBI) >= 0) {
      OrTools.create(mipId).delete();
    }
  }

  /** An LP without rows or columns. */
  public LinearProgram newLp() {
    if (lpId.isEmpty()) {
      throw new InputException(
          "back end " + id() + " gives no LP duals, which a safe bound needs; use clp or glop");
    }
    OrTools.load();
    return this == CLP && ClpLibrary.AVAILABLE
        ? new ClpProgram()
        : new MpSolverProgram(lpId, this != GLOP_DEFAULTS);
  }

  String mipId() {
    return mipId;
  }
}
