package org.layercut.instances.geometry;

import org.layercut.instances.io.Numbers;

/**
 * The orders in which TSPLIB lists a matrix. By symmetry, a column layout is the other triangle by
 * rows.
 */
public enum MatrixLayout {
  FULL_MATRIX,
  UPPER_ROW,
  LOWER_ROW,
  UPPER_DIAG_ROW,
  LOWER_DIAG_ROW,
  UPPER_COL,
  LOWER_COL,
  UPPER_DIAG_COL,
  LOWER_DIAG_COL;

  public long entries(long n) {
    return switch (this) {
      case FULL_MATRIX -> n * n;
      case UPPER_ROW, LOWER_ROW, UPPER_COL, LOWER_COL -> n * (n - 1) / 2;
      default -> n * (n + 1) / 2;
    };
  }

  /** The matrix whose entries start at index {@code first}. */
  public double[][] read(Numbers numbers, int first, int n) {
    double[][] matrix = new double[n][n];
    int next = first;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        if (lists(i, j)) {
          matrix[i][j] = numbers.get(next++);
          if (this != FULL_MATRIX) {
            matrix[j][i] = matrix[i][j];
          }
        }
      }
    }
    return matrix;
  }

  private boolean lists(int row, int column) {
    return switch (this) {
      case FULL_MATRIX -> true;
      case UPPER_ROW, LOWER_COL -> column > row;
      case LOWER_ROW, UPPER_COL -> column < row;
      case UPPER_DIAG_ROW, LOWER_DIAG_COL -> column >= row;
      case LOWER_DIAG_ROW, UPPER_DIAG_COL -> column <= row;
    };
  }
}
