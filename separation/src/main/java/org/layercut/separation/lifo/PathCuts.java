package org.layercut.separation.lifo;

import java.util.Arrays;
import java.util.List;
import org.layercut.instances.lifo.Requests;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Ints;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Separator;

/**
 * (44): paths from i to j and from n + i to n + j exclude each other. By the heuristics P1 to P3 of
 * 5.2.2.
 */
public record PathCuts(Arcs arcs) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "incompatible-path",
          "Two requests picked up and delivered in the same order",
          "Cordeau et al. 2010, (44)");
  private static final int LONGEST = 20;

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    ArcPoint x = ArcPoint.of(arcs, point, round);
    int n = arcs.count();
    for (int i = 1; i <= n && round.wantsMore(); i++) {
      boolean found = false;
      for (int j = 1; j <= n; j++) {
        found |= i != j && offer(shortPath(x, i, j), shortPath(x, n + i, n + j), x);
      }
      if (!found) {
        followFrom(i, x);
        followFrom(n + i, x);
      }
    }
  }

  /** The tournaments on a path between pickups and on one between their deliveries. */
  static int write(int[] first, int[] second, Inequality.Terms terms) {
    return tournament(first, terms) + tournament(second, terms) - 1;
  }

  private static int tournament(int[] path, Inequality.Terms terms) {
    for (int h = 0; h < path.length; h++) {
      for (int r = h + 1; r < path.length; r++) {
        terms.add(path[h], path[r]);
      }
    }
    return path.length - 1;
  }

  private boolean offer(int[] pickups, int[] deliveries, ArcPoint x) {
    return Arrays.stream(pickups).noneMatch(node -> node == deliveries[0])
        && x.offer(FAMILY, (path, terms) -> write(path, deliveries, terms), pickups);
  }

  /** P1: the best path that is one arc, or passes one node or one request. */
  private int[] shortPath(ArcPoint x, int from, int to) {
    int n = arcs.count();
    int[] best = {from, to};
    double most = x.x(from, to);
    for (int h = 1; h <= 2 * n; h++) {
      if (x.x(from, h) > 0 && h != to) {
        boolean passesRequest = h <= n && n + h != from && n + h != to;
        int[] one = {from, h, to};
        for (int[] path : List.of(one, passesRequest ? new int[] {from, h, n + h, to} : one)) {
          double value = 1 + x.excess(PathCuts::tournament, path);
          if (value > most) {
            most = value;
            best = path;
          }
        }
      }
    }
    return best;
  }

  /**
   * P2 from a pickup and P3 from a delivery: follows the largest arcs, and at each node of the same
   * kind tries the other path.
   */
  private void followFrom(int start, ArcPoint x) {
    Requests requests = arcs.requests();
    int[] walk = walk(start, x);
    int[] other = walk(requests.partner(start), x);
    for (int p = 1; p < walk.length; p++) {
      int target = requests.partner(walk[p]);
      for (int q = 1;
          requests.isPickup(walk[p]) == requests.isPickup(start)
              && q <= other.length
              && other[q - 1] != target;
          q++) {
        int[] first = Arrays.copyOf(walk, p + 1);
        int[] second = Arrays.copyOf(other, q + 1);
        second[q] = target;
        if (requests.isPickup(start) ? offer(first, second, x) : offer(second, first, x)) {
          break;
        }
      }
    }
  }

  /** Along the largest arcs among customers, while less than one unit is lost. */
  private int[] walk(int start, ArcPoint x) {
    int n = arcs.count();
    Ints path = new Ints();
    long[] seen = Bits.empty(2 * n + 2);
    double lost = 0;
    for (int node = start; node > 0 && lost < 1 && path.size() < Math.min(n, LONGEST); ) {
      path.add(node);
      Bits.add(seen, node);
      int next = 0;
      for (int j = 1; j <= 2 * n; j++) {
        if (!Bits.has(seen, j) && x.x(node, j) >= x.x(node, next)) {
          next = j;
        }
      }
      lost += 1 - x.x(node, next);
      node = next;
    }
    return path.toArray();
  }
}
