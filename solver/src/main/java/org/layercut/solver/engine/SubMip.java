package org.layercut.solver.engine;

import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Setting;
import org.layercut.model.Program;
import org.layercut.model.backend.Backend;
import org.layercut.model.backend.MipSolver;
import org.layercut.solver.Run;

/**
 * The MIPs that a matheuristic solves on its way: by the user's MIP back end, or else by SCIP. They
 * need all their rows stated.
 */
public final class SubMip {
  public static final Setting<Double> SECONDS =
      Setting.number(
          "mip-seconds",
          0.01,
          1e9,
          "The most time for one inner MIP (default: 60, and a quarter of the time left).");

  private SubMip() {}

  /** The best solution found before the gap is reached; its values are empty if there is none. */
  public static MipSolver.Answer solve(Program program, double gap, Run run) {
    return solve(
        program,
        gap,
        run,
        run.deadline()
            .within(
                run.setting(SECONDS)
                    .orElse(Math.min(60, Math.max(0.5, run.deadline().remaining() / 4)))));
  }

  public static MipSolver.Answer solve(Program program, double gap, Run run, Deadline deadline) {
    run.deadline().check();
    run.statistics().count("mipSolves", 1);
    try (MipSolver mip =
        new MipSolver(
            run.backend().isMipSolver() && run.backend() != Backend.CP_SAT
                ? run.backend()
                : Backend.SCIP,
            program,
            run.options().threads(),
            run.options().seed())) {
      mip.allowGap(gap);
      return mip.solve(deadline);
    }
  }
}
