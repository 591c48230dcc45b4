package org.layercut.solver.engine;

import java.util.List;
import org.layercut.instances.support.Deadline;
import org.layercut.model.backend.Backend;
import org.layercut.separation.Row;
import org.layercut.solver.Run;

/**
 * A formulation's LP relaxation with all its cuts.
 *
 * @param cuts those in the last LP, which give the same value as all of them
 */
public record RootBound(List<Row> cuts, boolean converged) {

  /** Reports each improvement of the bound to the run. */
  public static RootBound compute(Task task, Backend backend, Run run, Deadline deadline) {
    try (Relaxation relaxation = new Relaxation(task.program(), backend, run, deadline)) {
      CutLoop loop = new CutLoop(task, relaxation, new Audit(task, run), run, deadline);
      Relaxation.Outcome outcome =
          loop.run(CutLoop.Rules.EXHAUSTIVE, () -> run.raiseBound(loop.bound()));
      run.raiseBound(loop.bound());
      return new RootBound(relaxation.cuts(), outcome != Relaxation.Outcome.FAILED);
    }
  }
}
