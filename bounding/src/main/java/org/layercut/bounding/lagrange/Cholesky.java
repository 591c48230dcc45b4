package org.layercut.bounding.lagrange;

import java.util.ArrayList;
import java.util.List;

/**
 * The Cholesky factor of a matrix that gains and loses a row and column at a time, each in O(k^2).
 */
final class Cholesky {
  /** Keeps a dependent row from making the factor singular. */
  private static final double LEAST_PIVOT = 1e-11;

  private final List<double[]> rows = new ArrayList<>();

  /** Takes the matrix's new last row, up to the diagonal. */
  void append(double[] entries) {
    double[] row = entries.clone();
    int last = rows.size();
    forward(row);
    for (int k = 0; k < last; k++) {
      row[last] -= row[k] * row[k];
    }
    row[last] = Math.sqrt(Math.max(row[last], LEAST_PIVOT * entries[last]));
    rows.add(row);
  }

  /** Givens rotations restore the triangle. */
  void remove(int index) {
    rows.remove(index);
    for (int k = index; k < rows.size(); k++) {
      double[] pivot = rows.get(k);
      double length = Math.sqrt(pivot[k] * pivot[k] + pivot[k + 1] * pivot[k + 1]);
      double cos = pivot[k] / length;
      double sin = pivot[k + 1] / length;
      for (double[] row : rows.subList(k, rows.size())) {
        double left = row[k];
        row[k] = cos * left + sin * row[k + 1];
        row[k + 1] = cos * row[k + 1] - sin * left;
      }
    }
  }

  double[] solve(double[] rightSide) {
    double[] x = rightSide.clone();
    forward(x);
    for (int i = rows.size() - 1; i >= 0; i--) {
      double[] row = rows.get(i);
      x[i] /= row[i];
      for (int k = 0; k < i; k++) {
        x[k] -= row[k] * x[i];
      }
    }
    return x;
  }

  private void forward(double[] x) {
    for (int i = 0; i < rows.size(); i++) {
      double[] row = rows.get(i);
      double rest = x[i];
      for (int k = 0; k < i; k++) {
        rest -= row[k] * x[k];
      }
      x[i] = rest / row[i];
    }
  }
}
