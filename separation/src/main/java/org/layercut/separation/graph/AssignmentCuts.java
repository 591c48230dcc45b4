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
    for (int i = 0; i < assigned.length; i++) {
      for (int j = 0; j < open.length; j++) {
        if (assigned[i][j] >= 0
            && open[j] >= 0
            && round.exceeded(point[assigned[i][j]] - point[open[j]])) {
          round.add(new RowSum().add(1, assigned[i][j]).add(-1, open[j]).atMost(family, 0));
        }
      }
    }
  }
}
