package org.layercut.separation.lifo;

import java.util.List;
import java.util.SplittableRandom;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Separator;

/**
 * (32) and (33): the cycle inequalities D+ and D- lifted by precedences, from the pool and by TS2.
 */
public record CycleCuts(Arcs arcs) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "lifted-cycle",
          "Cycle inequalities lifted by precedences",
          "Cordeau et al. 2010, (32), (33)");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    ArcPoint x = ArcPoint.of(arcs, point, round);
    int n = arcs.count();
    offerPool(FAMILY, x);
    SplittableRandom random = SequenceSearch.random(point);
    for (Inequality kind : List.<Inequality>of(this::plus, this::minus)) {
      new SequenceSearch(2 * n, n, nodes -> x.excess(kind, nodes))
          .run(random, round, nodes -> x.offer(FAMILY, kind, nodes));
    }
  }

  /** The two cases of 5.1. */
  void offerPool(CutFamily family, ArcPoint x) {
    int n = arcs.count();
    x.offerPairs(family, (pair, terms) -> plus(new int[] {n + pair[0], pair[1], pair[0]}, terms));
    x.offerPairs(
        family, (pair, terms) -> minus(new int[] {pair[0], n + pair[0], n + pair[1]}, terms));
  }

  /** (32). */
  int plus(int[] nodes, Inequality.Terms terms) {
    int k = nodes.length;
    for (int h = 0; h < k; h++) {
      terms.add(nodes[h], nodes[(h + 1) % k]);
      if (h >= 1 && h < k - 1) {
        terms.add(nodes[h], nodes[0]);
        for (int l = 0; l < h; l++) {
          terms.add(nodes[h], nodes[l]);
        }
      }
      if (arcs.requests().isPickup(nodes[h]) && lacksPartner(nodes, h)) {
        terms.add(nodes[h] + arcs.count(), nodes[0]);
      }
    }
    return k - 1;
  }

  /** (33). */
  int minus(int[] nodes, Inequality.Terms terms) {
    int k = nodes.length;
    for (int h = 0; h < k; h++) {
      terms.add(nodes[h], nodes[(h + 1) % k]);
      if (h >= 2) {
        terms.add(nodes[0], nodes[h]);
        terms.add(nodes[0], nodes[h]);
        for (int l = 2; l < h; l++) {
          terms.add(nodes[h], nodes[l]);
        }
      }
      if (arcs.requests().isDelivery(nodes[h]) && lacksPartner(nodes, h)) {
        terms.add(nodes[0], nodes[h] - arcs.count());
      }
    }
    return k - 1;
  }

  private boolean lacksPartner(int[] nodes, int h) {
    int partner = arcs.requests().partner(nodes[h]);
    for (int node : nodes) {
      if (node == partner) {
        return false;
      }
    }
    return true;
  }
}
