package org.layercut.model;

import org.layercut.instances.Api;

/** A relation between {@link Expression}s, to be added to a {@link Model} as a row. Immutable. */
@Api
public final class Constraint {
  /** No row. */
  public static final Constraint NONE = Expression.ZERO.equalTo(0);

  final Expression terms;
  final double lower;
  final double upper;

  Constraint(Expression terms, double lower, double upper) {
    this.terms = terms;
    this.lower = lower;
    this.upper = upper;
  }

  /** No row unless the condition holds: a paper's "for all i &lt; j". */
  public Constraint when(boolean condition) {
    return condition ? this : NONE;
  }

  /**
   * The same row with both sides divided by a positive number, to bring huge coefficients near 1.
   */
  public Constraint dividedBy(double divisor) {
    return terms.times(1 / divisor).between(lower / divisor, upper / divisor);
  }

  /** Whether it has no variable and holds, so that a model can do without it. */
  boolean isVoid() {
    return terms.columns.length == 0 && lower <= 0 && 0 <= upper;
  }
}
