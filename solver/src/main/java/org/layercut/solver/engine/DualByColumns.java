package org.layercut.solver.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.bounding.lagrange.Dual;
import org.layercut.bounding.lagrange.Optimiser;
import org.layercut.bounding.lagrange.Vectors;
import org.layercut.model.backend.Backend;

/**
 * Maximises a dual of equalities by {@link ColumnGeneration}: each evaluation is a column of the
 * master, whose duals, smoothed towards the best so far (Wentges 1997), are the next multipliers.
 *
 * @param listener hears of each column's subgradient and cost
 */
public record DualByColumns(Backend backend, ObjDoubleConsumer<double[]> listener)
    implements Optimiser {
  private static final double SMOOTHING = 0.8;

  /**
   * In the dual's scale. The slacks that keep the master feasible cost this, which confines the
   * multipliers.
   */
  private static final double SLACK_COST = 4;

  public DualByColumns(Backend backend) {
    this(backend, (subgradient, cost) -> {});
  }

  /**
   * The dual's optimum with the master's.
   *
   * @param weights of the known columns, and then of those that the listener heard of; empty if the
   *     master was not solved
   */
  public record Solved(Optimum optimum, double[] weights) {}

  @Override
  public Optimum maximise(Dual dual, double[] start, Limits limits) {
    return solve(dual, start, List.of(), limits).optimum();
  }

  /** Starts with known columns, each given by its value and subgradient at multipliers of 0. */
  public Solved solve(Dual dual, double[] start, List<Dual.Evaluation> known, Limits limits) {
    int size = dual.dimension();
    double[] sides = new double[size + 1];
    sides[size] = 1;
    try (ColumnGeneration<String> master = new ColumnGeneration<>(backend, sides, dual.scale())) {
      master.add(
          IntStream.range(0, 2 * size)
              .mapToObj(
                  k ->
                      new ColumnGeneration.Column<>(
                          "slack",
                          SLACK_COST * dual.scale(),
                          new int[] {k / 2},
                          new double[] {k % 2 == 0 ? 1 : -1}))
              .toList());
      Smoothed pricing = new Smoothed(dual, start, limits);
      List<ColumnGeneration.Column<String>> first = pricing.price(start, Double.POSITIVE_INFINITY);
      if (!first.isEmpty()) {
        master.add(
            Stream.concat(
                    known.stream().map(each -> column(each.value(), each.subgradient())),
                    first.stream())
                .toList());
        master.run(
            solved ->
                solved
                    ? pricing.price(
                        Arrays.stream(master.duals(), 0, size).map(y -> -y).toArray(),
                        master.objective())
                    : List.of(),
            limits.deadline());
      }
      return new Solved(
          new Optimum(pricing.best, pricing.value, pricing.iterations, pricing.converged),
          first.isEmpty() || !pricing.converged
              ? new double[0]
              : Arrays.stream(master.values()).skip(2L * size).toArray());
    }
  }

  private static ColumnGeneration.Column<String> column(double cost, double[] subgradient) {
    return new ColumnGeneration.Column<>(
        "path",
        cost,
        IntStream.rangeClosed(0, subgradient.length).toArray(),
        DoubleStream.concat(Arrays.stream(subgradient), DoubleStream.of(1)).toArray());
  }

  private final class Smoothed {
    private final Dual dual;
    private final Limits limits;
    private double[] best;
    private double value = Double.NEGATIVE_INFINITY;
    private double[] last = new double[0];
    private double smoothing;
    private int iterations;
    private boolean converged;

    Smoothed(Dual dual, double[] start, Limits limits) {
      this.dual = dual;
      this.limits = limits;
      best = start;
    }

    List<ColumnGeneration.Column<String>> price(double[] duals, double master) {
      double tolerance = limits.tolerance() * dual.scale();
      // If a column that priced out has left the duals as they were, the LP's tolerance is reached.
      boolean stuck = smoothing > 0 && Arrays.equals(duals, last);
      last = duals;
      converged = stuck || value >= limits.cutoff().getAsDouble() || master - value <= tolerance;
      if (converged || iterations >= limits.iterations() || limits.deadline().expired()) {
        return List.of();
      }
      double[] trial = new double[duals.length];
      Arrays.setAll(trial, k -> smoothing * best[k] + (1 - smoothing) * duals[k]);
      Dual.Evaluation there = dual.evaluate(trial);
      double cost = there.value() - Vectors.dot(trial, there.subgradient());
      if (there.value() > value) {
        best = trial;
        value = there.value();
      }
      boolean prices = cost + Vectors.dot(duals, there.subgradient()) < master - tolerance;
      converged = !prices && smoothing == 0;
      if (converged) {
        return List.of();
      }
      smoothing = prices ? SMOOTHING : 0;
      iterations++;
      listener.accept(there.subgradient(), cost);
      return List.of(column(cost, there.subgradient()));
    }
  }
}
