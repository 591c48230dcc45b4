package org.layercut.bounding.lagrange;

import org.layercut.instances.InputException;

/** Holds a {@link Dual} to its contract, since a breach would give a wrong bound in silence. */
final class Duals {
  private Duals() {}

  static void requireStart(Dual dual, double[] start) {
    if (!Double.isFinite(dual.scale()) || dual.scale() <= 0) {
      throw new InputException("a dual's scale must be positive and finite, not " + dual.scale());
    }
    requireLength("the start", start, dual);
    for (int k = 0; k < start.length; k++) {
      if (!Double.isFinite(start[k])) {
        throw new InputException("multiplier " + k + " starts at " + start[k]);
      }
      if (start[k] < 0 && dual.isSigned(k)) {
        throw new InputException(
            "multiplier " + k + " belongs to an inequality, but starts at " + start[k]);
      }
    }
  }

  static Dual.Evaluation evaluate(Dual dual, double[] multipliers) {
    Dual.Evaluation here = dual.evaluate(multipliers);
    if (Double.isNaN(here.value()) || here.value() == Double.NEGATIVE_INFINITY) {
      throw new InputException("the dual's value is " + here.value());
    }
    requireLength("a subgradient", here.subgradient(), dual);
    return here;
  }

  private static void requireLength(String what, double[] vector, Dual dual) {
    if (vector.length != dual.dimension()) {
      throw new InputException(
          what + " has " + vector.length + " entries for " + dual.dimension() + " multipliers");
    }
  }
}
