package org.layercut.separation.lifo;

import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.Support;

/** (45): no path leads from a delivery back to its pickup. Exact (5.2.1). */
public record ReturnCuts(Arcs arcs) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "no-return", "No path from a delivery to its pickup", "Cordeau et al. 2010, (45)");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    Support support = Support.of(arcs.graph(), point, round);
    ArcPoint x = ArcPoint.of(arcs, point, round);
    int n = arcs.count();
    for (int i = 1; i <= n && round.wantsMore(); i++) {
      new Passage(support, n + i, i).separate(n + i, i, FAMILY, x, round);
    }
  }
}
