package org.layercut.model;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Tables of column numbers, which is how separators take variables. */
public final class Columns {
  private Columns() {}

  public static int[] of(int size, IntUnaryOperator column) {
    return IntStream.range(0, size).map(column).toArray();
  }

  public static int[][] of(int rows, int size, IntBinaryOperator column) {
    return IntStream.range(0, rows)
        .mapToObj(i -> of(size, j -> column.applyAsInt(i, j)))
        .toArray(int[][]::new);
  }

  public static int[][][] of(int layers, int rows, int size, Index.Three<Integer> column) {
    return IntStream.range(0, layers)
        .mapToObj(k -> of(rows, size, (i, j) -> column.at(k, i, j)))
        .toArray(int[][][]::new);
  }
}
