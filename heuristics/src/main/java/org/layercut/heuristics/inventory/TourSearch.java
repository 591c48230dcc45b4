package org.layercut.heuristics.inventory;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.heuristics.search.Nearest;
import org.layercut.instances.support.Deadline;

/**
 * The symmetric TSP through node 0 and some others: 2-opt and Or-opt over neighbour lists, kicked
 * by exchanging two segments.
 */
public final class TourSearch {
  private static final int NEIGHBOURS = 8;
  private static final int LONGEST_MOVED = 3;
  private static final int LONGEST_KICKED = 30;

  private final double[][] distances;
  private final int[] nodes;
  private final int n;
  private final int[][] near;

  /** The tour and its inverse, over indices into {@code nodes}. */
  private final int[] order;

  private final int[] place;
  private final Deque<Integer> awake = new ArrayDeque<>();
  private final double tolerance;
  private double gained;

  private TourSearch(double[][] distances, int[] route) {
    this.distances = distances;
    nodes = IntStream.concat(IntStream.of(0), Arrays.stream(route)).toArray();
    n = nodes.length;
    order = IntStream.range(0, n).toArray();
    place = order.clone();
    near =
        IntStream.range(0, n)
            .mapToObj(
                a ->
                    Nearest.of(
                        IntStream.range(0, n).filter(b -> b != a), b -> cost(a, b), NEIGHBOURS))
            .toArray(int[][]::new);
    tolerance = 1e-11 * IntStream.range(0, n).mapToDouble(a -> cost(a, (a + 1) % n)).sum();
  }

  /**
   * A route over the same clients that is no longer. It leaves out node 0, as the given one does.
   */
  public static int[] improve(
      double[][] distances, int[] route, int kicks, SplittableRandom random, Deadline deadline) {
    if (route.length < 3) {
      return route;
    }
    TourSearch search = new TourSearch(distances, route);
    IntStream.range(0, search.n).forEach(search.awake::add);
    search.descend();
    for (int k = 0; k < kicks && !deadline.expired(); k++) {
      search.kick(random);
    }
    return IntStream.range(1, search.n).map(k -> search.nodes[search.step(0, k)]).toArray();
  }

  private double cost(int a, int b) {
    return distances[nodes[a]][nodes[b]];
  }

  private int step(int a, int by) {
    return order[Math.floorMod(place[a] + by, n)];
  }

  private void kick(SplittableRandom random) {
    int[] before = order.clone();
    gained = 0;
    int longest = Math.min(LONGEST_KICKED, (n - 2) / 2);
    int a = random.nextInt(n);
    int last = step(a, 1 + random.nextInt(longest));
    int end = step(last, 1 + random.nextInt(longest));
    move(a, step(a, 1), last, step(last, 1), end, step(end, 1), false);
    descend();
    if (gained < 0) {
      System.arraycopy(before, 0, order, 0, n);
      IntStream.range(0, n).forEach(k -> place[order[k]] = k);
    }
  }

  private void descend() {
    while (!awake.isEmpty()) {
      int a = awake.remove();
      if (twoOpt(a, 1) || twoOpt(a, -1) || orOpt(a, 1) || orOpt(a, -1)) {
        awake.add(a);
      }
    }
  }

  private boolean twoOpt(int a, int way) {
    int b = step(a, way);
    for (int c : near[a]) {
      int d = step(c, way);
      if (cost(a, b) + cost(c, d) - cost(a, c) - cost(b, d) > tolerance && c != b && d != a) {
        exchange(a, b, c, d);
        return true;
      }
    }
    return false;
  }

  /** Moves a segment that starts at this node, so that the node comes beside a neighbour. */
  private boolean orOpt(int first, int way) {
    int before = step(first, -way);
    for (int length = 1; length <= LONGEST_MOVED && length + 3 <= n; length++) {
      int last = step(first, way * (length - 1));
      int after = step(last, way);
      double saved = cost(before, first) + cost(last, after) - cost(before, after);
      for (int k = 0; k < 2 * near[first].length; k++) {
        boolean turned = k % 2 == 1;
        int c = step(near[first][k / 2], turned ? -way : 0);
        int d = step(c, way);
        int ahead = Math.floorMod(way * (place[c] - place[first]), n);
        if (ahead >= length
            && ahead < n - 2
            && saved + cost(c, d) - cost(turned ? d : c, first) - cost(last, turned ? c : d)
                > tolerance) {
          move(before, first, last, after, c, d, turned);
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Puts the segment from first to last between c and d, which come later in the same direction.
   */
  private void move(int before, int first, int last, int after, int c, int d, boolean turned) {
    exchange(before, first, c, d);
    exchange(before, c, after, last);
    if (!turned) {
      exchange(c, last, first, d);
    }
  }

  /** Replaces the edges ab and cd, which point the same way, by ac and bd. */
  private void exchange(int a, int b, int c, int d) {
    gained += cost(a, b) + cost(c, d) - cost(a, c) - cost(b, d);
    boolean forward = step(a, 1) == b;
    int from = place[forward ? b : c];
    int to = place[forward ? c : b];
    for (int swaps = (Math.floorMod(to - from, n) + 1) / 2; swaps > 0; swaps--) {
      int node = order[from];
      order[from] = order[to];
      order[to] = node;
      place[order[from]] = from;
      place[node] = to;
      from = (from + 1) % n;
      to = (to + n - 1) % n;
    }
    awake.addAll(List.of(a, b, c, d));
  }
}
