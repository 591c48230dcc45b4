package org.layercut.model.backend;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.layercut.instances.support.Doubles;
import org.layercut.instances.support.Ints;
import org.layercut.separation.Row;

/**
 * A matrix stored vector by vector: vector k has the entries from starts[k] up to starts[k + 1].
 */
public record Sparse(int[] starts, int[] indices, double[] values) {

  public static Sparse empty(int vectors) {
    return new Sparse(new int[vectors + 1], new int[1], new double[1]);
  }

  /**
   * The rows' entries by column. {@code slot} numbers the wanted columns, and is -1 for the others.
   */
  public static Sparse columnsOf(List<Row> rows, IntUnaryOperator slot, int count) {
    Ints slots = new Ints();
    Ints rowNumbers = new Ints();
    Doubles entries = new Doubles();
    int[] starts = new int[count + 1];
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      for (int k = 0; k < row.size(); k++) {
        int place = slot.applyAsInt(row.column(k));
        if (place >= 0) {
          slots.add(place);
          rowNumbers.add(r);
          entries.add(row.coefficient(k));
          starts[place + 1]++;
        }
      }
    }
    for (int k = 0; k < count; k++) {
      starts[k + 1] += starts[k];
    }
    int[] next = starts.clone();
    Sparse matrix = new Sparse(starts, new int[slots.size() + 1], new double[slots.size() + 1]);
    for (int e = 0; e < slots.size(); e++) {
      int at = next[slots.get(e)]++;
      matrix.indices[at] = rowNumbers.get(e);
      matrix.values[at] = entries.get(e);
    }
    return matrix;
  }

  static Sparse rowsOf(List<Row> rows) {
    int[] starts = new int[rows.size() + 1];
    for (int r = 0; r < rows.size(); r++) {
      starts[r + 1] = starts[r] + rows.get(r).size();
    }
    Sparse matrix =
        new Sparse(starts, new int[starts[rows.size()] + 1], new double[starts[rows.size()] + 1]);
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      for (int k = 0; k < row.size(); k++) {
        matrix.indices[starts[r] + k] = row.column(k);
        matrix.values[starts[r] + k] = row.coefficient(k);
      }
    }
    return matrix;
  }
}
