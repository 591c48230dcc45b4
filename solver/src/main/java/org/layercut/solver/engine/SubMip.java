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
          "The most time for one inner MIP (default: 60, and a quarter of the time left; in evolutionary also a thirtieth of the time limit).");

  /** In nodes, so that a run that meets no time limit can be repeated. */
  private static final int PATIENCE = 200;

  private SubMip() {}

  /** The end of a MIP that starts now. */
  public static Deadline limit(Run run) {
    return limit(run, Double.POSITIVE_INFINITY);
  }

  /** The same for one of many, which by default gets no more than these seconds. */
  public static Deadline limit(Run run, double seconds) {
    double share = Math.min(seconds, run.deadline().remaining() / 4);
    return run.deadline().within(run.setting(SECONDS).orElse(Math.min(60, Math.max(0.5, share))));
  }

  /** The best solution found before the gap is reached; its values are empty if there is none. */
  public static MipSolver.Answer solve(Program program, double gap, Run run, Deadline deadline) {
    try (MipSolver mip = open(program, gap, run)) {
      return mip.solve(deadline);
    }
  }

  /** As {@link #solve}, but from a start as in {@link MipSolver#improveOn}, and until it stalls. */
  public static MipSolver.Answer improve(
      Program program, double[] start, double gap, Run run, Deadline deadline) {
    try (MipSolver mip = open(program, gap, run)) {
      mip.improveOn(start, PATIENCE);
      return mip.solve(deadline);
    }
  }

  private static MipSolver open(Program program, double gap, Run run) {
    run.deadline().check();
    run.statistics().count("mipSolves", 1);
    MipSolver mip =
        new MipSolver(
            run.backend().isMipSolver() && run.backend() != Backend.CP_SAT
                ? run.backend()
                : Backend.SCIP,
            program,
            run.options().threads(),
            run.options().seed());
    mip.allowGap(gap);
    return mip;
  }
}
