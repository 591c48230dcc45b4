package org.layercut.model;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.layercut.instances.Api;
import org.layercut.instances.support.Doubles;
import org.layercut.instances.support.Ints;

/**
 * A linear expression over the variables of one {@link Model}, with a constant term. Immutable. A
 * variable may occur several times, and its coefficients are then added.
 */
@Api
public final class Expression {
  /** The empty sum. */
  public static final Expression ZERO = new Expression(new int[0], new double[0], 0);

  final int[] columns;
  final double[] coefficients;
  final double constant;

  private Expression(int[] columns, double[] coefficients, double constant) {
    this.columns = columns;
    this.coefficients = coefficients;
    this.constant = constant;
  }

  /** A number as an expression. */
  public static Expression constant(double value) {
    return ZERO.plus(value);
  }

  /** The variable in a column of the model; -1 stands for one that is always 0. */
  public static Expression column(int column) {
    return column < 0 ? ZERO : new Expression(new int[] {column}, new double[] {1}, 0);
  }

  /** The sum of a term over a set. */
  public static Expression sum(Index over, IntFunction<Expression> term) {
    return sum(over.members(), term);
  }

  /** The sum of a term over the pairs of two sets. */
  public static Expression sum(Index first, Index second, Index.Two<Expression> term) {
    return sum(first, i -> sum(second, j -> term.at(i, j)));
  }

  /** The sum of a term over some numbers, such as the arcs that leave a node. */
  public static Expression sum(int[] over, IntFunction<Expression> term) {
    Ints columns = new Ints();
    Doubles coefficients = new Doubles();
    double constant = 0;
    for (int member : over) {
      Expression part = term.apply(member);
      constant += part.constant;
      for (int k = 0; k < part.columns.length; k++) {
        columns.add(part.columns[k]);
        coefficients.add(part.coefficients[k]);
      }
    }
    return new Expression(columns.toArray(), coefficients.toArray(), constant);
  }

  public Expression plus(Expression other) {
    int[] both = Arrays.copyOf(columns, columns.length + other.columns.length);
    double[] factors = Arrays.copyOf(coefficients, both.length);
    System.arraycopy(other.columns, 0, both, columns.length, other.columns.length);
    System.arraycopy(other.coefficients, 0, factors, columns.length, other.columns.length);
    return new Expression(both, factors, constant + other.constant);
  }

  public Expression plus(double value) {
    return new Expression(columns, coefficients, constant + value);
  }

  public Expression minus(Expression other) {
    return plus(other.times(-1));
  }

  public Expression minus(double value) {
    return plus(-value);
  }

  /** Times a number. A missing variable stays 0 even if that number is infinite. */
  public Expression times(double factor) {
    if (this == ZERO) {
      return ZERO;
    }
    double[] scaled = new double[coefficients.length];
    Arrays.setAll(scaled, k -> factor * coefficients[k]);
    return new Expression(columns, scaled, constant == 0 ? 0 : factor * constant);
  }

  /** This expression if the condition holds, else 0. */
  public Expression when(boolean condition) {
    return condition ? this : ZERO;
  }

  /** The value at a point, which has one entry per column of the model. */
  public double value(double[] point) {
    double value = constant;
    for (int k = 0; k < columns.length; k++) {
      value += coefficients[k] * point[columns[k]];
    }
    return value;
  }

  public Constraint equalTo(double value) {
    return between(value, value);
  }

  public Constraint equalTo(Expression other) {
    return minus(other).equalTo(0);
  }

  public Constraint atMost(double value) {
    return between(Double.NEGATIVE_INFINITY, value);
  }

  public Constraint atMost(Expression other) {
    return minus(other).atMost(0);
  }

  public Constraint atLeast(double value) {
    return between(value, Double.POSITIVE_INFINITY);
  }

  public Constraint atLeast(Expression other) {
    return minus(other).atLeast(0);
  }

  /** A ranged row; both ends are included. */
  public Constraint between(double lower, double upper) {
    return new Constraint(
        new Expression(columns, coefficients, 0), lower - constant, upper - constant);
  }
}
