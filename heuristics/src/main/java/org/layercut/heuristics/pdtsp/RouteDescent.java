package org.layercut.heuristics.pdtsp;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.heuristics.search.Cheapest;
import org.layercut.heuristics.search.Vnd;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Deadline;

/**
 * The descent of Gouveia and Ruthmair 2015, 7.3: shift one node or swap two, drawing from the ten
 * best improving moves. Each move is priced and checked in constant time, so a step costs O(n^2).
 */
public final class RouteDescent {
  private static final int CHOICES = 10;

  private final WorkingRoute route;
  private final Network network;
  private final Precedences order;
  private final Cheapest moves = new Cheapest(CHOICES);
  private final int n;

  RouteDescent(WorkingRoute route) {
    this.route = route;
    network = route.network;
    order = network.precedences();
    n = network.size();
  }

  /** A local optimum reached from a feasible path. */
  public static int[] improve(
      Network network, int[] path, SplittableRandom random, Deadline deadline) {
    WorkingRoute route = new WorkingRoute(network, path);
    new RouteDescent(route).descend(random, deadline);
    return route.copy();
  }

  void descend(SplittableRandom random, Deadline deadline) {
    Vnd.descend(
        route,
        List.of(same -> shiftOrSwap(random) ? Optional.of(same) : Optional.empty()),
        deadline);
  }

  /** The paper draws from shifts and swaps together, so they are one neighbourhood. */
  private boolean shiftOrSwap(SplittableRandom random) {
    moves.clear();
    int[] earliest = IntStream.range(0, n).map(this::lastPredecessor).toArray();
    for (int p = 1; p < n - 1; p++) {
      for (int q = firstPlace(p), last = lastPlace(p); q <= last; q++) {
        if (q != p) {
          consider(p, q, false, shiftChange(p, q));
        }
      }
      findSwaps(p, earliest);
    }
    if (moves.isEmpty()) {
      return false;
    }
    long move = moves.draw(random);
    int p = (int) (move / 2 / n);
    int q = (int) (move / 2 % n);
    if (move % 2 == 1) {
      route.swap(p, q);
    } else {
      shift(p, q);
    }
    return true;
  }

  /** Moves a random node to a random feasible position. */
  void shiftAtRandom(SplittableRandom random) {
    if (n > 3) {
      int p = random.nextInt(1, n - 1);
      int q = random.nextInt(firstPlace(p), lastPlace(p) + 1);
      if (q != p) {
        shift(p, q);
      }
    }
  }

  /** How far back the node at p can move. What stops it at one position stops it beyond. */
  private int firstPlace(int p) {
    int v = route.path[p];
    int q = p;
    while (!order.precedes(route.path[q - 1], v)
        && route.load[q - 2] + network.netDemands()[v] <= network.capacity()) {
      q--;
    }
    return q;
  }

  private int lastPlace(int p) {
    int v = route.path[p];
    int q = p;
    while (!order.precedes(v, route.path[q + 1])
        && route.load[q + 1] - network.netDemands()[v] <= network.capacity()) {
      q++;
    }
    return q;
  }

  private void findSwaps(int p, int[] earliest) {
    long[] rho = network.netDemands();
    int v = route.path[p];
    long peak = route.load[p];
    for (int q = p + 1; !order.precedes(v, route.path[q]); q++) {
      if (q > p + 1
          && earliest[q] < p
          && peak + rho[route.path[q]] - rho[v] <= network.capacity()) {
        consider(p, q, true, route.swapChange(p, q));
      }
      peak = Math.max(peak, route.load[q]);
    }
  }

  private int lastPredecessor(int p) {
    int last = 0;
    for (int arc : order.direct().in(route.path[p])) {
      last = Math.max(last, route.position[order.direct().tail(arc)]);
    }
    return last;
  }

  private void consider(int p, int q, boolean swap, double change) {
    if (route.improves(change)) {
      moves.add(((long) p * n + q) * 2 + (swap ? 1 : 0), change);
    }
  }

  private double shiftChange(int p, int q) {
    return q > p ? route.exchangeChange(p - 1, p, q) : route.exchangeChange(q - 1, p - 1, p);
  }

  private void shift(int p, int q) {
    if (q > p) {
      route.exchange(p - 1, p, q);
    } else {
      route.exchange(q - 1, p - 1, p);
    }
  }
}
