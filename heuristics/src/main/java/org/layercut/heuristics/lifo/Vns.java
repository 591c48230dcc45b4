package org.layercut.heuristics.lifo;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.layercut.instances.lifo.Requests;
import org.layercut.instances.support.Deadline;

/**
 * A variable neighbourhood search: random exchanges of couples, then the descent of {@link
 * TreeSearch}. It stands for that of Carrabs, Cordeau and Laporte 2007, from which Cordeau et al.
 * 2010, 6 take their first upper bound.
 */
public final class Vns {
  private static final int PATIENCE = 200;
  private static final int MOST_EXCHANGES = 10;

  private Vns() {}

  /** Reports each improvement. The instance must be feasible. */
  public static void search(
      Requests requests, Consumer<int[]> listener, SplittableRandom random, Deadline deadline) {
    TreeSearch moves = new TreeSearch(requests, random, deadline);
    int[] best = moves.descend(moves.construct());
    listener.accept(best);
    int failures = 0;
    while (failures < PATIENCE && requests.count() > 1 && !deadline.expired()) {
      int[] path = best;
      for (int k = 0; k <= failures % MOST_EXCHANGES; k++) {
        path = moves.exchangeAtRandom(path);
      }
      path = moves.descend(path);
      failures++;
      if (moves.cost(path) < moves.cost(best)) {
        best = path;
        failures = 0;
        listener.accept(best);
      }
    }
  }
}
