package org.layercut.heuristics.search;

import java.util.function.IntPredicate;

/**
 * The multipliers of a projected subgradient method with Polyak's step, and the best ones so far.
 * The caller evaluates the dual and supplies its paper's target, so the dual may change between
 * steps. It stands in this module because Lagrangian heuristics need it as well as bounds.
 */
public final class SubgradientAscent {
  private final IntPredicate signed;
  private final double deflection;
  private final double leastNorm;
  private final double[] direction;
  private double[] multipliers;
  private double[] best;
  private double bestValue = Double.NEGATIVE_INFINITY;

  /**
   * Starts at the given multipliers.
   *
   * @param signed the multipliers that must not be negative
   * @param deflection the share of the last direction that is added to a subgradient
   * @param leastNorm a floor on the direction's squared norm, which guards against long steps
   */
  public SubgradientAscent(
      double[] start, IntPredicate signed, double deflection, double leastNorm) {
    this.signed = signed;
    this.deflection = deflection;
    this.leastNorm = leastNorm;
    direction = new double[start.length];
    multipliers = start;
    best = start;
  }

  /** The current multipliers. Later steps do not change the array. */
  public double[] multipliers() {
    return multipliers;
  }

  public double[] best() {
    return best;
  }

  public double bestValue() {
    return bestValue;
  }

  /** Takes the dual's value at the current multipliers, and says whether it is the best so far. */
  public boolean observe(double value) {
    boolean better = value > bestValue;
    if (better) {
      best = multipliers;
      bestValue = value;
    }
    return better;
  }

  public void returnToBest() {
    multipliers = best;
  }

  /** Steps as far as would raise the dual by {@code gain} if it were linear. */
  public void step(double[] subgradient, double gain) {
    double norm = 0;
    for (int k = 0; k < direction.length; k++) {
      double slope = deflection * direction[k] + subgradient[k];
      direction[k] = signed.test(k) && multipliers[k] == 0 ? Math.max(0, slope) : slope;
      norm += direction[k] * direction[k];
    }
    double length = gain / Math.max(leastNorm, norm);
    double[] next = new double[direction.length];
    for (int k = 0; k < next.length; k++) {
      double moved = multipliers[k] + length * direction[k];
      next[k] = signed.test(k) ? Math.max(0, moved) : moved;
    }
    multipliers = next;
  }
}
