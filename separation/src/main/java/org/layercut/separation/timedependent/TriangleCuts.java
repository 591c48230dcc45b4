package org.layercut.separation.timedependent;

import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.separation.RowSum;
import org.layercut.separation.Separator;

/**
 * (33), the lifted (28): the order of three nodes is no circle. Exact, by inspection.
 *
 * @param before the column p by two nodes; -1 for none
 * @param follows the column of an arc at any position, by tail and head; -1 for none
 * @param unlifted whether to take each triangle that violates (28), as Algorithm 1 does, and not
 *     each pair's most violated (33)
 */
public record TriangleCuts(int[][] before, int[][] follows, boolean unlifted) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "triangle", "The order of three nodes is no circle", "Kinable et al. 2017, (28), (33)");
  private static final double HEAVY = 2.0 / 3;

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    int end = before.length - 1;
    for (int i = 1; i < end; i++) {
      for (int j = 1; j < end && round.wantsMore(); j++) {
        if (i != j && unlifted) {
          separateUnlifted(i, j, point, round);
        } else if (i != j) {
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
      round.add(row(i, j, best));
    }
  }

  /** A triangle is taken once, from its first side over 2/3; a violated one has such a side. */
  private void separateUnlifted(int i, int j, double[] point, Round round) {
    double own = point[before[i][j]];
    for (int k = 1; k < before.length - 1 && own > HEAVY; k++) {
      if (k != i && k != j) {
        double next = point[before[j][k]];
        double last = point[before[k][i]];
        boolean taken = (j < i && next > HEAVY) || (k < i && last > HEAVY);
        if (!taken && round.exceeded(own + next + last - 2)) {
          round.add(row(i, j, k));
        }
      }
    }
  }

  private Row row(int i, int j, int k) {
    return new RowSum()
        .add(1, before[i][j])
        .add(1, before[j][k])
        .add(1, before[k][i])
        .add(1, follows[j][i])
        .atMost(FAMILY, 2);
  }
}
