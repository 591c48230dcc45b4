package org.layercut.instances.pdtsp;

import java.util.function.IntPredicate;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Ints;

/**
 * The load bounds l and u of each arc, and the arcs that they rule out (Gouveia and Ruthmair 2015,
 * 2.3). The rules are applied until none changes anything.
 */
final class LoadBounds {
  /** Bounds may creep by one unit per pass when quantities are large. */
  private static final int MAX_PASSES = 20;

  private final Precedences order;
  private final Commodities commodities;
  private final long[] rho;
  private final int n;
  private final long[][] lower;
  private final long[][] upper;

  LoadBounds(
      Precedences order, Commodities commodities, long[] rho, long capacity, Deadline deadline) {
    this.order = order;
    this.commodities = commodities;
    this.rho = rho;
    n = order.size();
    lower = new long[n][n];
    upper = new long[n][n];
    for (int i = 0; i < n; i++) {
      deadline.check();
      for (int j = 0; j < n; j++) {
        initialise(i, j, capacity);
      }
    }
    boolean changed = true;
    for (int pass = 0; changed && pass < MAX_PASSES; pass++) {
      changed = false;
      for (int i = 1; i < n - 1; i++) {
        deadline.check();
        for (int j = 1; j < n - 1; j++) {
          changed |= allows(i, j) && tighten(i, j);
        }
      }
    }
  }

  private LoadBounds(LoadBounds forward, Precedences order, Commodities commodities, long[] rho) {
    this.order = order;
    this.commodities = commodities;
    this.rho = rho;
    n = forward.n;
    lower = new long[n][n];
    upper = new long[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        lower[i][j] = forward.lower[n - 1 - j][n - 1 - i];
        upper[i][j] = forward.upper[n - 1 - j][n - 1 - i];
      }
    }
  }

  /** The same bounds for the parts of a {@link Network#reversed} network. */
  LoadBounds reversed(Precedences backward, Commodities returned, long[] demands) {
    return new LoadBounds(this, backward, returned, demands);
  }

  boolean allows(int i, int j) {
    return lower[i][j] <= upper[i][j];
  }

  long lower(int i, int j) {
    return lower[i][j];
  }

  long upper(int i, int j) {
    return upper[i][j];
  }

  private void initialise(int i, int j, long capacity) {
    if (!order.allowsArc(i, j)) {
      upper[i][j] = -1;
      return;
    }
    for (Commodity k : commodities.stated()) {
      if (commodities.alwaysOn(k, i, j)) {
        lower[i][j] += k.quantity();
      }
      if (!commodities.neverOn(k, i, j)) {
        upper[i][j] += k.quantity();
      }
    }
    upper[i][j] = Math.min(upper[i][j], capacity - Math.max(0, Math.max(-rho[i], rho[j])));
  }

  /** Returns whether a bound of the arc changed. */
  private boolean tighten(int i, int j) {
    Ints before = new Ints();
    Ints after = new Ints();
    for (int v = 0; v < n; v++) {
      if (allows(v, i) && mayChain(v, i, j)) {
        before.add(v);
      }
      if (allows(j, v) && mayChain(i, j, v)) {
        after.add(v);
      }
    }
    long oldLower = lower[i][j];
    long oldUpper = upper[i][j];
    if (overloadsNeighbours(i, j, before, after)) {
      upper[i][j] = -1;
    } else {
      boundByPaths(i, j, before, after);
    }
    return lower[i][j] != oldLower || upper[i][j] != oldUpper;
  }

  /**
   * Defines A-minus and A-plus: whether a, b, c may be consecutive, so nothing but b must lie
   * between.
   */
  private boolean mayChain(int a, int b, int c) {
    return a != c && onlyBetween(a, c, b, b);
  }

  private boolean onlyBetween(int first, int last, int one, int other) {
    if (!order.precedes(first, last)) {
      return !order.precedes(last, first);
    }
    long[] between = Bits.intersection(order.successors(first), order.predecessors(last));
    Bits.remove(between, one);
    Bits.remove(between, other);
    return Bits.count(between) == 0;
  }

  /** The tests l-minus > u-minus and l-plus > u-plus, on the loads into i and out of j. */
  private boolean overloadsNeighbours(int i, int j, Ints before, Ints after) {
    long into = 0;
    long outOf = 0;
    for (Commodity k : commodities.stated()) {
      boolean on = commodities.alwaysOn(k, i, j);
      if ((on && i != k.source()) || all(before, h -> commodities.alwaysOn(k, h, i))) {
        into += k.quantity();
      }
      if ((on && j != k.destination()) || all(after, v -> commodities.alwaysOn(k, j, v))) {
        outOf += k.quantity();
      }
    }
    long mostInto = into;
    long mostOutOf = outOf;
    return into > upper[i][j] - rho[i]
        || outOf > upper[i][j] + rho[j]
        || all(before, h -> upper[h][i] < mostInto)
        || all(after, v -> upper[j][v] < mostOutOf);
  }

  /** The extreme loads on (i, j) over the feasible paths h, i, j, k. */
  private void boundByPaths(int i, int j, Ints before, Ints after) {
    long afterLow = Long.MAX_VALUE;
    long afterHigh = Long.MIN_VALUE;
    for (int b = 0; b < after.size(); b++) {
      afterLow = Math.min(afterLow, lower[j][after.get(b)] - rho[j]);
      afterHigh = Math.max(afterHigh, upper[j][after.get(b)] - rho[j]);
    }
    long least = Long.MAX_VALUE;
    long most = -1;
    for (int a = 0; a < before.size(); a++) {
      int h = before.get(a);
      long low = Math.max(Math.max(lower[i][j], afterLow), lower[h][i] + rho[i]);
      long high = Math.min(Math.min(upper[i][j], afterHigh), upper[h][i] + rho[i]);
      // Stops once no k can widen the range, which keeps the usual cost linear.
      for (int b = 0; b < after.size() && low <= high && (low < least || high > most); b++) {
        int k = after.get(b);
        long pathLow = Math.max(low, lower[j][k] - rho[j]);
        long pathHigh = Math.min(high, upper[j][k] - rho[j]);
        if (pathLow <= pathHigh && h != k && onlyBetween(h, k, i, j)) {
          least = Math.min(least, pathLow);
          most = Math.max(most, pathHigh);
        }
      }
    }
    lower[i][j] = most < 0 ? 0 : least;
    upper[i][j] = most;
  }

  private static boolean all(Ints nodes, IntPredicate test) {
    for (int k = 0; k < nodes.size(); k++) {
      if (!test.test(nodes.get(k))) {
        return false;
      }
    }
    return true;
  }
}
