package org.layercut.instances.timedependent;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.ForbiddenArcs;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.PdtspBuilder;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.instances.support.Tables;
import org.layercut.instances.support.Tolerance;

/**
 * Internal. A time-dependent instance as solvers see it. Its network has the precedences that the
 * windows imply, too.
 */
public final class Sequencing {
  private final TimeDependentInstance instance;
  private final Network network;
  private final double[] earliest;
  private final double[] latest;
  private final double[][] quickest;
  private final double[] factors;

  /** What a forbidden arc costs a heuristic. */
  private final double penalty;

  private boolean contradictory;

  public Sequencing(TimeDependentInstance instance, Deadline deadline) {
    this.instance = instance;
    penalty = 2 * ForbiddenArcs.ceiling(instance);
    int n = instance.stops().size();
    earliest = IntStream.range(0, n).mapToDouble(instance::earliest).toArray();
    latest = IntStream.range(0, n).mapToDouble(instance::latest).toArray();
    factors =
        instance
            .weights()
            .map(
                weights ->
                    IntStream.range(0, n - 1).mapToDouble(t -> weights.at(t, n - 1)).toArray())
            .orElse(new double[0]);
    Network stated = Network.of(instance.stops(), deadline);
    quickest = hasWindows() ? quickest(stated, deadline) : new double[0][];
    network = hasWindows() ? Network.of(withImpliedOrder(stated), deadline) : stated;
  }

  public Network network() {
    return network;
  }

  public int size() {
    return earliest.length;
  }

  public double cost(int position, int from, int to) {
    return factors.length > 0
        ? factors[position] * network.costs()[from][to]
        : Math.min(instance.cost(position, from, to), penalty);
  }

  public double cost(int[] path) {
    double cost = 0;
    for (int t = 0; t + 1 < path.length; t++) {
      cost += cost(t, path[t], path[t + 1]);
    }
    return cost;
  }

  /** Empty if each position has a matrix of its own; else the costs are the network's, weighted. */
  public Optional<Weights> weights() {
    return instance.weights();
  }

  public double largestCost() {
    return instance.largestCost();
  }

  public boolean hasIntegerTimes() {
    return instance.hasIntegerTimes();
  }

  public boolean hasWindows() {
    return !instance.windows().isEmpty();
  }

  public double earliest(int node) {
    return earliest[node];
  }

  /** The first opening of a window. Models count time from here, to keep their constants small. */
  public double origin() {
    return Arrays.stream(earliest).min().orElseThrow();
  }

  /** By how much one step of a real schedule may be rounded, at its distance from 0. */
  public double roundOff(double duration) {
    return hasIntegerTimes() ? 0 : Tolerance.REORDERED * duration + Math.ulp(origin() + duration);
  }

  public double latest(int node) {
    return latest[node];
  }

  /** With windows: whether a route that leaves i at this time surely misses j's window. */
  private boolean misses(int i, double time, int j) {
    return (time + quickest[i][j]) * (1 - Tolerance.REORDERED) > latest[j];
  }

  /** Whether preprocessing proves that there is no route. */
  public boolean infeasible() {
    return contradictory || network.infeasible();
  }

  /**
   * The costs by position, tail and head. They are infinite where the precedences or the windows
   * rule an arc out at a position.
   */
  public double[][][] table(Deadline deadline) {
    int n = size();
    MemoryBudget.require(
        "a table of the costs of " + n + " nodes at each position",
        (double) n * n * n * Double.BYTES);
    int[] first = IntStream.range(0, n).map(network.precedences()::earliest).toArray();
    int[] last = IntStream.range(0, n).map(network.precedences()::latest).toArray();
    double[][][] table = new double[n - 1][][];
    double[][] soonest = Tables.infinite(n, n);
    soonest[0][0] = earliest[0];
    for (int t = 0; t < n - 1; t++) {
      deadline.check();
      table[t] = Tables.infinite(n, n);
      for (int i = 0; i < n; i++) {
        for (int j :
            soonest[t][i] < Double.POSITIVE_INFINITY
                ? Bits.members(network.heads(i))
                : new int[0]) {
          double arrival = hasWindows() ? Math.max(earliest[j], soonest[t][i] + cost(t, i, j)) : 0;
          if (first[j] <= t + 1
              && t + 1 <= last[j]
              && arrival <= latest[j]
              && Double.isFinite(instance.cost(t, i, j))) {
            table[t][i][j] = cost(t, i, j);
            soonest[t + 1][j] = Math.min(soonest[t + 1][j], arrival);
          }
        }
      }
    }
    for (int t = n - 2; t > 0; t--) {
      for (int j = 0; j < n; j++) {
        if (Arrays.stream(table[t][j]).noneMatch(Double::isFinite)) {
          for (double[] row : table[t - 1]) {
            row[j] = Double.POSITIVE_INFINITY;
          }
        }
      }
    }
    return table;
  }

  /** Floyd and Warshall on each arc's least time. */
  private double[][] quickest(Network stated, Deadline deadline) {
    int n = size();
    double[][] times =
        Tables.of(
            n,
            n,
            (i, j) ->
                !stated.hasArc(i, j)
                    ? Double.POSITIVE_INFINITY
                    : factors.length > 0
                        ? stated.costs()[i][j]
                        : IntStream.range(0, n - 1)
                            .mapToDouble(t -> instance.cost(t, i, j))
                            .min()
                            .orElseThrow());
    return Tables.shortestPaths(times, deadline);
  }

  private PdtspInstance withImpliedOrder(Network stated) {
    int n = size();
    PdtspInstance stops = instance.stops();
    PdtspBuilder builder = stops.select(IntStream.range(1, n - 1).toArray());
    Ints before = new Ints();
    Ints after = new Ints();
    for (int i = 1; i < n - 1; i++) {
      for (int j = 1; j < n - 1; j++) {
        if (i != j && (stated.precedences().precedes(i, j) || misses(j, earliest[j], i))) {
          before.add(i);
          after.add(j);
          builder.add(new Precedence(i, j));
        }
      }
    }
    contradictory = new Digraph(n, before.toArray(), after.toArray()).topologicalOrder().length < n;
    return contradictory ? stops : builder.build();
  }
}
