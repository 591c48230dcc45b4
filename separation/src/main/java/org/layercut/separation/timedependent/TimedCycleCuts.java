package org.layercut.separation.timedependent;

import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.separation.RowSum;
import org.layercut.separation.Separator;

/**
 * (17) for cycles of up to four arcs: a walk that returns to its first node uses at most as many of
 * its arcs as it visits of its inner nodes. Exact, by following the support while the inequality is
 * still violated.
 *
 * @param arc the column y by position, tail and head; -1 for none
 * @param visit the column x by position and node
 */
public record TimedCycleCuts(int[][][] arc, int[][] visit) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "4-cycle", "No return to a node within four positions", "Kinable et al. 2017, (17)");
  private static final int LONGEST = 4;

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    int[] walk = new int[LONGEST + 1];
    for (int t = 1; t < arc.length; t++) {
      for (walk[0] = 1; walk[0] < arc.length && round.wantsMore(); walk[0]++) {
        extend(walk, 0, t, 0, point, round);
      }
    }
  }

  private void extend(
      int[] walk, int length, int start, double excess, double[] point, Round round) {
    int t = start + length;
    int[] columns = t < arc.length ? arc[t][walk[length]] : new int[0];
    for (int j = 1; j < columns.length; j++) {
      double value = columns[j] < 0 ? 0 : excess + point[columns[j]];
      if (!round.exceeded(value)) {
        continue;
      }
      walk[length + 1] = j;
      if (j == walk[0]) {
        round.add(row(walk, length + 1, start));
      } else if (length + 1 < LONGEST) {
        extend(walk, length + 1, start, value - point[visit[t + 1][j]], point, round);
      }
    }
  }

  private Row row(int[] walk, int length, int start) {
    RowSum row = new RowSum();
    for (int k = 0; k < length; k++) {
      row.add(1, arc[start + k][walk[k]][walk[k + 1]])
          .add(-1, k == 0 ? -1 : visit[start + k][walk[k]]);
    }
    return row.atMost(FAMILY, 0);
  }
}
