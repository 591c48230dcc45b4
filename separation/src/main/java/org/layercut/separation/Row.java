package org.layercut.separation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.Api;

/** An immutable linear constraint, {@code lower <= sum of coefficient * column <= upper}. */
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

  /** Takes over the arrays. No column may occur twice. */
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

  public static Row atLeast(String family, int[] columns, double bound) {
    return new Row(family, columns, null, bound, Double.POSITIVE_INFINITY);
  }

  public static Row atMost(String family, int[] columns, double bound) {
    return new Row(family, columns, null, Double.NEGATIVE_INFINITY, bound);
  }

  /** The cut family that found the row, or its name in a model. */
  public String family() {
    return family;
  }

  public int size() {
    return columns.length;
  }

  public int column(int k) {
    return columns[k];
  }

  public double coefficient(int k) {
    return coefficients == null ? 1 : coefficients[k];
  }

  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  /** The largest coefficient's magnitude, and at least 1. */
  public double scale() {
    return scale;
  }

  public double activity(double[] point) {
    double sum = 0;
    for (int k = 0; k < columns.length; k++) {
      sum += coefficient(k) * point[columns[k]];
    }
    return sum;
  }

  /** By how much the point misses the row, per unit of {@link #scale}; negative if it has slack. */
  public double violation(double[] point) {
    double activity = activity(point);
    return Math.max(lower - activity, activity - upper) / scale;
  }

  /** This row with what it was made from, for those who read its dual. Equality ignores that. */
  public Row from(Object source) {
    return new Row(family, columns, coefficients, lower, upper, source);
  }

  public <T> Optional<T> origin(Class<T> type) {
    return Optional.ofNullable(origin).filter(type::isInstance).map(type::cast);
  }

  public Row named(String name) {
    return new Row(name, columns, coefficients, lower, upper);
  }

  /** This row on other column numbers. Columns mapped to -1 are known to be 0 and left out. */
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
