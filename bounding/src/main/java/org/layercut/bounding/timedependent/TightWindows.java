package org.layercut.bounding.timedependent;

import java.util.stream.IntStream;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Tables;
import org.layercut.instances.support.Tolerance;
import org.layercut.instances.timedependent.Sequencing;

/**
 * What the windows imply, by the rules of Desrosiers et al. 1995 and Dash et al. 2012, repeated
 * until little changes: narrower windows, more precedences and fewer arcs. Every feasible route
 * keeps all three. Without windows they are the network's.
 */
final class TightWindows {
  private static final int MOST_ROUNDS = 8;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** By node, the range of the time at which it is served. */
  final double[] earliest;

  final double[] latest;

  /** By tail and head, the least time at any position; infinite where no arc is left. */
  final double[][] travel;

  /** By node, those that come before it. */
  final long[][] predecessors;

  private final int n;
  private final double slack;
  private double[][] quickest;

  TightWindows(Sequencing sequencing, double[][][] table, Deadline deadline) {
    n = sequencing.size();
    slack = sequencing.hasIntegerTimes() ? 0 : Tolerance.REORDERED;
    earliest = IntStream.range(0, n).mapToDouble(sequencing::earliest).toArray();
    latest = IntStream.range(0, n).mapToDouble(sequencing::latest).toArray();
    predecessors =
        IntStream.range(0, n)
            .mapToObj(v -> sequencing.network().precedences().predecessors(v).clone())
            .toArray(long[][]::new);
    travel = Tables.infinite(n, n);
    for (double[][] costs : table) {
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          travel[i][j] = Math.min(travel[i][j], costs[i][j]);
        }
      }
    }
    quickest = travel;
    boolean changed = sequencing.hasWindows();
    for (int round = 0; changed && round < MOST_ROUNDS; round++) {
      quickest = Tables.shortestPaths(Tables.copy(travel), deadline);
      changed = narrow();
      changed |= orderAndCut(deadline);
    }
  }

  /** Whether a route that leaves i at this time surely misses j's window. */
  boolean misses(int i, double time, int j) {
    return arrival(time, quickest[i][j], j) == NEVER;
  }

  private boolean narrow() {
    boolean changed = false;
    for (int v = 0; v < n; v++) {
      double soonest = v == 0 ? earliest[v] : NEVER;
      double last = v == n - 1 ? latest[v] : -NEVER;
      for (int u = 0; u < n; u++) {
        soonest = Math.min(soonest, earliest[u] + travel[u][v]);
        last = travel[v][u] < NEVER ? Math.max(last, latest[u] * (1 + slack) - travel[v][u]) : last;
      }
      for (int u = 0; u < n; u++) {
        soonest = precedes(u, v) ? Math.max(soonest, earliest[u] + quickest[u][v]) : soonest;
        last =
            precedes(v, u) && quickest[v][u] < NEVER
                ? Math.min(last, latest[u] * (1 + slack) - quickest[v][u])
                : last;
      }
      // An empty window would only make times infinite. The search finds that there is no route.
      if (Math.max(earliest[v], soonest * (1 - slack)) <= Math.min(latest[v], last)) {
        changed |= soonest * (1 - slack) > earliest[v] || last < latest[v];
        earliest[v] = Math.max(earliest[v], soonest * (1 - slack));
        latest[v] = Math.min(latest[v], last);
      }
    }
    return changed;
  }

  private boolean orderAndCut(Deadline deadline) {
    boolean changed = false;
    for (int i = 0; i < n - 1; i++) {
      deadline.check();
      for (int j = 1; j < n; j++) {
        boolean arc = travel[i][j] < NEVER && mayFollow(i, j, travel[i][j], false);
        boolean ordered = i != j && mayFollow(i, j, quickest[i][j], true);
        changed |= !arc && travel[i][j] < NEVER;
        travel[i][j] = arc ? travel[i][j] : NEVER;
        if (!ordered && i != j && i > 0 && j < n - 1 && !precedes(j, i)) {
          Bits.add(predecessors[i], j);
          changed = true;
        }
      }
    }
    return changed;
  }

  /**
   * Whether j can come this long after i, with each third node before or after them, or perhaps
   * between.
   */
  private boolean mayFollow(int i, int j, double duration, boolean between) {
    double served = precedes(j, i) ? NEVER : arrival(earliest[i], duration, j);
    for (int k = 1; k < n - 1 && served < NEVER; k++) {
      boolean fits =
          k == i
              || k == j
              || (!precedes(j, k) && arrival(after(earliest[k], k, i), duration, j) < NEVER)
              || (!precedes(k, i) && after(served, j, k) < NEVER)
              || (between && after(after(earliest[i], i, k), k, j) < NEVER);
      if (!fits) {
        return false;
      }
    }
    return served < NEVER;
  }

  private boolean precedes(int i, int j) {
    return Bits.has(predecessors[j], i);
  }

  /** The soonest that j is served some time after i. */
  private double after(double time, int i, int j) {
    return precedes(j, i) ? NEVER : arrival(time, quickest[i][j], j);
  }

  private double arrival(double time, double duration, int j) {
    double served = Math.max(earliest[j], (time + duration) * (1 - slack));
    return served <= latest[j] ? served : NEVER;
  }
}
