package org.layercut.model;

import org.layercut.instances.Api;

/**
 * The kind, bounds and cost of one variable, as in {@code Domain.binary().costing(c[i][j]).when(i
 * != j)}. Bounds may be infinite, but finite ones make for quicker proofs. Immutable.
 */
@Api
public final class Domain {
  private static final Domain BINARY = integer(0, 1);
  static final Domain NONE = continuous(0, 0);

  final double lower;
  final double upper;
  final boolean integer;
  final double cost;
  final double unit;

  private Domain(double lower, double upper, boolean integer, double cost, double unit) {
    this.lower = lower;
    this.upper = upper;
    this.integer = integer;
    this.cost = cost;
    this.unit = unit;
  }

  /** 0 or 1, at no cost. */
  public static Domain binary() {
    return BINARY;
  }

  /** A whole number between two bounds, both included, at no cost. */
  public static Domain integer(double lower, double upper) {
    return new Domain(lower, upper, true, 0, 1);
  }

  /** Any number between two bounds, at no cost. */
  public static Domain continuous(double lower, double upper) {
    return new Domain(lower, upper, false, 0, 1);
  }

  /** With this coefficient in the objective; it may be negative. */
  public Domain costing(double value) {
    return this == NONE ? NONE : new Domain(lower, upper, integer, value, unit);
  }

  /** No variable at all unless the condition holds. Expressions take a missing variable as 0. */
  public Domain when(boolean condition) {
    return condition ? this : NONE;
  }

  /**
   * Tells the LP solver to work in multiples of a unit, which keeps very large or small quantities
   * within its tolerances. Rows, cuts, values and exports are unaffected.
   *
   * @param value a power of two, as {@link Model#unit} gives
   * @return the changed domain
   * @throws IllegalArgumentException if the variable is integer, or the unit no power of two
   */
  public Domain inUnitsOf(double value) {
    if (integer || value != Math.scalb(1.0, Math.getExponent(value))) {
      throw new IllegalArgumentException("a unit must be a power of two, of a continuous variable");
    }
    return this == NONE ? NONE : new Domain(lower, upper, false, cost, value);
  }
}
