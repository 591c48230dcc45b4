package org.layercut.separation.hub;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.support.Ints;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.RowSum;
import org.layercut.separation.Separator;

/**
 * Cut-set inequalities at a hub. Its own site's goods for a set of others need whole trucks, less
 * those for the sites that it serves. The sets tried are the sites with the least share in the hub.
 *
 * @param z the column by site and hub; -1 for none
 * @param trucks the column by two hubs
 */
public record CutSetCuts(HubCosts costs, int[][] z, int[][] trucks) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily("cut-set", "The goods that leave or reach a hub need whole trucks", "layercut");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    for (int k = 0; k < z.length; k++) {
      int hub = k;
      if (z[k][k] >= 0 && point[z[k][k]] > 1e-6) {
        separate(k, j -> costs.flows()[hub][j], point, round);
        separate(k, j -> costs.flows()[j][hub], point, round);
      }
    }
  }

  private void separate(int k, IntToDoubleFunction volume, double[] point, Round round) {
    IntToDoubleFunction value = column -> column < 0 ? 0 : point[column];
    int[] order =
        Ints.sortedBy(
            IntStream.range(0, z.length).filter(j -> j != k), j -> value.applyAsDouble(z[j][k]));
    double total = 0;
    double served = Arrays.stream(trucks[k]).mapToDouble(value).sum();
    double most = 0;
    int size = 0;
    long needed = 0;
    for (int s = 0; s < order.length; s++) {
      total += volume.applyAsDouble(order[s]);
      served +=
          Math.ceil(volume.applyAsDouble(order[s]) / costs.capacity())
              * value.applyAsDouble(z[order[s]][k]);
      double excess = (double) costs.trucks(total) * point[z[k][k]] - served;
      if (excess > most) {
        most = excess;
        size = s + 1;
        needed = costs.trucks(total);
      }
    }
    if (round.exceeded(most)) {
      RowSum row = new RowSum().add((double) -needed, z[k][k]);
      Arrays.stream(trucks[k]).forEach(column -> row.add(1, column));
      Arrays.stream(order, 0, size)
          .forEach(j -> row.add(Math.ceil(volume.applyAsDouble(j) / costs.capacity()), z[j][k]));
      round.add(row.atLeast(FAMILY, 0));
    }
  }
}
