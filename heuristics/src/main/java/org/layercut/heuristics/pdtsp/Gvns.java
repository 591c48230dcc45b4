package org.layercut.heuristics.pdtsp;

import java.util.SplittableRandom;
import org.layercut.heuristics.route.BestPath;
import org.layercut.instances.support.Deadline;

/**
 * The general variable neighbourhood search of Gouveia and Ruthmair 2015, 7.3: random shifts, then
 * {@link RouteDescent}.
 */
public final class Gvns {
  /** The paper stops after this many iterations without a new best path. */
  public static final int PATIENCE = 30;

  private static final int FEWEST_SHIFTS = 2;
  private static final int MOST_SHIFTS = 10;

  private Gvns() {}

  /** Searches from {@code start} and, half of the time, from the best path known. */
  public static void search(
      BestPath best, int[] start, int patience, SplittableRandom random, Deadline deadline) {
    WorkingRoute route = new WorkingRoute(best.network(), start);
    RouteDescent vnd = new RouteDescent(route);
    vnd.descend(random, deadline);
    int[] own = route.copy();
    best.offer(own);
    for (int failures = 0; failures < patience && !deadline.expired(); failures++) {
      route.set(random.nextBoolean() ? best.path().orElseThrow() : own);
      for (int k = Math.min(MOST_SHIFTS, FEWEST_SHIFTS + failures); k > 0; k--) {
        vnd.shiftAtRandom(random);
      }
      vnd.descend(random, deadline);
      if (route.cost() < best.network().cost(own)) {
        own = route.copy();
      }
      if (best.offer(route.path)) {
        failures = -1;
      }
    }
  }
}
