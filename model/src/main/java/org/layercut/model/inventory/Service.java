package org.layercut.model.inventory;

import java.util.Arrays;
import java.util.List;
import org.layercut.instances.inventory.Supply;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;

/** The thesis' x: the share of a demand that each earlier day serves, with its holding cost. */
final class Service {
  private Service() {}

  /**
   * (A.19) and (A.20). The columns are by client, day of delivery and day of use; -1 for none. Once
   * the visits are whole, shares need not be.
   */
  static int[][][] addTo(Model model, Supply supply, List<Layer> days) {
    int[][][] x = new int[supply.size()][supply.days()][supply.days()];
    Arrays.stream(x).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, -1));
    for (int v = 1; v < supply.size(); v++) {
      for (int t = 0; t < supply.days(); t++) {
        if (supply.demands()[v][t] > 0) {
          RowBuilder once = model.row("served_" + supply.id(v) + "_" + (t + 1));
          for (int s = 0; s <= t; s++) {
            String name = supply.id(v) + "_" + (s + 1) + "_" + (t + 1);
            x[v][s][t] = model.continuous("share_" + name, 1, supply.holding(v, s, t));
            once.add(1, x[v][s][t]);
            model
                .row("visited_" + name)
                .add(1, x[v][s][t])
                .add(-1, days.get(s).visits()[v])
                .atMost(0);
          }
          once.equalTo(1);
        }
      }
    }
    return x;
  }

  /** Adds what a day delivers to a client, in units of {@code unit}. */
  static RowBuilder addDelivery(
      RowBuilder row, Supply supply, int[][][] x, int v, int s, double unit) {
    for (int t = s; t < supply.days(); t++) {
      row.add(supply.demands()[v][t] / unit, x[v][s][t]);
    }
    return row;
  }

  /** No vehicle carries more than there is demand. */
  static double capacity(Supply supply) {
    return Math.min(supply.capacity(), supply.instance().totalDemand());
  }
}
