package org.layercut.solver.engine;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Deadline;
import org.layercut.model.backend.Backend;
import org.layercut.model.backend.MipSolver;
import org.layercut.separation.Row;
import org.layercut.solver.Run;

/**
 * A whole MIP solver in place of our tree. OR-Tools has no callbacks, so it solves, the required
 * families separate its solution, and it solves again. It starts with the cuts of the root.
 */
public final class MipLoop {
  /** The root's cuts get at most this share of the time. */
  private static final double ROOT_SHARE = 0.3;

  private MipLoop() {}

  public static void solve(Task task, Run run) {
    if (run.backend() == Backend.CP_SAT
        && !task.encoding().allWhole()
        && IntStream.range(0, task.program().size())
            .anyMatch(
                j ->
                    !task.program().integer()[j]
                        && task.program().lower()[j] < task.program().upper()[j])) {
      throw new InputException(
          "back end cp-sat has no continuous variables, which this model needs");
    }
    Deadline deadline = run.deadline();
    List<Row> cuts =
        RootBound.compute(
                task, Backend.CLP, run, deadline.within(ROOT_SHARE * deadline.remaining()))
            .cuts();
    deadline.check();
    Set<Row> added = new HashSet<>(cuts);
    Separation separation = new Separation(task, run, deadline);
    try (MipSolver mip =
        new MipSolver(
            run.backend(), task.program(), run.options().threads(), run.options().seed())) {
      while (!deadline.expired()) {
        mip.add(cuts);
        MipSolver.Answer answer = mip.solve(deadline);
        run.statistics().count("mipSolves", 1);
        if (answer.values().length == 0) {
          break;
        }
        double[] point = answer.values();
        Arrays.setAll(point, j -> task.program().integer()[j] ? Math.rint(point[j]) : point[j]);
        boolean accepted = task.referee().offer(task, point, run);
        // Units hide large quantities from the solver, but not the small ones beside them.
        if (task.program().rows().stream()
            .allMatch(row -> MipSolver.isTrusted(task.notes().units().toModel(row)))) {
          run.raiseBound(answer.bound());
        }
        cuts = separation.cuts(point, 1, Separation.Effort.REQUIRED);
        // A cut that comes again is violated within the solver's tolerance, and would be for ever.
        if (accepted || !answer.finished() || !added.addAll(cuts)) {
          break;
        }
      }
    }
    // What the solver's tolerances leave open, and its word on infeasibility, our tree settles.
    if (!deadline.expired()) {
      run.log("finishing with branch-and-cut");
      new BranchAndCut(task, Backend.CLP, run.options().threads(), run, deadline).solve();
    }
  }
}
