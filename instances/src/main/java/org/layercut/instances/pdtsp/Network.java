package org.layercut.instances.pdtsp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.Api;
import org.layercut.instances.ForbiddenArcs;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.MemoryBudget;

/**
 * An instance after the preprocessing of Gouveia and Ruthmair 2015, 2: the arcs that a feasible
 * route may use, with their costs and load bounds. Nodes are numbered as in the {@link
 * PdtspInstance}, from 0 to {@link #end}. Callers must not write to the arrays it hands out.
 */
@Api
public final class Network {
  private static final int BYTES_PER_PAIR = 16;
  private static final int BYTES_PER_LOADED_PAIR = 40;

  private final Precedences precedences;
  private final Commodities commodities;
  private final int[] ids;
  private final double[][] costs;
  private final long[][] heads;
  private final long[] netDemands;
  private final long capacity;
  private final boolean integral;
  private final boolean capacitated;
  private final @Nullable LoadBounds loads;

  private Network(PdtspInstance instance, Deadline deadline) {
    int n = instance.size();
    boolean loaded = !instance.commodities().isEmpty();
    MemoryBudget.require(
        "a network of " + n + " nodes",
        (double) n * n * (loaded ? BYTES_PER_LOADED_PAIR : BYTES_PER_PAIR));
    ids = IntStream.range(0, n).map(instance::id).toArray();
    precedences = Precedences.of(instance);
    commodities = new Commodities(instance.commodities(), precedences);
    integral = instance.hasIntegerCosts();
    netDemands = new long[n];
    for (Commodity k : instance.commodities()) {
      netDemands[k.source()] += k.quantity();
      netDemands[k.destination()] -= k.quantity();
    }
    long most = Arrays.stream(netDemands).filter(demand -> demand > 0).sum();
    capacity = Math.min(most, instance.capacity().orElse(most));
    capacitated = capacity < most;
    loads =
        loaded ? new LoadBounds(precedences, commodities, netDemands, capacity, deadline) : null;
    double penalty = 2 * ForbiddenArcs.ceiling(instance);
    costs = new double[n][];
    heads = new long[n][Bits.words(n)];
    for (int i = 0; i < n; i++) {
      deadline.check();
      costs[i] = new double[n];
      for (int j = 0; j < n; j++) {
        double cost = instance.cost(i, j);
        costs[i][j] = Double.isInfinite(cost) ? penalty : cost;
        if (Double.isFinite(cost)
            && (loads == null ? precedences.allowsArc(i, j) : loads.allows(i, j))) {
          Bits.add(heads[i], j);
        }
      }
    }
  }

  private Network(Network other, boolean reverse, long[][] arcs) {
    int last = other.end();
    heads = arcs;
    capacity = other.capacity;
    integral = other.integral;
    capacitated = other.capacitated;
    if (!reverse) {
      ids = other.ids;
      precedences = other.precedences;
      commodities = other.commodities;
      netDemands = other.netDemands;
      costs = other.costs;
      loads = other.loads;
      return;
    }
    ids = IntStream.rangeClosed(0, last).map(v -> other.ids[last - v]).toArray();
    precedences = other.precedences.reversed();
    commodities =
        new Commodities(
            other.commodities.stated().stream()
                .map(k -> new Commodity(last - k.destination(), last - k.source(), k.quantity()))
                .toList(),
            precedences);
    netDemands =
        IntStream.rangeClosed(0, last).mapToLong(v -> -other.netDemands[last - v]).toArray();
    costs = reversed(other.costs);
    loads = other.loads == null ? null : other.loads.reversed(precedences, commodities, netDemands);
  }

  public static Network of(PdtspInstance instance, Deadline deadline) {
    return new Network(instance, deadline);
  }

