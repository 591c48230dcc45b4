package org.layercut.solver.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.instances.support.Deadline;
import org.layercut.model.Program;
import org.layercut.separation.Row;
import org.layercut.solver.engine.DualBound;

/**
 * A primal and a dual point of a program with its flows and cuts, neither of them feasible. Costs
 * and duals are divided by a power of two that brings them near 1.
 */
final class Iterate {
  /**
   * A column's weight is a running mean of its values, and this share of the mean of those in use.
   */
  private static final double LEAST_WEIGHT = 0.3;

  private static final double MEMORY = 0.5;
  private static final double SLACK = 0.01;

  /** A guess at the sum of all values, before there are any. */
  private static final double FIRST_SUM = 20;

  private static final int FEWEST_IDLE = 100;

  final Program program;
  final Flows flows;
  final double unit;
  final double[] costs;
  final double[] x;

  /** The program's, and then the cuts. */
  final List<Row> rows;

  double[] y;

  /** How much larger the duals' steps are than the primal ones. */
  double balance = 0.3;

  /** How many columns the last epoch had. */
  int moving;

  private boolean seeksFeasibility;
  private final double[] recent;
  private final double[] reduced;
  private final Repair repair;
  private final DualBound duals;

  /** {@code typicalCost} is what a column of a solution costs, roughly. */
  Iterate(Program program, Flows flows, double typicalCost) {
    this.program = program.withBounds(program.lower().clone(), program.upper().clone());
    this.flows = flows;
    unit = Math.scalb(1.0, Math.getExponent(typicalCost));
    costs = Arrays.stream(program.costs()).map(cost -> cost / unit).toArray();
    x = new double[program.size()];
    Arrays.setAll(x, j -> Math.max(program.lower()[j], Math.min(0, program.upper()[j])));
    rows = new ArrayList<>(program.rows());
    y = new double[rows.size()];
    recent = new double[x.length];
    reduced = new double[x.length];
    repair = new Repair(program);
    duals = new DualBound(x.length);
  }

  /** Adds a cut, unless it is there. */
  boolean add(Row cut, double dual) {
    if (rows.subList(program.rows().size(), rows.size()).contains(cut)) {
      return false;
    }
    rows.add(cut);
    y = Arrays.copyOf(y, rows.size());
    y[y.length - 1] = dual;
    return true;
  }

  /**
   * Drops the cuts that have no dual and some slack. Each would shorten the steps of its columns.
   */
  void dropIdleCuts() {
    int[] kept =
        IntStream.range(0, y.length)
            .filter(
                r -> r < program.rows().size() || y[r] != 0 || rows.get(r).violation(x) > -SLACK)
            .toArray();
    List<Row> left = Arrays.stream(kept).mapToObj(rows::get).toList();
    rows.clear();
    rows.addAll(left);
    y = Arrays.stream(kept).mapToDouble(r -> y[r]).toArray();
  }

  /**
   * After {@link #bound}: passes the reduced cost of each of the first columns on to the copies
   * that add up to it. Else all copies would look free, and move in the first epochs.
   */
  void passReducedCosts(int originals) {
    for (int r = 0; r < program.rows().size(); r++) {
      Row row = rows.get(r);
      for (int k = 0; k < row.size() && Repair.passesOn(row); k++) {
        if (row.column(k) < originals) {
          y[r] += Math.max(0, reduced[row.column(k)]) / row.coefficient(k);
        }
      }
    }
    bound();
  }

  /** Whether the duals have grown into a proof that there is no solution. */
  boolean provesInfeasible() {
    return evaluate(new double[x.length], new double[x.length]) > 0;
  }

  /**
   * After {@link #bound}: whether a column that takes whole values is 0 in all solutions under a
   * cutoff.
   */
  boolean isUseless(int column, double cutoff) {
    return program.lower()[column] == 0
        && duals.reducedCost(column) > 0
        && unit * duals.valueAgainst(column) >= cutoff;
  }

  /** Narrows the bounds of the first columns. Says whether the new ones lay within the old. */
  boolean narrow(double[] lower, double[] upper) {
    boolean within = true;
    for (int j = 0; j < lower.length; j++) {
      within &= lower[j] >= program.lower()[j] && upper[j] <= program.upper()[j];
      program.lower()[j] = lower[j];
      program.upper()[j] = upper[j];
      x[j] = Math.max(lower[j], Math.min(upper[j], x[j]));
    }
    return within;
  }

