package org.layercut.separation.lifo;

import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.Support;

/** (26): the nodes between a pickup and its delivery split no other request. Exact (5.2.1). */
public record LifoCuts(Arcs arcs) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "lifo",
          "Whole requests alone lie between a pickup and its delivery",
          "Cordeau et al. 2010, (26)");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    Support support = Support.of(arcs.graph(), point, round);
    ArcPoint x = ArcPoint.of(arcs, point, round);
    int n = arcs.count();
    for (int i = 1; i <= n; i++) {
      Passage passage = new Passage(support, i, n + i);
      for (int j = 1; j <= 2 * n && round.wantsMore(); j++) {
        if (j != i && j != n + i) {
          passage.separate(j, arcs.requests().partner(j), FAMILY, x, round);
        }
      }
    }
  }
}
