package org.layercut.separation.timedependent;

import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.RowSum;
import org.layercut.separation.Separator;

/**
 * (33), the lifted (28): the order of three nodes is no circle. Exact, by inspection.
 *
 * @param before the column p by two nodes; -1 for none
 * @param follows the column of an arc at any position, by tail and head; -1 for none
 */
public record TriangleCuts(int[][] before, int[][] follows) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "triangle", "The order of three nodes is no circle", "Kinable et al. 2017, (28), (33)");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    int end = before.length - 1;
    for (int i = 1; i < end; i++) {
      for (int j = 1; j < end && round.wantsMore(); j++) {
        if (i != j) {
          separate(i, j, point, round);
        }
      }
    }
  }

  /** The most violated one for a pair. */
  private void separate(int i, int j, double[] point, Round round) {
    int best = -1;
    double most = 0;
    for (int k = 1; k < before.length - 1; k++) {
      double value = k == i || k == j ? 0 : point[before[j][k]] + point[before[k][i]];
      if (value > most) {
        most = value;
        best = k;
      }
    }
    if (best > 0
        && round.exceeded(
            point[before[i][j]] + most + (follows[j][i] < 0 ? 0 : point[follows[j][i]]) - 2)) {
      round.add(
          new RowSum()
              .add(1, before[i][j])
              .add(1, before[j][best])
              .add(1, before[best][i])
              .add(1, follows[j][i])
              .atMost(FAMILY, 2));
    }
  }
}
