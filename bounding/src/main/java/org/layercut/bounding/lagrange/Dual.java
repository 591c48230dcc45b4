package org.layercut.bounding.lagrange;

/** A Lagrangian dual: a concave function of multipliers, each value of which is a lower bound. */
public interface Dual {
  /** A value, which is infinite if the relaxation has no solution, and a subgradient there. */
  record Evaluation(double value, double[] subgradient) {}

  int dimension();

  /** Whether a multiplier belongs to an inequality, and so must not be negative. */
  boolean isSigned(int multiplier);

  /** The positive order of magnitude of a solution's cost, which sizes the first steps. */
  double scale();

  Evaluation evaluate(double[] multipliers);
}
