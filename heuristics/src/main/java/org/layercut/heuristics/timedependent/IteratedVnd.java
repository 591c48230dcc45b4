package org.layercut.heuristics.timedependent;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.layercut.heuristics.search.Cheapest;
import org.layercut.heuristics.search.Landscape;
import org.layercut.heuristics.search.Nearest;
import org.layercut.heuristics.search.Vnd;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.timedependent.Sequencing;

/**
 * Iterated descent by swaps, 2-opt and or-opt after a double bridge, as in Silva et al. 2012.
 * Precedences always hold; a route that misses windows is repaired first, by the same moves.
 */
public final class IteratedVnd implements Landscape<int[]> {
  private static final int NEAR = 10;
  private static final int LONGEST_SHIFTED = 3;
  private static final int BRIDGE_TRIES = 20;

  /** In mean arc costs of the route. */
  private static final double TEMPERATURE = 0.3;

  private final Sequencing sequencing;
  private final SplittableRandom random;
  private final Deadline deadline;
  private final Tour tour;
  private final int n;
  private final int[][] near;
  private final long[] active;
  private final double ceiling;

  public IteratedVnd(Sequencing sequencing, SplittableRandom random, Deadline deadline) {
    this.sequencing = sequencing;
    this.random = random;
    this.deadline = deadline;
    n = sequencing.size();
    tour = new Tour(sequencing);
    active = Bits.empty(n);
    ceiling = 2 * n * sequencing.largestCost() + 1;
    near = new int[n][];
    Arrays.setAll(
        near,
        i ->
            Nearest.of(
                Arrays.stream(Bits.members(sequencing.network().heads(i))),
                j -> sequencing.cost((n - 1) / 2, i, j),
                sequencing.weights().isPresent() ? NEAR : 3 * NEAR));
  }

  /** One of the cheapest next nodes, or with windows of the most urgent, again and again. */
  @Override
  public int[] construct() {
    int[] path = new int[n];
    long[] visited = Bits.of(n, 0);
    Cheapest next = new Cheapest(1 + random.nextInt(3));
    for (int p = 1; p < n; p++) {
      next.clear();
      for (int j : Bits.members(Bits.complement(visited, n))) {
        if (Bits.containsAll(visited, sequencing.network().precedences().predecessors(j))) {
          next.add(
              j,
              sequencing.hasWindows()
                  ? sequencing.latest(j)
                  : sequencing.cost(p - 1, path[p - 1], j));
        }
      }
      path[p] = (int) next.draw(random);
      Bits.add(visited, path[p]);
    }
    return path;
  }

  public boolean isFeasible(int[] path) {
    return Tour.lateness(sequencing, path, 0) == 0;
  }

  @Override
  public double cost(int[] path) {
    double lateness = Tour.lateness(sequencing, path, Double.POSITIVE_INFINITY);
    return lateness > 0 ? ceiling + lateness : sequencing.cost(path);
  }

  @Override
  public double temperature(int[] path) {
    return TEMPERATURE * Math.abs(sequencing.cost(path)) / n;
  }

  @Override
  public int[] shake(int[] path) {
    tour.load(path);
    int longest = 1 + random.nextInt(Math.max(1, n / 3));
    for (int tries = 0, wanted = 1 + random.nextInt(2);
        tries < BRIDGE_TRIES && wanted > 0 && n > 3;
        tries++) {
      int a = random.nextInt(1, n - 2);
      int b = Math.min(n - 3, a + random.nextInt(longest));
      int c = Math.min(n - 2, b + 1 + (random.nextBoolean() ? 0 : random.nextInt(n - 2 - b)));
      int d = Math.min(n - 2, c + random.nextInt(longest));
      int[] before = tour.path();
      if (tour.force(a, b, c, d)) {
        wanted--;
        activate(before);
      } else {
        longest = Math.max(1, longest / 2);
      }
    }
    return settle(false);
  }

  @Override
  public int[] descend(int[] path) {
    tour.load(path);
    Bits.addAll(active, Bits.complement(active, n));
    return settle(true);
  }

  private int[] settle(boolean everywhere) {
    return Vnd.descend(tour, List.of(same -> improveAtActiveNode(everywhere)), deadline).path();
  }

  /** Makes the first improving move at a node whose neighbours in the route have changed. */
  private Optional<Tour> improveAtActiveNode(boolean everywhere) {
    for (int u = Bits.next(active, 0); u >= 0 && !deadline.expired(); u = Bits.next(active, 0)) {
      int[] before = tour.path();
      int p = tour.position(u);
      boolean all = everywhere || tour.isLate();
      for (int k = 0; k < (all ? n : near[u].length); k++) {
        int q = all ? k : tour.position(near[u][k]);
        if (q > p + 1 ? joinLater(p, q) : q < p && joinEarlier(p, q)) {
          activate(before);
          return Optional.of(tour);
        }
      }
      Bits.remove(active, u);
    }
    return Optional.empty();
  }

  /** The moves that put the node at q right after that at p, for q behind p. */
  private boolean joinLater(int p, int q) {
    if (tour.improve(p + 1, p, p + 1, q, Tour.TURN_SECOND)
        || tour.improve(p + 1, p + 1, q, q, 0)
        || tour.improve(p, p, q - 1, q - 1, 0)) {
      return true;
    }
    for (int k = 0; k < LONGEST_SHIFTED; k++) {
      if (tour.improve(p + 1, p, q, q + k, 0)
          || tour.improve(p - k, p, q, q - 1, 0)
          || (k > 0 && tour.improve(p + 1, p, q - k, q, Tour.TURN_SECOND))) {
        return true;
      }
    }
    return false;
  }

  /** The same for q before p; turning the stretch between them makes them neighbours too. */
  private boolean joinEarlier(int p, int q) {
    if ((q < p - 1
            && (tour.improve(q, q - 1, q, p - 1, Tour.TURN_SECOND)
                || tour.improve(q + 1, q, q + 1, p, Tour.TURN_SECOND)))
        || tour.improve(q, q, p + 1, p + 1, 0)) {
      return true;
    }
    for (int k = 0; k < LONGEST_SHIFTED && q + k < p; k++) {
      if (tour.improve(q, q + k, p + 1, p, 0)
          || tour.improve(q, q - 1, p - k, p, 0)
          || (k > 0 && tour.improve(q - k, q, p + 1, p, Tour.TURN_FIRST))) {
        return true;
      }
    }
    return false;
  }

  private void activate(int[] before) {
    for (int p = 1; p < n; p++) {
      if (Math.abs(tour.position(before[p]) - tour.position(before[p - 1])) != 1) {
        Bits.add(active, before[p - 1]);
        Bits.add(active, before[p]);
      }
    }
  }
}
