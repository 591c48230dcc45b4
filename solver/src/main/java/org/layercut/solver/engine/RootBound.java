package org.layercut.solver.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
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
 * @param value the LP solver's own objective there, which proves nothing; infinite if the LP is
 *     unbounded or infeasible
 * @param basis from which a slightly changed program can go on
 */
public record RootBound(
    List<Row> cuts,
    Map<Row, Double> duals,
    double[] point,
    double value,
    boolean converged,
    Optional<Basis> basis) {
  private static final int PATIENCE = 4;
  private static final double GAIN = 0.02;

  /** With all cuts. Reports each improvement of the bound to the run. */
  public static RootBound compute(Task task, Backend backend, Run run, Deadline deadline) {
    return compute(task, backend, CutLoop.Rules.EXHAUSTIVE, run, deadline, run::raiseBound);
  }

  /** The same from the end of an earlier computation, and with a basis for a later one. */
  public static RootBound resume(Task task, Optional<RootBound> earlier, Run run) {
    try (Relaxation relaxation =
        new Relaxation(task.program(), run.backend(), run, run.deadline())) {
      earlier.ifPresent(root -> root.basis.ifPresent(basis -> relaxation.resume(basis, root.cuts)));
      RootBound root =
          loop(task, relaxation, CutLoop.Rules.EXHAUSTIVE, run, run.deadline(), run::raiseBound);
      return new RootBound(
          root.cuts,
          root.duals,
          root.point,
          root.value,
          root.converged,
          root.point.length == 0 || Double.isInfinite(root.value)
              ? Optional.empty()
              : Optional.of(relaxation.lp().basis()));
    }
  }

  /** With all cuts, for a heuristic that rounds the LP and claims no bound. */
  public static RootBound unreported(Task task, Run run) {
    return compute(
        task,
        Formulations.lpBackend(run),
        CutLoop.Rules.EXHAUSTIVE,
        run,
        run.deadline(),
        bound -> {});
  }

  /**
   * Stops once more cuts gain little. A {@code thorough} search for them takes several times as
   * long.
   */
  public static RootBound estimate(Task task, boolean thorough, Run run, Deadline deadline) {
    return compute(
        task,
        Backend.CLP,
        new CutLoop.Rules(
            thorough ? Separation.Effort.THOROUGH : Separation.Effort.QUICK, 0.999, PATIENCE, GAIN),
        run,
        deadline,
        run::raiseBound);
  }

  private static RootBound compute(
      Task task,
      Backend backend,
      CutLoop.Rules rules,
      Run run,
      Deadline deadline,
      DoubleConsumer listener) {
    try (Relaxation relaxation = new Relaxation(task.program(), backend, run, deadline)) {
      RootBound root = loop(task, relaxation, rules, run, deadline, listener);
      if (root.converged || backend == Backend.CLP || deadline.expired()) {
        return root;
      }
    }
    run.statistics().put("fallback", Backend.CLP.id());
    return compute(task, Backend.CLP, rules, run, deadline, listener);
  }

  private static RootBound loop(
      Task task,
      Relaxation relaxation,
      CutLoop.Rules rules,
      Run run,
      Deadline deadline,
      DoubleConsumer listener) {
    CutLoop loop = new CutLoop(task, relaxation, new Audit(task, run), run, deadline);
    Relaxation.Outcome outcome = loop.run(rules, () -> listener.accept(loop.bound()));
    if (outcome == Relaxation.Outcome.FAILED && !deadline.expired()) {
      // A solver may call an LP infeasible that has no room to spare. Any duals give a valid bound.
      listener.accept(loop.bound());
      run.statistics().count("lpRestarts", 1);
      relaxation.lp().loosen(Relaxation.FEASIBILITY / 10);
      outcome = loop.run(rules, () -> listener.accept(loop.bound()));
    }
    listener.accept(loop.bound());
    return new RootBound(
        relaxation.cuts(),
        relaxation.multipliers(),
        relaxation.point(),
        outcome == Relaxation.Outcome.UNBOUNDED
            ? Double.NEGATIVE_INFINITY
            : loop.bound() == Double.POSITIVE_INFINITY ? loop.bound() : relaxation.objective(),
        outcome != Relaxation.Outcome.FAILED,
        Optional.empty());
  }
}
