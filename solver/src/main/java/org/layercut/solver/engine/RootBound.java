package org.layercut.solver.engine;

import java.util.List;
import java.util.Map;
import org.layercut.instances.support.Deadline;
import org.layercut.model.backend.Backend;
import org.layercut.separation.Row;
import org.layercut.solver.Run;

/**
 * A formulation's LP relaxation with its cuts.
 *
 * @param cuts those in the last LP, which give the same value as all of them
 * @param duals the rows that have a dual other than 0
 * @param point the last LP solution; empty if there was none
 */
public record RootBound(List<Row> cuts, Map<Row, Double> duals, double[] point, boolean converged) {
  private static final CutLoop.Rules HASTY =
      new CutLoop.Rules(Separation.Effort.QUICK, 0.999, 4, 0.02);

  /** With all cuts. Reports each improvement of the bound to the run. */
  public static RootBound compute(Task task, Backend backend, Run run, Deadline deadline) {
    return compute(task, backend, CutLoop.Rules.EXHAUSTIVE, run, deadline);
  }

  /** Stops once more cuts gain little. */
  public static RootBound estimate(Task task, Run run, Deadline deadline) {
    return compute(task, Backend.CLP, HASTY, run, deadline);
  }

  private static RootBound compute(
      Task task, Backend backend, CutLoop.Rules rules, Run run, Deadline deadline) {
    try (Relaxation relaxation = new Relaxation(task.program(), backend, run, deadline)) {
      CutLoop loop = new CutLoop(task, relaxation, new Audit(task, run), run, deadline);
      Relaxation.Outcome outcome = loop.run(rules, () -> run.raiseBound(loop.bound()));
      run.raiseBound(loop.bound());
      return new RootBound(
          relaxation.cuts(),
          relaxation.multipliers(),
          relaxation.point(),
          outcome != Relaxation.Outcome.FAILED);
    }
  }
}
