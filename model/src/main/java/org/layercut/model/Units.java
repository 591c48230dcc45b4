package org.layercut.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.layercut.separation.Row;

/**
 * Converts between a model's own numbers and those of the LP solver, which measures some columns in
 * other {@linkplain Domain#inUnitsOf units}. All are powers of two, so nothing is rounded. A row is
 * divided by the largest unit among its converted columns.
 */
public record Units(Map<Integer, Double> byColumn) {
  public static final Units NONE = new Units(Map.of());

  public Units {
    byColumn = Map.copyOf(byColumn);
  }

  public double of(int column) {
    return byColumn.getOrDefault(column, 1.0);
  }

  public double of(Row row) {
    return byColumn.isEmpty()
        ? 1
        : IntStream.range(0, row.size())
            .map(row::column)
            .filter(byColumn::containsKey)
            .mapToDouble(this::of)
            .max()
            .orElse(1);
  }

  public Program toSolver(Program program) {
    return convert(program, 1);
  }

  public Row toSolver(Row row) {
    return convert(row, 1);
  }

  public Program toModel(Program program) {
    return convert(program, -1);
  }

  public Row toModel(Row row) {
    return convert(row, -1);
  }

  public double[] toModel(double[] point) {
    if (byColumn.isEmpty() || point.length == 0) {
      return point;
    }
    double[] values = point.clone();
    byColumn.forEach((j, unit) -> values[j] *= unit);
    return values;
  }

  /** These units, less those of columns that have been made integer. */
  Units continuousIn(Program program) {
    Map<Integer, Double> kept = new HashMap<>(byColumn);
    kept.keySet().removeIf(j -> program.integer()[j]);
    return new Units(kept);
  }

  private Program convert(Program program, int direction) {
    if (byColumn.isEmpty()) {
      return program;
    }
    double[] costs = program.costs().clone();
    double[] lower = program.lower().clone();
    double[] upper = program.upper().clone();
    byColumn.forEach(
        (j, unit) -> {
          double factor = Math.pow(unit, direction);
          costs[j] *= factor;
          lower[j] /= factor;
          upper[j] /= factor;
        });
    return new Program(
        costs,
        lower,
        upper,
        program.integer(),
        program.names(),
        program.rows().stream().map(row -> convert(row, direction)).toList());
  }

  private Row convert(Row row, int direction) {
    double unit = of(row);
    if (unit == 1) {
      return row;
    }
    int[] columns = Columns.of(row.size(), row::column);
    double[] coefficients = new double[columns.length];
    Arrays.setAll(
        coefficients, k -> row.coefficient(k) * Math.pow(of(columns[k]) / unit, direction));
    double factor = Math.pow(unit, -direction);
    return new Row(row.family(), columns, coefficients, factor * row.lower(), factor * row.upper());
  }
}
