package org.layercut.solver.engine;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.layercut.bounding.lagrange.Dual;
import org.layercut.bounding.lagrange.Optimiser;
import org.layercut.bounding.lagrange.Vectors;
import org.layercut.model.Model;
import org.layercut.model.backend.Backend;
import org.layercut.model.backend.LinearProgram;
import org.layercut.model.backend.Sparse;
import org.layercut.separation.Row;

/**
 * Maximises a dual of equalities by column generation: each evaluation is a column of a master LP,
 * whose duals, smoothed towards the best so far (Wentges 1997), are the next multipliers.
 */
public record ColumnGeneration(Backend backend) implements Optimiser {
  private static final double SMOOTHING = 0.8;

  /**
   * In the dual's scale. The slacks that keep the master feasible cost this, which confines the
   * multipliers.
   */
  private static final double SLACK_COST = 4;

  @Override
  public Optimum maximise(Dual dual, double[] start, Limits limits) {
    int size = dual.dimension();
    double unit = Model.unit(dual.scale());
    double[] best = start;
    double value = Double.NEGATIVE_INFINITY;
    double[] duals = start;
    double master = Double.POSITIVE_INFINITY;
    double smoothing = 0;
    try (LinearProgram lp = backend.newLp()) {
      lp.addRows(
          IntStream.rangeClosed(0, size)
              .mapToObj(
                  r -> new Row("visit", new int[0], null, r == size ? 1 : 0, r == size ? 1 : 0))
              .toList());
      for (int k = 0; k < 2 * size; k++) {
        addColumn(
            lp,
            SLACK_COST * dual.scale() / unit,
            new int[] {k / 2},
            new double[] {k % 2 == 0 ? 1 : -1});
      }
      for (int iteration = 0; ; iteration++) {
        if (value >= limits.cutoff().getAsDouble()
            || master - value <= limits.tolerance() * dual.scale()) {
          return new Optimum(best, value, iteration, true);
        }
        if (iteration >= limits.iterations() || limits.deadline().expired()) {
          return new Optimum(best, value, iteration, false);
        }
        double[] trial = new double[size];
        for (int k = 0; k < size; k++) {
          trial[k] = smoothing * best[k] + (1 - smoothing) * duals[k];
        }
        Dual.Evaluation there = dual.evaluate(trial);
        double cost = there.value() - Vectors.dot(trial, there.subgradient());
        if (there.value() > value) {
          best = trial;
          value = there.value();
        }
        boolean prices =
            cost + Vectors.dot(duals, there.subgradient())
                < master - limits.tolerance() * dual.scale();
        if (!prices && smoothing == 0) {
          return new Optimum(best, value, iteration, true);
        }
        smoothing = prices ? SMOOTHING : 0;
        addColumn(
            lp,
            cost / unit,
            IntStream.rangeClosed(0, size).toArray(),
            DoubleStream.concat(Arrays.stream(there.subgradient()), DoubleStream.of(1)).toArray());
        if (lp.solve(Integer.MAX_VALUE, limits.deadline()) != LinearProgram.Outcome.OPTIMAL) {
          return new Optimum(best, value, iteration, false);
        }
        master = lp.objective() * unit;
        duals = Arrays.stream(lp.duals(), 0, size).map(y -> -y * unit).toArray();
      }
    }
  }

  private static void addColumn(LinearProgram lp, double cost, int[] rows, double[] entries) {
    lp.addColumns(
        new double[] {cost},
        new double[1],
        new double[] {Double.POSITIVE_INFINITY},
        new Sparse(new int[] {0, rows.length}, rows, entries));
  }
}
