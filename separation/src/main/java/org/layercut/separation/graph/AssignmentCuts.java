package org.layercut.separation.graph;

import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.RowSum;
import org.layercut.separation.Separator;

/**
 * The rows "assigned only to an open node", which are many and seldom tight, by inspection. A
 * column of -1 has no such row.
 *
 * @param assigned the column by client and node
 */
public record AssignmentCuts(CutFamily family, int[][] assigned, int[] open) implements Separator {
  @Override
  public void separate(double[] point, Round round) {
    for (int[] client : assigned) {
      inspect(family, client, open, point, round);
    }
  }

  /** Adds the violated ones of the rows "{@code columns[j]} is at most {@code limits[j]}". */
  public static void inspect(
      CutFamily family, int[] columns, int[] limits, double[] point, Round round) {
    for (int j = 0; j < limits.length; j++) {
      if (columns[j] >= 0
          && limits[j] >= 0
          && round.exceeded(point[columns[j]] - point[limits[j]])) {
        round.add(new RowSum().add(1, columns[j]).add(-1, limits[j]).atMost(family, 0));
      }
    }
  }
}
