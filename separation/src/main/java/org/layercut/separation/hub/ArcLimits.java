package org.layercut.separation.hub;

import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.AssignmentCuts;

/**
 * Rows "a flow is at most some column", which are too many to state, by inspection: (2.10), and
 * that goods need a truck.
 *
 * @param flows the column by commodity, tail and head; -1 for none
 * @param limits the column by tail and head
 */
public record ArcLimits(CutFamily family, int[][][] flows, int[][] limits) implements Separator {
  public static final CutFamily HUBS_ONLY =
      new CutFamily("hubs-only", "Goods travel between hubs only", "Tang 2021, (2.10)");
  public static final CutFamily NEEDS_TRUCK =
      new CutFamily(
          "needs-truck", "The least share of a site's goods needs a whole truck", "layercut");

  @Override
  public void separate(double[] point, Round round) {
    for (int[][] flow : flows) {
      for (int p = 0; p < limits.length; p++) {
        AssignmentCuts.inspect(family, flow[p], limits[p], point, round);
      }
    }
  }
}
