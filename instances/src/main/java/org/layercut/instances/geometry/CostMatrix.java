package org.layercut.instances.geometry;

import org.layercut.instances.InputException;
import org.layercut.instances.support.Tables;

/**
 * Costs given one by one. The diagonal means nothing and reads as 0. An infinite cost forbids its
 * arc.
 */
public final class CostMatrix implements Costs {
  private final double[][] rows;
  private final boolean integral;
  private final double magnitude;
  private final long forbidden;

  public CostMatrix(double[][] matrix) {
    rows = new double[matrix.length][];
    for (int i = 0; i < rows.length; i++) {
      if (matrix[i].length != rows.length) {
        throw new InputException("the cost matrix is not square");
      }
      rows[i] = matrix[i].clone();
      rows[i][i] = 0;
    }
    if (!Tables.entries(rows).allMatch(cost -> cost > Double.NEGATIVE_INFINITY)) {
      throw new InputException("a cost must be a number, or positive infinity for a forbidden arc");
    }
    integral = Tables.isWhole(rows);
    magnitude = Tables.magnitude(rows);
    forbidden = Tables.entries(rows).filter(Double::isInfinite).count();
  }

  @Override
  public long forbiddenArcs() {
    return forbidden;
  }

  @Override
  public int size() {
    return rows.length;
  }

  @Override
  public double between(int from, int to) {
    return rows[from][to];
  }

  @Override
  public boolean integral() {
    return integral;
  }

  @Override
  public double magnitude() {
    return magnitude;
  }

  @Override
  public Costs select(int[] nodes) {
    return new CostMatrix(
        Tables.of(nodes.length, nodes.length, (i, j) -> rows[nodes[i]][nodes[j]]));
  }
}
