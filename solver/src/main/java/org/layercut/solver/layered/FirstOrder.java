package org.layercut.solver.layered;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Decimals;
import org.layercut.model.CutSource;
import org.layercut.separation.Row;
import org.layercut.solver.Run;
import org.layercut.solver.engine.Separation;
import org.layercut.solver.engine.Task;

/**
 * Bounds an LP from both sides without the simplex method. Epochs of primal-dual steps raise a safe
 * bound. Now and then a copy of the primal point is moved to one that meets all rows and cuts,
 * whose cost the LP's value cannot pass (the feasibility polishing of Applegate et al. 2025).
 */
final class FirstOrder {
  /**
   * What a row or a flow may be missed by: floats do not go much below the simplex method's 1e-6.
   */
  private static final double FEASIBILITY = 2e-6;

  private static final int SHORTEST_EPOCH = 200;
  private static final double EPOCH_SHARE = 0.1;
  private static final int POLISHING_EPOCH = 400;
  private static final int POLISHING_EPOCHS = 12;

  /** The most of a time limit that is kept for a last polishing, and the steps that it may need. */
  private static final double LAST_SHARE = 0.3;

  private static final int FEWEST_LAST_STEPS = 3000;
  private static final int MOST_LAST_STEPS = 15_000;

  /** Below this many numbers in a step, a second thread costs more than it saves. */
  private static final int WORK_PER_THREAD = 40_000;

  /** Float noise can keep the two sides apart for good. */
  private static final long PATIENCE = 100_000;

  /** Multipliers for a search do without cuts that are violated by less. */
  private static final double COARSE = 0.01;

  final Iterate at;
  private final Run run;
  private final Deadline deadline;
  private final Separation separation;
  private double lower = Double.NEGATIVE_INFINITY;
  private double upper = Double.POSITIVE_INFINITY;
  private long steps;
  private long polishedAt;
  private double secondsPerStep;
  private int mostThreads;

  FirstOrder(Task task, Start start, Run run, Deadline deadline) {
    this.run = run;
    this.deadline = deadline;
    mostThreads = run.options().threads();
    Optional<CutSource> asFlows = Flows.source(task);
    separation =
        new Separation(
            task.withSources(
                task.cutSources().stream()
                    .filter(source -> !asFlows.equals(Optional.of(source)))
                    .toList()),
            run,
            deadline);
    at = new Iterate(task.program(), Flows.of(task), start.typicalCost(task.program()));
    start.copyTo(at);

    raise();
  }

  /** Whether a task has the finite bounds that the steps need. */
  static boolean takes(Task task) {
    return IntStream.range(0, task.program().size()).noneMatch(task.program()::isOpenEnded);
  }

  double lower() {
    return lower;
  }

  /** Goes on until the primal point's cost has twice been this near the bound, as a share of it. */
  void approach(double tolerance) {
    for (int near = 0; near < 2 && !isOver() && steps < PATIENCE; ) {
      near =
          !epoch(Double.POSITIVE_INFINITY, tolerance)
                  && Math.abs(at.objective() - lower) <= tolerance * scale()
              ? near + 1
              : 0;
    }
  }

  /** Goes on for so many steps in all. */
  void stepTo(long total, int threads) {
    mostThreads = threads;
    while (steps < total && !isOver()) {
      epoch(Double.POSITIVE_INFINITY, COARSE);
    }
  }

