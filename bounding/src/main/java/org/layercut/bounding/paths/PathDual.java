package org.layercut.bounding.paths;

import java.util.Arrays;
import org.layercut.bounding.lagrange.Dual;
import org.layercut.bounding.lagrange.Scales;

/**
 * The Lagrangian dual of "each item once" over the paths of some relaxation. Multiplier 0 belongs
 * to no item.
 */
public abstract class PathDual implements Dual {
  private final int items;
  private final double largestCost;
  private final double scale;

  /**
   * A shortest path under the prizes: its cost less them, and the items that it visits. It is
   * infinite if there is none.
   */
  public record Priced(double value, int[] items) {}

  /** {@code typical} is the order of magnitude of a solution's cost, if one is known. */
  protected PathDual(int items, double largestCost, double typical) {
    this.items = items;
    this.largestCost = largestCost;
    scale = Scales.of(typical, largestCost * (items + 1));
  }

  protected abstract Priced shortest(double[] prizes);

  /** Hears of each value. */
  protected void found(double value) {}

  /**
   * What turns a path's cost less its prizes into a bound: all prizes, less a margin for round-off.
   */
  public final double constant(double[] prizes) {
    return Arrays.stream(prizes).sum() - margin(prizes);
  }

  public final double margin(double[] prizes) {
    double size =
        (items + 1) * (largestCost + 2 * Arrays.stream(prizes).map(Math::abs).max().orElseThrow());
    return 4 * (items + 1) * Math.ulp(size);
  }

  @Override
  public final int dimension() {
    return items + 1;
  }

  @Override
  public final boolean isSigned(int multiplier) {
    return false;
  }

  @Override
  public final double scale() {
    return scale;
  }

  @Override
  public final Evaluation evaluate(double[] prizes) {
    Priced path = shortest(prizes);
    double value = path.value + constant(prizes);
    found(value);
    return new Evaluation(value, missing(path.items));
  }

  /** The subgradient of a path with these visits: for each item, 1 less their number. */
  public final double[] missing(int[] visits) {
    double[] missing = new double[items + 1];
    Arrays.fill(missing, 1);
    for (int item : visits) {
      missing[item]--;
    }
    missing[0] = 0;
    return missing;
  }
}
