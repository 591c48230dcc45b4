package org.layercut.separation.lifo;

import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Separator;

/** (39) and (40), by TS2 on their common part (38). */
public record HamburgerCuts(Arcs arcs) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "hamburger",
          "Requests cannot lie on each other in a circle",
          "Cordeau et al. 2010, (39), (40)");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    ArcPoint x = ArcPoint.of(arcs, point, round);
    new SequenceSearch(arcs.count(), arcs.count(), requests -> x.excess(this::common, requests))
        .run(
            SequenceSearch.random(point),
            round,
            requests -> {
              x.offer(FAMILY, this::pickups, requests);
              x.offer(FAMILY, this::deliveries, requests);
            });
  }

  /** (39). */
  int pickups(int[] requests, Inequality.Terms terms) {
    int k = requests.length;
    for (int h = 0; h < k; h++) {
      for (int l = h + 2; l <= h + k - 2; l++) {
        terms.add(requests[l % k], requests[h]);
      }
    }
    return common(requests, terms);
  }

  /** (40). */
  int deliveries(int[] requests, Inequality.Terms terms) {
    int k = requests.length;
    for (int h = 0; h < k; h++) {
      for (int l = h + 2; l <= h + k - 2; l++) {
        terms.add(arcs.count() + requests[h], arcs.count() + requests[l % k]);
      }
    }
    return common(requests, terms);
  }

  private int common(int[] requests, Inequality.Terms terms) {
    int n = arcs.count();
    for (int h = 0; h < requests.length; h++) {
      int i = requests[h];
      int j = requests[(h + 1) % requests.length];
      terms.add(i, j);
      terms.add(n + j, i);
      terms.add(n + i, n + j);
    }
    return requests.length - 1;
  }
}
