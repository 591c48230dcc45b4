package org.layercut.separation;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.layercut.instances.Api;

/**
 * Collects the terms of a cut and makes a {@link Row} of them. A column may be added several times,
 * and its coefficients are summed. Not for several threads at once.
 *
 * <pre>{@code
 * Row cut = new RowSum().add(1, x).add(-1, y).atMost(FAMILY, 0); // x <= y
 * }</pre>
 */
@Api
public final class RowSum {
  private final SortedMap<Integer, Double> terms = new TreeMap<>();

  /**
   * Adds a term.
   *
   * @param coefficient the factor of the variable
   * @param column the index of the variable in the point, from 0. A negative one stands for a
   *     variable that is always 0, and adds nothing
   * @return this sum
   */
  public RowSum add(double coefficient, int column) {
    if (column >= 0) {
      terms.merge(column, coefficient, Double::sum);
    }
    return this;
  }

  /**
   * Adds the terms of another sum.
   *
   * @param other the sum to add, which stays as it is
   * @return this sum
   */
  public RowSum addAll(RowSum other) {
    other.terms.forEach((column, coefficient) -> add(coefficient, column));
    return this;
  }

  /**
   * Multiplies the terms added so far.
   *
   * @param factor the multiplier
   * @return this sum
   */
  public RowSum times(double factor) {
    terms.replaceAll((column, coefficient) -> factor * coefficient);
    return this;
  }

  /**
   * Makes the row "this sum is at most the bound".
   *
   * @param family the family of the cut
   * @param bound the right side
   * @return the row, with its columns in increasing order and no coefficient of 0
   */
  public Row atMost(CutFamily family, double bound) {
    return row(family, Double.NEGATIVE_INFINITY, bound);
  }

  /**
   * Makes the row "this sum is at least the bound".
   *
   * @param family the family of the cut
   * @param bound the right side
   * @return the row, with its columns in increasing order and no coefficient of 0
   */
  public Row atLeast(CutFamily family, double bound) {
    return row(family, bound, Double.POSITIVE_INFINITY);
  }

  private Row row(CutFamily family, double lower, double upper) {
    terms.values().removeIf(coefficient -> coefficient == 0);
    double[] coefficients = terms.values().stream().mapToDouble(value -> value).toArray();
    return new Row(
        family.name(),
        terms.keySet().stream().mapToInt(column -> column).toArray(),
        Arrays.stream(coefficients).allMatch(value -> value == 1) ? null : coefficients,
        lower,
        upper);
  }
}
