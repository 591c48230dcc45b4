package org.layercut.separation.lifo;

import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Separator;

/**
 * (35) and (36): if j is loaded right onto i, or unloaded right off it, few nodes can stand at j's
 * other end.
 */
public record NeighbourCuts(Arcs arcs) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "incompatible-neighbour",
          "Incompatible successors and predecessors",
          "Cordeau et al. 2010, (35), (36)");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    ArcPoint x = ArcPoint.of(arcs, point, round);
    x.offerPairs(FAMILY, this::successor);
    x.offerPairs(FAMILY, this::predecessor);
  }

  /** (35). */
  int successor(int[] pair, Inequality.Terms terms) {
    int n = arcs.count();
    int i = pair[0];
    int j = pair[1];
    terms.add(i, j);
    terms.add(n + j, i);
    for (int l = n + 1; l <= 2 * n + 1; l++) {
      if (l != n + i) {
        terms.add(n + j, l);
      }
    }
    return 1;
  }

  /** (36). */
  int predecessor(int[] pair, Inequality.Terms terms) {
    int n = arcs.count();
    int i = pair[0];
    int j = pair[1];
    terms.add(n + i, n + j);
    terms.add(n + j, i);
    for (int l = 0; l <= n; l++) {
      if (l != j) {
        terms.add(l, i);
      }
    }
    return 1;
  }
}