  private Iterate(Iterate other, boolean withCosts) {
    program =
        other.program.withBounds(other.program.lower().clone(), other.program.upper().clone());
    flows = other.flows.copy(withCosts);
    unit = other.unit;
    costs = withCosts ? other.costs : new double[other.x.length];
    x = other.x.clone();
    rows = new ArrayList<>(other.rows);
    y = withCosts ? other.y.clone() : new double[rows.size()];
    balance = other.balance;
    moving = other.moving;
    recent = other.recent.clone();
    reduced = other.reduced.clone();
    repair = other.repair;
    duals = new DualBound(x.length);
    seeksFeasibility = !withCosts;
  }

  Iterate copy() {
    return new Iterate(this, true);
  }

  /** The same primal point without costs or duals: its steps look for a feasible point nearby. */
  Iterate withoutCosts() {
    return new Iterate(this, false);
  }

  /**
   * The most by which the primal point misses a row, or a demand its unit of flow. It is most exact
   * near the tolerance.
   */
  double violation(double tolerance) {
    return Math.max(
        rows.stream().mapToDouble(row -> row.violation(x)).max().orElse(0),
        flows.shortfall(x, tolerance));
  }

  /** The most that one column can add to a row. */
  double size(Row row) {
    double most = 0;
    for (int k = 0; k < row.size(); k++) {
      most = Math.max(most, Math.abs(row.coefficient(k)) * range(row.column(k)));
    }
    return most > 0 ? most : 1;
  }

  /** The safe bound of the duals. It also prices all columns, for the next epoch. */
  double bound() {
    return unit * evaluate(costs, reduced);
  }

  private double evaluate(double[] prices, double[] rest) {
    List<Row> all = new ArrayList<>(rows);
    all.add(flows.row());
    double[] multipliers = Arrays.copyOf(y, all.size());
    multipliers[y.length] = 1;
    double plain = duals.evaluate(prices, all, multipliers, program.lower(), program.upper());
    Arrays.setAll(rest, duals::reducedCost);
    repair.apply(multipliers, rest.clone(), program.upper());

    return Math.max(
        plain, duals.evaluate(prices, all, multipliers, program.lower(), program.upper()));
  }

  double objective() {
    return IntStream.range(0, x.length).mapToDouble(j -> program.costs()[j] * x[j]).sum();
  }

  /** Runs an epoch on the columns in use and the cheapest others. Returns its steps. */
  int advance(int steps, int threads, Deadline deadline) {
    long used = Arrays.stream(x).filter(value -> value != 0).count();
    double[] idle =
        IntStream.range(0, x.length)
            .filter(j -> x[j] == 0 && range(j) > 0 && reduced[j] > 0)
            .mapToDouble(j -> reduced[j])
            .sorted()
            .toArray();
    int kept = (int) used + FEWEST_IDLE;
    double dearest = kept < idle.length && used > 0 ? idle[kept] : Double.POSITIVE_INFINITY;
    int[] columns =
        IntStream.range(0, x.length)
            .filter(
                j ->
                    x[j] != 0
                        || (range(j) > 0 && (reduced[j] <= dearest || program.lower()[j] < 0)))
            .toArray();
    Arrays.setAll(
        recent,
        j -> range(j) > 0 ? MEMORY * recent[j] + (1 - MEMORY) * Math.abs(x[j]) / range(j) : 0);
    double sum = Arrays.stream(recent).sum();
    double least = sum > 0 ? LEAST_WEIGHT * sum / used : FIRST_SUM / columns.length;
    moving = columns.length;
    Epoch epoch =
        new Epoch(
            this, columns, j -> (recent[j] + least) * Math.max(range(j), 1e-9), least, threads);
    double ratio = epoch.run(steps, deadline);
    // Both sides should come equally far in their own steps (Applegate et al. 2021, 3.3).
    balance *= seeksFeasibility ? 1 : Math.sqrt(Math.max(0.25, Math.min(4, ratio)));
    return epoch.stepsDone();
  }

  private double range(int column) {
    return program.upper()[column] - program.lower()[column];
  }
}
