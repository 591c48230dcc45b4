package org.layercut.separation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;

/**
 * An immutable linear constraint, {@code lower <= sum of coefficient * column <= upper}. A column
 * is the index of a variable in a point, from 0. Two rows are equal if they have the same bounds
 * and were given the same terms in the same order, whatever their families. {@link RowSum} builds a
 * row term by term.
 */
@Api
public final class Row {
  private final String family;
  private final int[] columns;

  /** Null if all are 1, as in most cuts: that saves two thirds of their memory. */
  private final double @Nullable [] coefficients;

  private final double lower;
  private final double upper;
  private final double scale;
  private final int hash;
  private final @Nullable Object origin;

  /**
   * Makes a row that keeps the two arrays, which must not change afterwards.
   *
   * @param family the name of the cut family, or of the row in a model
   * @param columns the columns, none of them twice
   * @param coefficients one for each column, or null if all are 1
   * @param lower the lower bound, or negative infinity
   * @param upper the upper bound, or positive infinity
   * @throws InputException if there are fewer coefficients than columns
   */
  public Row(
      String family, int[] columns, double @Nullable [] coefficients, double lower, double upper) {
    this(family, columns, coefficients, lower, upper, null);
  }

  private Row(
      String family,
      int[] columns,
      double @Nullable [] coefficients,
      double lower,
      double upper,
      @Nullable Object origin) {
    if (coefficients != null && coefficients.length < columns.length) {
      throw new InputException(
          "row "
              + family
              + " has "
              + columns.length
              + " columns but "
              + coefficients.length
              + " coefficients");
    }
    this.origin = origin;
    this.family = family;
    this.columns = columns;
    this.coefficients = coefficients;
    this.lower = lower;
    this.upper = upper;
    double largest = 1;
    for (int k = 0; coefficients != null && k < columns.length; k++) {
      largest = Math.max(largest, Math.abs(coefficients[k]));
    }
    scale = largest;
    hash =
        31 * (31 * Arrays.hashCode(columns) + Arrays.hashCode(coefficients))
            + Double.hashCode(lower)
            - Double.hashCode(upper);
  }

  /**
   * Makes the row "the sum of these columns is at least the bound".
   *
   * @param family the name of the cut family
   * @param columns the columns, none of them twice; the row keeps the array
   * @param bound the right side
   * @return the row
   */
  public static Row atLeast(String family, int[] columns, double bound) {
    return new Row(family, columns, null, bound, Double.POSITIVE_INFINITY);
  }

  /**
   * Makes the row "the sum of these columns is at most the bound".
   *
   * @param family the name of the cut family
   * @param columns the columns, none of them twice; the row keeps the array
   * @param bound the right side
   * @return the row
   */
  public static Row atMost(String family, int[] columns, double bound) {
    return new Row(family, columns, null, Double.NEGATIVE_INFINITY, bound);
  }

  /** The cut family that found the row, or its name in a model. */
  public String family() {
    return family;
  }

  /** The number of terms. */
  public int size() {
    return columns.length;
  }

  /** The column of term k, for k from 0 to {@code size() - 1}. */
  public int column(int k) {
    return columns[k];
  }

  /** The coefficient of term k, for k from 0 to {@code size() - 1}. */
  public double coefficient(int k) {
    return coefficients == null ? 1 : coefficients[k];
  }

  /** The lower bound; negative infinity if there is none. */
  public double lower() {
    return lower;
  }

  /** The upper bound; positive infinity if there is none. */
  public double upper() {
    return upper;
  }

  /** The largest coefficient's magnitude, and at least 1. */
  public double scale() {
    return scale;
  }

  /**
   * Evaluates the terms.
   *
   * @param point a value for each column
   * @return the sum of coefficient times value
   */
  public double activity(double[] point) {
    double sum = 0;
    for (int k = 0; k < columns.length; k++) {
      sum += coefficient(k) * point[columns[k]];
    }
    return sum;
  }

  /**
   * Measures by how much a point misses the row.
   *
   * @param point a value for each column
   * @return the distance of the activity beyond the nearer bound, divided by {@link #scale};
   *     negative if the row has slack
   */
  public double violation(double[] point) {
    double activity = activity(point);
    return Math.max(lower - activity, activity - upper) / scale;
  }

  /**
   * Attaches what the row was made from, such as a node set, for code that later reads its dual
   * value.
   *
   * @param source any object; equality ignores it
   * @return an equal row whose {@link #origin} is {@code source}
   */
  public Row from(Object source) {
    return new Row(family, columns, coefficients, lower, upper, source);
  }

  /**
   * Reads what {@link #from} attached.
   *
   * @param type the class that is expected
   * @return the object, or nothing if there is none of that class
   */
  public <T> Optional<T> origin(Class<T> type) {
    return Optional.ofNullable(origin).filter(type::isInstance).map(type::cast);
  }

  /**
   * Renames the row.
   *
   * @param name the new {@link #family}
   * @return an equal row of that name, without an origin
   */
  public Row named(String name) {
    return new Row(name, columns, coefficients, lower, upper);
  }

  /**
   * Renumbers the columns.
   *
   * @param map the new number of each column, or -1 to leave out a column that is known to be 0. No
   *     two columns may get the same number
   * @return the renumbered row, without an origin
   */
  public Row mapped(IntUnaryOperator map) {
    int[] kept = new int[columns.length];
    double[] factors = coefficients == null ? null : new double[columns.length];
    int size = 0;
    for (int k = 0; k < columns.length; k++) {
      kept[size] = map.applyAsInt(columns[k]);
      if (factors != null) {
        factors[size] = coefficient(k);
      }
      size += kept[size] < 0 ? 0 : 1;
    }
    return new Row(
        family,
        Arrays.copyOf(kept, size),
        factors == null ? null : Arrays.copyOf(factors, size),
        lower,
        upper);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Row row
            && hash == row.hash
            && lower == row.lower
            && upper == row.upper
            && Arrays.equals(columns, row.columns)
            && Arrays.equals(coefficients, row.coefficients));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
