package org.layercut.solver.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.layercut.model.Program;
import org.layercut.solver.Run;

/**
 * An LP's bound as additive bounding takes it (Fischetti and Toth 1989): every solution costs at
 * least {@code constant} plus the {@code costs} of its kept columns. Negative ones are kept too,
 * which is stronger than setting them to 0.
 */
public record Residuals(double constant, double[] costs) {
  /** The kept columns must be 0 or 1 in every solution, with at most {@code terms} of them at 1. */
  public static Residuals of(Program program, RootBound root, IntPredicate kept, int terms) {
    double[] upper = program.upper().clone();
    IntStream.range(0, upper.length).filter(kept).forEach(column -> upper[column] = 0);
    DualBound duals = new DualBound(program.size());
    double constant =
        duals.evaluate(
            program.costs(),
            List.copyOf(root.duals().keySet()),
            root.duals().values().stream().mapToDouble(y -> y).toArray(),
            program.lower(),
            upper);
    double[] costs =
        IntStream.range(0, upper.length)
            .mapToDouble(column -> kept.test(column) ? duals.safeReducedCost(column) : 0)
            .toArray();
    double size = Math.abs(constant) + terms * Arrays.stream(costs).map(Math::abs).max().orElse(0);
    return new Residuals(constant - 2 * terms * Math.ulp(size), costs);
  }

  /**
   * The same, but as published the columns at their upper bound cost 0, and their negative costs go
   * into the constant, which is then the LP's value (Kinable, Cire and van Hoeve 2017, 5.2).
   */
  public static Residuals forDiagram(
      Program program, RootBound root, IntPredicate kept, int terms, Run run) {
    Residuals signed = of(program, root, kept, terms);
    if (!run.asPublished()) {
      return signed;
    }
    double[] negative = Arrays.stream(signed.costs).filter(cost -> cost < 0).toArray();
    double sum = Arrays.stream(negative).sum();
    double margin = (negative.length + 2.0 * terms) * Math.ulp(Math.abs(signed.constant) - sum);
    return new Residuals(
        signed.constant + sum - margin,
        Arrays.stream(signed.costs).map(cost -> Math.max(0, cost)).toArray());
  }

  /** Column -1 is always 0. */
  public double of(int column) {
    return column < 0 ? 0 : costs[column];
  }
}
