package org.layercut.solver.engine;

import java.util.List;
import java.util.Optional;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Doubles;
import org.layercut.instances.support.Ints;
import org.layercut.model.Program;
import org.layercut.separation.Row;
import org.layercut.solver.Run;

/** The cutting-plane loop: solve, separate, add, and again. */
final class CutLoop {
  /**
   * When to stop at a fractional point.
   *
   * @param threshold a cut's left side must be under this share of its right; 1 takes every
   *     violated cut
   * @param patience stop after this many rounds that together gain less than {@code gain}
   * @param gain as a share of the distance to the cutoff
   * @param paper if present, it chooses among the new cuts
   */
  record Rules(
      Separation.Effort effort,
      double threshold,
      int patience,
      double gain,
      Optional<PaperRules> paper) {
    /** To the true value of the relaxation. */
    static final Rules EXHAUSTIVE = new Rules(Separation.Effort.THOROUGH, 1, Integer.MAX_VALUE, 0);

    /** Any smaller gain is round-off. */
    private static final double NO_GAIN = 1e-7;

    Rules(Separation.Effort effort, double threshold, int patience, double gain) {
      this(effort, threshold, patience, gain, Optional.empty());
    }

    /** A cut that was once added comes back whenever it is violated, as if it had stayed. */
    static Rules of(PaperRules paper) {
      return new Rules(Separation.Effort.QUICK, 1, paper.patience(), NO_GAIN, Optional.of(paper));
    }
  }

  private static final double WHOLE = 1e-6;

  private final Program program;
  private final Relaxation relaxation;
  private final Separation separation;
  private final CutPool pool = new CutPool();
  private final Audit audit;
  private final Run run;
  private final Deadline deadline;
  private double bound;

  CutLoop(Task task, Relaxation relaxation, Audit audit, Run run, Deadline deadline) {
    program = task.program();
    this.relaxation = relaxation;
    this.audit = audit;
    this.run = run;
    this.deadline = deadline;
    separation = new Separation(task, run, deadline);
  }

  /** The best safe bound of the last loop. */
  double bound() {
    return bound;
  }

  /** The free integer columns that are not whole at the LP's point. */
  int[] fractional() {
    double[] point = relaxation.point();
    Ints columns = new Ints();
    for (int j : relaxation.lp().columns()) {
      if (program.integer()[j]
          && Math.abs(point[j] - Math.rint(point[j])) > WHOLE
          && point[j] > relaxation.lp().lower()[j]
          && point[j] < relaxation.lp().upper()[j]) {
        columns.add(j);
      }
    }
    return columns.toArray();
  }

  /**
   * Loops under the present column bounds; {@code afterSolve} runs whenever there is a new point.
   */
  Relaxation.Outcome run(Rules rules, Runnable afterSolve) {
    bound = Double.NEGATIVE_INFINITY;
    Doubles history = new Doubles();
    double tidiedAt = Double.NEGATIVE_INFINITY;
    while (true) {
      Relaxation.Outcome outcome = relaxation.solve(run.cutoff());
      bound = Math.max(bound, relaxation.bound());
      audit.checkBound(relaxation.bound(), relaxation.lp());
      if (outcome != Relaxation.Outcome.SOLVED) {
        return outcome;
      }
      afterSolve.run();
      double value = relaxation.objective();
      history.add(value);
      // Dropping rows only after a gain rules out cycling.
      if (value > tidiedAt + 1e-9 * Math.abs(value) + relaxation.lp().dualTolerance()) {
        pool.addAll(relaxation.tidy());
        tidiedAt = value;
      }
      if (bound >= run.cutoff()) {
        return Relaxation.Outcome.CUT_OFF;
      }
      if (!addCuts(rules, tailsOff(rules, history))) {
        return deadline.expired() ? Relaxation.Outcome.FAILED : outcome;
      }
    }
  }

  private boolean tailsOff(Rules rules, Doubles history) {
    if (history.size() <= rules.patience) {
      return false;
    }
    double value = history.get(history.size() - 1);
    double gap = Math.min(run.cutoff() - value, 0.1 * Math.abs(value));
    return value - history.get(history.size() - 1 - rules.patience) <= rules.gain * gap;
  }

  private boolean addCuts(Rules rules, boolean tailing) {
    double[] point = relaxation.point();
    if (!tailing) {
      List<Row> cuts = pool.takeViolated(point, 1 - rules.threshold + Relaxation.FEASIBILITY);
      cuts.addAll(
          rules
              .paper
              .map(paper -> separation.cuts(point, paper))
              .orElseGet(() -> separation.cuts(point, rules.threshold, rules.effort)));
      if (add(cuts)) {
        return true;
      }
    }
    return !rules.equals(Rules.EXHAUSTIVE)
        && fractional().length == 0
        && add(separation.cuts(point, 1, Separation.Effort.REQUIRED));
  }

  private boolean add(List<Row> cuts) {
    cuts.forEach(audit::checkCut);
    run.statistics().count("rounds", 1);
    return relaxation.lp().addRows(cuts) > 0;
  }
}