  /**
   * The network without the arcs that no route under a given cost can use.
   *
   * @param arcBounds by tail and head, a lower bound on the routes that use the arc
   * @param cutoff an arc stays if its bound is less than this
   */
  public Network below(double[][] arcBounds, double cutoff) {
    long[][] kept = new long[size()][];
    Arrays.setAll(
        kept,
        i ->
            Bits.of(
                size(),
                Arrays.stream(Bits.members(heads[i]))
                    .filter(j -> arcBounds[i][j] < cutoff)
                    .toArray()));
    return new Network(this, false, kept);
  }

  /** The same routes driven backwards, with node v renamed to {@code end() - v}. */
  public Network reversed() {
    long[][] arcs = new long[size()][Bits.words(size())];
    for (int i = 0; i < size(); i++) {
      for (int j : Bits.members(heads[i])) {
        Bits.add(arcs[end() - j], end() - i);
      }
    }
    return new Network(this, true, arcs);
  }

  /** A matrix by tail and head as the {@link #reversed()} network sees it. */
  public static double[][] reversed(double[][] matrix) {
    int last = matrix.length - 1;
    double[][] result = new double[matrix.length][matrix.length];
    for (int i = 0; i <= last; i++) {
      for (int j = 0; j <= last; j++) {
        result[i][j] = matrix[last - j][last - i];
      }
    }
    return result;
  }

  /** The number of nodes; 0 is the start depot. */
  public int size() {
    return costs.length;
  }

  /** The end depot, the paper's n + 1. */
  public int end() {
    return costs.length - 1;
  }

  /** The node's id in the file, for the names of variables. */
  public int id(int node) {
    return ids[node];
  }

  public Precedences precedences() {
    return precedences;
  }

  public Commodities commodities() {
    return commodities;
  }

  /** Whether every arc costs a whole number. */
  public boolean hasIntegerCosts() {
    return integral;
  }

  /**
   * Costs by tail and head, also of removed arcs: a heuristic's unfinished routes use them. A
   * forbidden arc costs so much that any route with it costs more than all without.
   */
  public double[][] costs() {
    return costs;
  }

  /** Whether preprocessing has left the arc from node i to node j. */
  public boolean hasArc(int i, int j) {
    return Bits.has(heads[i], j);
  }

  /**
   * The nodes that may follow i directly, in the layout of {@link
   * java.util.BitSet#valueOf(long[])}.
   */
  public long[] heads(int i) {
    return heads[i];
  }

  /** The number of arcs that are left. */
  public long arcCount() {
    return Arrays.stream(heads).mapToLong(Bits::count).sum();
  }

  /** The sum of the costs along some nodes, whether or not the arcs are left. */
  public double cost(int[] path) {
    double cost = 0;
    for (int p = 1; p < path.length; p++) {
      cost += costs[path[p - 1]][path[p]];
    }
    return cost;
  }

  /** Whether anything is carried at all. */
  public boolean hasLoads() {
    return loads != null;
  }

  /** Whether the capacity might rule out a route that keeps the precedences. */
  public boolean capacitated() {
    return capacitated;
  }

  /** The capacity Q, or the largest conceivable load if that is less. */
  public long capacity() {
    return capacity;
  }

  /** By node, what is picked up less what is delivered: the paper's rho. */
  public long[] netDemands() {
    return netDemands;
  }

  /** A lower bound on the load on an arc that is left; 0 without goods. */
  public long minLoad(int i, int j) {
    return loads == null ? 0 : loads.lower(i, j);
  }

  /** An upper bound on the load on an arc that is left; 0 without goods. */
  public long maxLoad(int i, int j) {
    return loads == null ? 0 : loads.upper(i, j);
  }

  /** Whether preprocessing left a node without a way in or out, which proves infeasibility. */
  public boolean infeasible() {
    long[] entered = Bits.empty(size());
    for (int i = 0; i < end(); i++) {
      if (Bits.count(heads[i]) == 0) {
        return true;
      }
      Bits.addAll(entered, heads[i]);
    }
    return Bits.count(entered) < end();
  }
}
