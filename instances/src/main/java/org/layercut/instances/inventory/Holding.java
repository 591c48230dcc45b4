package org.layercut.instances.inventory;

import java.util.Arrays;
import org.layercut.instances.Api;
import org.layercut.instances.support.Tables;

/**
 * What it costs to keep one unit at a site from the day of its delivery to the day of its use. Days
 * count from 0.
 */
@Api
public sealed interface Holding {
  /**
   * The cost of one unit.
   *
   * @param site numbered from 0
   * @param delivered the day of delivery
   * @param used the day of use, which is not earlier
   */
  double cost(int site, int delivered, int used);

  /** A copy with every cost multiplied by a factor. */
  Holding times(double factor);

  /** Whether there are costs for exactly so many sites and days. */
  boolean covers(int sites, int days);

  /**
   * Costs that grow by the same amount each night.
   *
   * @param rates by site, the cost per unit and night
   */
  record Daily(double[] rates) implements Holding {
    @Override
    public boolean covers(int sites, int days) {
      return rates.length == sites;
    }

    @Override
    public double cost(int site, int delivered, int used) {
      return rates[site] * (used - delivered);
    }

    @Override
    public Holding times(double factor) {
      return new Daily(Arrays.stream(rates).map(rate -> rate * factor).toArray());
    }
  }

  /**
   * Any costs: the thesis' h.
   *
   * @param costs by site, day of delivery and day of use
   */
  record General(double[][][] costs) implements Holding {
    @Override
    public boolean covers(int sites, int days) {
      return costs.length == sites
          && Arrays.stream(costs)
              .allMatch(
                  table ->
                      table.length == days
                          && Arrays.stream(table).allMatch(row -> row.length == days));
    }

    @Override
    public double cost(int site, int delivered, int used) {
      return costs[site][delivered][used];
    }

    @Override
    public Holding times(double factor) {
      return new General(
          Arrays.stream(costs)
              .map(table -> Tables.of(table.length, table.length, (s, t) -> table[s][t] * factor))
              .toArray(double[][][]::new));
    }
  }
}
