package org.layercut.separation.lifo;

import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Separator;

/** (37): four arcs between two requests that exclude each other. */
public record PairCuts(Arcs arcs) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "incompatible-arcs", "Four arcs between two requests", "Cordeau et al. 2010, (37)");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    ArcPoint.of(arcs, point, round).offerPairs(FAMILY, this::write);
  }

  int write(int[] pair, Inequality.Terms terms) {
    int n = arcs.count();
    int i = pair[0];
    int j = pair[1];
    terms.add(i, j);
    terms.add(n + i, n + j);
    terms.add(n + j, i);
    terms.add(n + i, j);
    return 1;
  }
}
