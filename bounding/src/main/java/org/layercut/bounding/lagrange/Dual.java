package org.layercut.bounding.lagrange;

import org.layercut.instances.Api;

/**
 * The Lagrangian dual of a minimisation problem: a concave function of multipliers, each value of
 * which is a lower bound. If the rows {@code a_k x >= b_k} or {@code a_k x = b_k} are relaxed, its
 * value at u is the least {@code c x + sum of u_k (b_k - a_k x)} over the solutions x of the
 * remaining problem. Multipliers are numbered from 0.
 */
@Api
public interface Dual {
  /**
   * The dual at one point.
   *
   * @param value the optimum of the relaxed problem; positive infinity if that has no solution. It
   *     must not be unbounded
   * @param subgradient for each multiplier k, {@code b_k - a_k x} at an optimal x. The optimiser
   *     may keep the array
   */
  record Evaluation(double value, double[] subgradient) {}

  /** The number of multipliers. */
  int dimension();

  /**
   * Whether a multiplier belongs to an inequality, and so must not be negative. That of an equation
   * is free.
   */
  boolean isSigned(int multiplier);

  /**
   * The order of magnitude of a solution's cost, which must be positive and finite. It sizes the
   * first steps and the tolerance.
   */
  double scale();

  /**
   * Solves the relaxed problem.
   *
   * @param multipliers one for each relaxed row; the array must not be changed
   * @return the value and a subgradient
   */
  Evaluation evaluate(double[] multipliers);
}
