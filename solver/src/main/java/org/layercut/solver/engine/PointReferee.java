package org.layercut.solver.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Decimals;
import org.layercut.model.CutSource;
import org.layercut.model.Program;
import org.layercut.separation.Row;
import org.layercut.solver.Encoding;
import org.layercut.solver.Run;

/**
 * The referee of an open model. A point counts if it meets the user's rows and its solution passes
 * the checker, and it costs what the user's objective says.
 */
public final class PointReferee implements Referee {
  private static final double TOLERANCE = 1e-6;

  /** Takes a feasible point, in the model's own units. */
  public interface Keeper {
    void keep(Solution solution, double cost, double[] point, Run run);
  }

  private final Edits edits;
  private final Program program;
  private final List<CutSource> userCuts;
  private final Keeper keeper;
  private final boolean touchesContinuous;
  private final boolean keepsCosts;
  private final boolean whole;

  /** {@code wholeCosts} says whether the problem's own costs are. */
  public PointReferee(Edits edits, List<CutSource> userCuts, boolean wholeCosts, Keeper keeper) {
    this.edits = edits;
    this.userCuts = userCuts;
    this.keeper = keeper;
    program = edits.program();
    touchesContinuous = edits.touchContinuous();
    keepsCosts = IntStream.range(0, edits.ownColumns()).allMatch(j -> edits.extraCost(j) == 0);
    whole =
        edits.any()
            ? isWhole(j -> program.costs()[j])
                || (wholeCosts && !touchesContinuous && isWhole(edits::extraCost))
            : wholeCosts;
  }

  /** Whether the best point with given integer columns always costs a whole number. */
  public boolean isWhole() {
    return whole;
  }

  /**
   * A gain of less than this is none. A relative tolerance would not do where changed costs cancel
   * to 0.
   */
  public double leastGain() {
    return edits.any()
        ? 0.1
            * TOLERANCE
            * Arrays.stream(program.costs()).map(Math::abs).filter(cost -> cost > 0).min().orElse(0)
        : 0;
  }

  /** The formulation's encoding, less what it claims on the strength of its own rows and costs. */
  public Encoding guard(Encoding own) {
    return new Encoding() {
      @Override
      public Optional<Solution> decode(double[] point) {
        return own.decode(point);
      }

      @Override
      public Optional<IntStream> encode(Solution solution) {
        return own.encode(solution);
      }

      @Override
      public boolean integersDecide() {
        return own.integersDecide();
      }

      @Override
      public boolean allWhole() {
        return own.allWhole() && !touchesContinuous && added().allMatch(j -> program.integer()[j]);
      }

      @Override
      public List<Link> links(double[] point) {
        return own.links(point);
      }

      @Override
      public int priority(int column) {
        return column < edits.ownColumns() ? own.priority(column) : 0;
      }
    };
  }

  @Override
  public boolean offer(Task task, double[] lpPoint, Run run) {
    double[] rounded = new double[lpPoint.length];
    Arrays.setAll(
        rounded,
        j ->
            program.integer()[j] || Math.abs(lpPoint[j] - Math.rint(lpPoint[j])) < 1e-11
                ? Math.rint(lpPoint[j]) + 0.0
                : lpPoint[j]);
    double[] point = task.notes().units().toModel(rounded);
    if (edits.rows().stream().anyMatch(row -> misses(row, point)) || isCutOff(task, rounded, run)) {
      return false;
    }
    Optional<Solution> solution = task.decode(rounded);
    double cost =
        solution
            .map(run::check)
            .filter(Verdict::feasible)
            .map(verdict -> cost(point, verdict.cost()))
            .orElse(Double.NaN);
    if (!Double.isNaN(cost)) {
      keeper.keep(solution.orElseThrow(), cost, point, run);
    }
    return !Double.isNaN(cost);
  }

  @Override
  public boolean settles(
      Task task, double[] fixed, IntPredicate free, double[] accepted, double bound, Run run) {
    if (accepted.length > 0) {
      // The checker has priced the formulation's continuous columns, unless a change involves them.
      // That the added ones are at their best, only the bound can show.
      double value = dot(accepted, j -> task.program().costs()[j]);
      return !touchesContinuous
          && IntStream.range(0, edits.ownColumns()).noneMatch(free)
          && (added()
                  .allMatch(j -> (program.integer()[j] && !free.test(j)) || program.costs()[j] == 0)
              || bound >= value - 0.1 * TOLERANCE * Math.abs(run.objective()) - leastGain());
    }
    return edits.rows().stream()
            .anyMatch(
                row ->
                    IntStream.range(0, row.size())
                            .allMatch(
                                k -> program.integer()[row.column(k)] && !free.test(row.column(k)))
                        && misses(row, fixed))
        || (task.encoding().integersDecide()
            && IntStream.range(0, edits.ownColumns()).noneMatch(free)
            && task.decode(fixed).map(run::check).filter(Verdict::feasible).isEmpty());
  }

  /**
   * The objective at a point whose solution the checker prices; NaN if the point claims too little.
   */
  private double cost(double[] point, double checked) {

    double noise = 0.1 * TOLERANCE * dot(point, j -> Math.abs(edits.ownCost(j)));
    // A cut family may not yet have raised a continuous column to its true value.
    double missing = checked - dot(point, edits::ownCost);
    if (touchesContinuous && missing > 10 * noise) {
      return Double.NaN;
    }
    double cost =
        keepsCosts && missing >= -noise
            ? checked + dot(point, edits::extraCost)
            : dot(point, j -> program.costs()[j])
                + (missing > noise && !touchesContinuous ? missing : 0);
    return whole && Math.abs(cost - Math.rint(cost)) <= TOLERANCE ? Math.rint(cost) + 0.0 : cost;
  }

  /** Integer columns are exact, so their large coefficients earn no tolerance. */
  private boolean misses(Row row, double[] point) {
    double tolerance = 0;
    for (int k = 0; k < row.size(); k++) {
      int j = row.column(k);
      tolerance +=
          Math.abs(row.coefficient(k))
              * (program.integer()[j]
                  ? 1e-14 * Math.abs(point[j])
                  : TOLERANCE * Math.max(1, Math.abs(point[j])));
    }
    return row.violation(point) * row.scale() > tolerance + 1e-9 * Math.min(1, row.scale());
  }

  private boolean isCutOff(Task task, double[] lpPoint, Run run) {
    // A separator that is out of time finds nothing, so this one has no deadline.
    return !userCuts.isEmpty()
        && new Separation(
                new Task(
                    task.program(), task.notes(), userCuts, task.enabled(), task.encoding(), this),
                run,
                Deadline.none())
            .cuts(lpPoint, 1, Separation.Effort.REQUIRED).stream()
                .anyMatch(cut -> cut.violation(lpPoint) > TOLERANCE);
  }

  private boolean isWhole(IntToDoubleFunction cost) {
    return IntStream.range(0, program.size())
        .allMatch(
            j ->
                cost.applyAsDouble(j) == 0
                    || (program.integer()[j]
                        && Decimals.isWhole(cost.applyAsDouble(j))
                        && Math.abs(cost.applyAsDouble(j)) <= 1e12));
  }

  private IntStream added() {
    return IntStream.range(edits.ownColumns(), program.size());
  }

  private static double dot(double[] point, IntToDoubleFunction cost) {
    return IntStream.range(0, point.length)
        .mapToDouble(j -> cost.applyAsDouble(j) * point[j])
        .sum();
  }
}
