package org.layercut.separation.lifo;

import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.Support;

/** The cases of (28), (29), (32) and (33) in the pool of 5.1. They imply (9) on two nodes. */
public record SmallSetCuts(Arcs arcs) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "small-sets",
          "Lifted subtours and cycles on up to three nodes; only with as-published",
          "Cordeau et al. 2010, 5.1");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    Support support = Support.of(arcs.graph(), point, round);
    SuccessorCuts sets = new SuccessorCuts(arcs);
    sets.offerPool(FAMILY, true, support, round);
    sets.offerPool(FAMILY, false, support, round);
    new CycleCuts(arcs).offerPool(FAMILY, ArcPoint.of(arcs, point, round));
  }
}
