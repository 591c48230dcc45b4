package org.layercut.heuristics.timedependent;

import org.layercut.instances.support.Bits;
import org.layercut.instances.timedependent.Sequencing;

/**
 * A route under change. Every move exchanges the stretch from a to b with the later one from c to
 * d; either may be empty or turned round. With weights a move is priced in constant time, and with
 * a table per position in the length that it shifts.
 */
final class Tour {
  static final int TURN_FIRST = 1;
  static final int TURN_SECOND = 2;

  private final Sequencing sequencing;
  private final double[][] distance;
  private final boolean weighted;
  private final boolean constrained;

  /** The weight of position t is first - slope t. */
  private final double first;

  private final double slope;

  /**
   * Sums over the arcs before a position: their cost; their length and that times the position; the
   * same backwards.
   */
  private final double[] cost;

  private final double[] ahead;
  private final double[] aheadMoment;
  private final double[] back;
  private final double[] backMoment;
  private final int[] position;
  private int[] path = new int[0];
  private int[] trial;
  private double lateness;

  /** While a move is priced: the position and the node that it has got to. */
  private int at;

  private int last;

  Tour(Sequencing sequencing) {
    this.sequencing = sequencing;
    int n = sequencing.size();
    distance = sequencing.network().costs();
    weighted = sequencing.weights().isPresent();
    constrained =
        sequencing.hasWindows() || !sequencing.network().precedences().customerPairs().isEmpty();
    first = sequencing.weights().map(weights -> weights.at(0, n - 1)).orElse(0);
    slope =
        sequencing.weights().map(weights -> weights.at(0, n - 1) - weights.at(1, n - 1)).orElse(0);
    cost = new double[n];
    ahead = new double[n];
    aheadMoment = new double[n];
    back = new double[n];
    backMoment = new double[n];
    position = new int[n];
    trial = new int[n];
  }

  /**
   * By how much a path misses its windows in all, if it goes on from each late node as if it had
   * come in time.
   */
  static double lateness(Sequencing sequencing, int[] path, double enough) {
    double sum = 0;
    double time = sequencing.earliest(0);
    for (int t = 1; sequencing.hasWindows() && t < path.length && sum <= enough; t++) {
      time =
          Math.max(
              sequencing.earliest(path[t]), time + sequencing.cost(t - 1, path[t - 1], path[t]));
      sum += Math.max(0, time - sequencing.latest(path[t]));
      time = Math.min(time, sequencing.latest(path[t]));
    }
    return sum;
  }

  void load(int[] nodes) {
    path = nodes.clone();
    update(1);
  }

  int[] path() {
    return path.clone();
  }

  int position(int node) {
    return position[node];
  }

  boolean isLate() {
    return lateness > 0;
  }

  /** Makes the move if it keeps the precedences and lowers the lateness, or else the cost. */
  boolean improve(int a, int b, int c, int d, int turns) {
    if (a < 1 || d > path.length - 2 || c <= b) {
      return false;
    }
    double total = cost[path.length - 1];
    double predicted = price(a, b, c, d, turns);
    boolean cheaper = predicted < total - 1e-12 * Math.abs(total);
    if ((!cheaper && lateness == 0) || !build(a, b, c, d, turns)) {
      return false;
    }
    double late = lateness(sequencing, trial, lateness);
    // Sums of huge costs round, so the true cost has the last word.
    if (late > lateness || (late == lateness && !(cheaper && sequencing.cost(trial) < total))) {
      return false;
    }
    commit(a);
    return true;
  }

  /** Makes the move if it keeps the precedences, whatever it costs. */
  boolean force(int a, int b, int c, int d) {
    boolean allowed = build(a, b, c, d, 0);
    if (allowed) {
      commit(a);
    }
    return allowed;
  }

  /** The cost after a move. */
  double price(int a, int b, int c, int d, int turns) {
    at = a - 1;
    last = path[a - 1];
    return cost[a - 1]
        + append(c, d, (turns & TURN_SECOND) != 0)
        + append(b + 1, c - 1, false)
        + append(a, b, (turns & TURN_FIRST) != 0)
        + sequencing.cost(d, last, path[d + 1])
        + (cost[path.length - 1] - cost[d + 1]);
  }

  private double append(int from, int to, boolean turned) {
    if (from > to) {
      return 0;
    }
    double sum = sequencing.cost(at++, last, path[turned ? to : from]);
    if (!weighted) {
      for (int k = 0; k < to - from; k++) {
        sum +=
            turned
                ? sequencing.cost(at + k, path[to - k], path[to - k - 1])
                : sequencing.cost(at + k, path[from + k], path[from + k + 1]);
      }
    } else if (turned) {
      sum +=
          (first - slope * (at + to - 1)) * (back[to] - back[from])
              + slope * (backMoment[to] - backMoment[from]);
    } else {
      sum +=
          (first - slope * (at - from)) * (ahead[to] - ahead[from])
              - slope * (aheadMoment[to] - aheadMoment[from]);
    }
    at += to - from;
    last = path[turned ? from : to];
    return sum;
  }

  /** Writes the moved path to {@link #trial}, and says whether it keeps the precedences. */
  private boolean build(int a, int b, int c, int d, int turns) {
    System.arraycopy(path, 0, trial, 0, path.length);
    int p = a;
    for (int k = 0; k <= d - c; k++) {
      trial[p++] = path[(turns & TURN_SECOND) != 0 ? d - k : c + k];
    }
    for (int k = b + 1; k < c; k++) {
      trial[p++] = path[k];
    }
    for (int k = 0; k <= b - a; k++) {
      trial[p++] = path[(turns & TURN_FIRST) != 0 ? b - k : a + k];
    }
    if (!constrained) {
      return true;
    }
    long[] seen = Bits.empty(path.length);
    for (int k = a; k <= d; k++) {
      if (Bits.intersect(seen, sequencing.network().precedences().successors(trial[k]))) {
        return false;
      }
      Bits.add(seen, trial[k]);
    }
    return true;
  }

  private void commit(int from) {
    int[] old = path;
    path = trial;
    trial = old;
    update(from);
  }

  private void update(int from) {
    for (int p = from; p < path.length; p++) {
      int i = path[p - 1];
      int j = path[p];
      position[j] = p;
      cost[p] = cost[p - 1] + sequencing.cost(p - 1, i, j);
      ahead[p] = ahead[p - 1] + distance[i][j];
      aheadMoment[p] = aheadMoment[p - 1] + (p - 1) * distance[i][j];
      back[p] = back[p - 1] + distance[j][i];
      backMoment[p] = backMoment[p - 1] + (p - 1) * distance[j][i];
    }
    lateness = lateness(sequencing, path, Double.POSITIVE_INFINITY);
  }
}
