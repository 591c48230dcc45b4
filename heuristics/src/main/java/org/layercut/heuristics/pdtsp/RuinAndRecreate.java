package org.layercut.heuristics.pdtsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;

/**
 * Takes strings of nodes out of a route, around nodes close to each other, and puts them back one
 * by one where they cost least. In the partial route a commodity counts only while both its ends
 * are there. A pickup and its delivery that serve nothing else leave and return together.
 */
final class RuinAndRecreate {
  private static final int MOST_REMOVED = 40;
  private static final int LONGEST_STRING = 20;

  /** One place in this many is overlooked, so that the same ruin can end differently. */
  private static final int BLINK = 50;

  private final Network network;
  private final Neighbours neighbours;
  private final SplittableRandom random;
  private final double[][] costs;
  private final int n;
  private final List<List<Commodity>> served = new ArrayList<>();
  private final int[] partner;
  private final int[] path;
  private final int[] position;
  private final long[] load;
  private final long[] change;
  private final int[] removed;
  private int removedCount;
  private int size;

  RuinAndRecreate(Network network, Neighbours neighbours, SplittableRandom random) {
    this.network = network;
    this.neighbours = neighbours;
    this.random = random;
    costs = network.costs();
    n = network.size();
    path = new int[n];
    position = new int[n];
    load = new long[n];
    change = new long[n];
    removed = new int[n];
    IntStream.range(0, n).forEach(v -> served.add(new ArrayList<>()));
    partner = new int[n];
    for (Commodity k : network.commodities().stated()) {
      served.get(k.source()).add(k);
      served.get(k.destination()).add(k);
    }
    for (Commodity k : network.commodities().stated()) {
      if (k.source() != 0
          && k.destination() != n - 1
          && served.get(k.source()).size() + served.get(k.destination()).size() == 2) {
        partner[k.source()] = k.destination();
        partner[k.destination()] = k.source();
      }
    }
  }

  /** A new feasible path, valid until the next call; nothing if some node found no place. */
  Optional<int[]> rebuild(WorkingRoute route) {
    ruin(route);
    for (int left = removedCount; left > 0; left--) {
      int pick = random.nextInt(left);
      int v = removed[pick];
      removed[pick] = removed[left - 1];
      boolean placed =
          position[v] >= 0 || (partner[v] == 0 ? insertNode(v) : insertPair(served.get(v).get(0)));
      if (!placed) {
        return Optional.empty();
      }
    }
    return Optional.of(path);
  }

  private void ruin(WorkingRoute route) {
    System.arraycopy(route.position, 0, position, 0, n);
    removedCount = 0;
    int target = Math.min(n - 2, 2 + random.nextInt(Math.min(MOST_REMOVED - 1, n / 2)));
    int seed = random.nextInt(1, n - 1);
    int[] near = neighbours.around[seed];
    for (int k = -1; k < near.length && removedCount < target; k += 1 + random.nextInt(2)) {
      int centre = k < 0 ? seed : near[k];
      if (position[centre] >= 0) {
        int length = 1 + random.nextInt(Math.min(LONGEST_STRING, target - removedCount));
        int first = Math.max(1, position[centre] - random.nextInt(length));
        for (int p = first; p < first + length && p < n - 1; p++) {
          remove(route.path[p]);
          remove(partner[route.path[p]]);
        }
      }
    }
    size = 0;
    for (int v : route.path) {
      if (position[v] >= 0) {
        position[v] = size;
        path[size++] = v;
      }
    }
  }

  private void remove(int v) {
    if (v != 0 && position[v] >= 0) {
      position[v] = -1;
      removed[removedCount++] = v;
    }
  }

