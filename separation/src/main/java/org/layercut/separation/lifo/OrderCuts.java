package org.layercut.separation.lifo;

import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Separator;

/** (34) on the sets of one request's pickup and the next one's delivery, by TS2. */
public record OrderCuts(Arcs arcs) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "generalized-order",
          "Requests cannot follow each other in a circle",
          "Cordeau et al. 2010, (34)");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    ArcPoint x = ArcPoint.of(arcs, point, round);
    x.offerPairs(FAMILY, this::write);
    new SequenceSearch(arcs.count(), arcs.count(), requests -> x.excess(this::write, requests))
        .run(
            SequenceSearch.random(point),
            round,
            requests -> x.offer(FAMILY, this::write, requests));
  }

  /** Of the two arcs in each set, that from the pickup is in no LIFO route. */
  int write(int[] requests, Inequality.Terms terms) {
    for (int l = 0; l < requests.length; l++) {
      terms.add(arcs.count() + requests[(l + 1) % requests.length], requests[l]);
    }
    return requests.length - 1;
  }
}
