package org.layercut.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.layercut.separation.Row;

/** What is done to whole rows outside hot loops. */
public final class Rows {
  private Rows() {}

  /** The coefficients other than 0, by column. */
  public static Map<Integer, Double> terms(Row row) {
    Map<Integer, Double> terms = new LinkedHashMap<>();
    IntStream.range(0, row.size())
        .filter(k -> row.coefficient(k) != 0)
        .forEach(k -> terms.put(row.column(k), row.coefficient(k)));
    return terms;
  }

  /** The same terms between other bounds. */
  public static Row between(Row row, double lower, double upper) {
    return new Row(
        row.family(),
        Columns.of(row.size(), row::column),
        IntStream.range(0, row.size()).mapToDouble(row::coefficient).toArray(),
        lower,
        upper);
  }

  public static boolean isFree(Row row) {
    return row.lower() == Double.NEGATIVE_INFINITY && row.upper() == Double.POSITIVE_INFINITY;
  }
}
