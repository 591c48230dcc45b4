package org.layercut.separation;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** A cut while its terms are collected. A column may come several times; column -1 is always 0. */
public final class RowSum {
  private final SortedMap<Integer, Double> terms = new TreeMap<>();

  public RowSum add(double coefficient, int column) {
    if (column >= 0) {
      terms.merge(column, coefficient, Double::sum);
    }
    return this;
  }

  public RowSum addAll(RowSum other) {
    other.terms.forEach((column, coefficient) -> add(coefficient, column));
    return this;
  }

  public RowSum times(double factor) {
    terms.replaceAll((column, coefficient) -> factor * coefficient);
    return this;
  }

  public Row atMost(CutFamily family, double bound) {
    return row(family, Double.NEGATIVE_INFINITY, bound);
  }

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