  private boolean insertNode(int v) {
    int low = lastPredecessor(v);
    int high = firstSuccessor(v) - 1;
    if (!network.capacitated() || served.get(v).isEmpty()) {
      return insertBetween(v, low, high);
    }
    // Between its neighbours in the order, v has one extra load before it and another behind it.
    loads(v);
    long before = 0;
    long behind = 0;
    for (Commodity k : served.get(v)) {
      before += k.destination() == v && position[k.source()] >= 0 ? k.quantity() : 0;
      behind += k.source() == v && position[k.destination()] >= 0 ? k.quantity() : 0;
    }
    int first = low;
    int last = high;
    for (int p = 0; p < size; p++) {
      boolean inside = p >= low && p <= high;
      if (load[p] + (inside ? 0 : change[p]) > network.capacity()) {
        return false;
      }
      if (inside && load[p] + before > network.capacity()) {
        last = Math.min(last, p - 1);
      }
      if (inside && load[p] + behind > network.capacity()) {
        first = p + 1;
      }
    }
    return insertBetween(v, first, last);
  }

  private boolean insertBetween(int v, int first, int last) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int p = first; p <= last; p++) {
      double cost = detour(p, v, v);
      if (cost < least && (best < 0 || random.nextInt(BLINK) != 0)) {
        least = cost;
        best = p;
      }
    }
    if (best >= 0) {
      insert(v, best);
    }
    return best >= 0;
  }

  private boolean insertPair(Commodity k) {
    int s = k.source();
    int d = k.destination();
    loads(0);
    int lastPickup = firstSuccessor(s) - 1;
    int firstDelivery = lastPredecessor(d);
    int lastDelivery = firstSuccessor(d) - 1;
    int[] best = {-1, -1};
    double least = Double.POSITIVE_INFINITY;
    int pickup = -1;
    double pickupCost = Double.POSITIVE_INFINITY;
    for (int p = lastPredecessor(s); p <= lastDelivery; p++) {
      if (load[p] + k.quantity() > network.capacity()) {
        pickupCost = Double.POSITIVE_INFINITY;
        continue;
      }
      double apart = pickupCost + detour(p, d, d);
      double together = p <= lastPickup ? detour(p, s, d) + costs[s][d] : Double.POSITIVE_INFINITY;
      if (p >= firstDelivery
          && Math.min(apart, together) < least
          && (best[0] < 0 || random.nextInt(BLINK) != 0)) {
        least = Math.min(apart, together);
        best[0] = apart < together ? pickup : p;
        best[1] = p;
      }
      if (p <= lastPickup && detour(p, s, s) < pickupCost) {
        pickupCost = detour(p, s, s);
        pickup = p;
      }
    }
    if (best[0] >= 0) {
      insert(d, best[1]);
      insert(s, best[0]);
    }
    return best[0] >= 0;
  }

  /**
   * Fills {@code load}, and {@code change} with what v's own commodities add outside its window.
   */
  private void loads(int v) {
    Arrays.fill(load, 0, size, 0);
    Arrays.fill(change, 0, size, 0);
    if (!network.capacitated()) {
      return;
    }
    int window = v == 0 ? 0 : lastPredecessor(v);
    for (Commodity k : network.commodities().stated()) {
      boolean own = v != 0 && (k.source() == v || k.destination() == v);
      int from = own && k.source() == v ? window : position[k.source()];
      int to = own && k.destination() == v ? window : position[k.destination()];
      if (from >= 0 && to >= 0) {
        long[] steps = own ? change : load;
        steps[from] += k.quantity();
        steps[to] -= k.quantity();
      }
    }
    for (int p = 1; p < size; p++) {
      load[p] += load[p - 1];
      change[p] += change[p - 1];
    }
  }

  /**
   * The cost of going through {@code in} ... {@code out} after position p, without the part between
   * them.
   */
  private double detour(int p, int in, int out) {
    return costs[path[p]][in] + costs[out][path[p + 1]] - costs[path[p]][path[p + 1]];
  }

  private int lastPredecessor(int v) {
    long[] before = network.precedences().predecessors(v);
    int p = size - 2;
    while (!Bits.has(before, path[p])) {
      p--;
    }
    return p;
  }

  private int firstSuccessor(int v) {
    long[] after = network.precedences().successors(v);
    int p = 1;
    while (!Bits.has(after, path[p])) {
      p++;
    }
    return p;
  }

  private void insert(int v, int after) {
    for (int p = size++; p > after + 1; p--) {
      path[p] = path[p - 1];
      position[path[p]] = p;
    }
    path[after + 1] = v;
    position[v] = after + 1;
  }
}