  /**
   * Goes on until the two sides are this near, and says whether they are. The listener hears of
   * each value from above.
   */
  boolean converge(double tolerance, DoubleConsumer fromAbove) {
    boolean wholeCosts = Arrays.stream(at.program.costs()).allMatch(Decimals::isWhole);
    double width = Double.POSITIVE_INFINITY;
    long narrowedAt = 0;
    while (!isOver() && steps - narrowedAt < Math.max(PATIENCE, narrowedAt)) {
      double most = LAST_SHARE * (deadline.elapsed() + deadline.remaining());
      double reserve =
          FEWEST_LAST_STEPS * secondsPerStep < most
              ? Math.min(most, MOST_LAST_STEPS * secondsPerStep)
              : 0;
      boolean closing = deadline.remaining() < 1.05 * reserve;
      if (closing && polishedAt < Long.MAX_VALUE) {
        polish(Integer.MAX_VALUE, fromAbove);
        polishedAt = Long.MAX_VALUE;
      }
      boolean cut =
          epoch(closing ? Double.POSITIVE_INFINITY : deadline.remaining() - reserve, tolerance);
      if (!cut
          && Math.abs(at.objective() - lower) <= tolerance * scale()
          && steps - polishedAt >= 0.3 * steps
          && upper - lower > tolerance * scale() / 10) {
        polish(POLISHING_EPOCHS, fromAbove);
      }
      double open =
          Math.min(upper - lower, 2 * Math.abs(at.objective() - lower) + tolerance * scale());
      if (open < 0.8 * width) {
        width = open;
        narrowedAt = steps;
      }
      // The gap report rounds the bound up, so the whole numbers on both sides should agree too.
      boolean rounded =
          !wholeCosts
              || upper - lower <= tolerance * scale() / 10
              || Math.ceil(lower) >= upper - 2 * FEASIBILITY * scale();
      if (upper - lower <= tolerance * scale() && rounded) {
        return true;
      }
    }
    return lower == Double.POSITIVE_INFINITY || upper - lower <= tolerance * scale();
  }

  private boolean isOver() {
    return deadline.expired() || lower >= run.cutoff();
  }

  private double scale() {
    return Math.max(Math.abs(lower), at.unit);
  }

  /** Says whether it has added cuts. */
  private boolean epoch(double seconds, double tolerance) {
    Deadline clock = deadline.within(seconds);
    double before = clock.elapsed();
    int done =
        at.advance((int) Math.max(SHORTEST_EPOCH, EPOCH_SHARE * (double) steps), threads(), clock);
    secondsPerStep = (clock.elapsed() - before) / done;
    steps += done;
    run.statistics().count("firstOrderSteps", done);
    run.statistics().count("rounds", 1);
    at.dropIdleCuts();
    double missed = at.violation(0);
    // What the point misses its own rows by, it may miss any cut by.
    boolean cut = missed < 0.1 && separate(at, Math.max(tolerance, 2 * missed));
    raise();
    if (lower > at.objective() + scale() / 2 && at.provesInfeasible()) {
      lower = Double.POSITIVE_INFINITY;
      run.raiseBound(lower);
    }
    return cut;
  }

  private boolean separate(Iterate point, double violation) {
    boolean found = false;
    for (Row cut : separation.violated(point.x, violation)) {
      found |= point.add(cut, 0);
      at.add(cut, 0);
    }
    return found;
  }

  private void raise() {
    lower = Math.max(lower, at.bound());
    run.raiseBound(lower);
  }

  private void polish(int epochs, DoubleConsumer listener) {
    polishedAt = steps;
    Iterate copy = at.withoutCosts();
    for (int k = 0; k <= epochs && !deadline.expired(); k++) {
      if (copy.violation(FEASIBILITY) <= FEASIBILITY
          && !separate(copy, 2 * FEASIBILITY)
          && !deadline.expired()) {
        // What is left of the violations could have bought about this much.
        upper = Math.min(upper, Math.max(lower, copy.objective() + FEASIBILITY * scale()));
        listener.accept(upper);
        return;
      }
      run.statistics()
          .count(
              "firstOrderSteps", copy.advance(POLISHING_EPOCH * (1 + k / 6), threads(), deadline));
    }
  }

  private int threads() {
    return (int)
        Math.max(
            1,
            Math.min(
                mostThreads,
                (long) at.moving * (at.flows.width() + Lanes.WIDTH) / WORK_PER_THREAD));
  }
}
