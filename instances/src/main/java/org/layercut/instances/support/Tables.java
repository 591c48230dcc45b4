package org.layercut.instances.support;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Matrices of doubles. */
public final class Tables {
  /** The entry of a row and a column. */
  public interface Entry {
    double at(int row, int column);
  }

  private Tables() {}

  public static double[][] of(int rows, int columns, Entry entry) {
    double[][] table = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        table[i][j] = entry.at(i, j);
      }
    }
    return table;
  }

  public static double[][] infinite(int rows, int columns) {
    return of(rows, columns, (i, j) -> Double.POSITIVE_INFINITY);
  }

  public static double[][] copy(double[][] table) {
    return Arrays.stream(table).map(double[]::clone).toArray(double[][]::new);
  }

  public static DoubleStream entries(double[][] table) {
    return Arrays.stream(table).flatMapToDouble(Arrays::stream);
  }

  /** The largest magnitude among the finite entries. */
  public static double magnitude(double[][] table) {
    return entries(table).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }

  public static boolean isWhole(double[][] table) {
    return entries(table).allMatch(Decimals::isWhole);
  }

  /** Floyd and Warshall's shortest paths, in place. Returns the table. */
  public static double[][] shortestPaths(double[][] lengths, Deadline deadline) {
    for (int k = 0; k < lengths.length; k++) {
      deadline.check();
      for (double[] row : lengths) {
        for (int j = 0; j < row.length; j++) {
          if (row[k] + lengths[k][j] < row[j]) {
            row[j] = row[k] + lengths[k][j];
          }
        }
      }
    }
    return lengths;
  }
}
