package org.layercut.instances.route;

import java.util.stream.IntStream;
import org.layercut.instances.geometry.CostMatrix;
import org.layercut.instances.geometry.MatrixLayout;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Ints;

/** The SOP convention for matrices: -1 in row i and column j says that j precedes i. */
public final class SopMatrix {
  private SopMatrix() {}

  /** Reads a full matrix of the given nodes that starts at index {@code first}. */
  public static RouteBuilder read(TextFile file, Numbers numbers, int first, int[] ids) {
    int n = ids.length;
    double[][] costs = MatrixLayout.FULL_MATRIX.read(numbers, first, n);
    Ints marks = new Ints();
    for (int k = 0; k < n * n; k++) {
      double entry = costs[k / n][k % n];
      if (entry < 0 && k / n != k % n) {
        if (entry != -1) {
          throw numbers.error(
              first + k,
              "the cost " + Decimals.exact(entry) + " is negative; only -1, a precedence, may be");
        }
        costs[k / n][k % n] = 0;
        marks.add(k);
      }
    }
    RouteBuilder builder = new RouteBuilder(new CostMatrix(costs)).from(file).ids(ids);
    for (int k : marks.toArray()) {
      builder.at(numbers.line(first + k)).precedence(ids[k % n], ids[k / n]);
    }
    return builder;
  }

  /** Whether an entry off the diagonal is -1. */
  public static boolean hasMarks(Numbers numbers, int first, int n) {
    return IntStream.range(0, n * n).anyMatch(k -> k / n != k % n && numbers.get(first + k) == -1);
  }
}
