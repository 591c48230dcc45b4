package org.layercut.separation.graph;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;

/**
 * Dinic's maximum flow between node sets, O(n^2 m), on arrays that are reused from call to call.
 * Separation asks thousands of times per second with other nodes excluded each time;
 * docs/benchmarks.md has the comparison with JGraphT, which is this class's oracle in the tests.
 */
public final class MaxFlow {
  private static final double ZERO = 1e-11;

  private final int nodes;

  /** Residual edges are grouped by tail: those of node v start at first[v]. */
  private final int[] first;

  private final int[] target;
  private final int[] reverse;
  private final double[] capacity;
  private final double[] residual;
  private final int[] level;
  private final int[] cursor;
  private final int[] queue;
  private long[] sources = new long[0];
  private long[] sinks = new long[0];
  private long[] excluded = new long[0];

  public MaxFlow(Digraph graph, IntToDoubleFunction capacityOfArc) {
    nodes = graph.nodes();
    first = new int[nodes + 1];
    for (int v = 0; v < nodes; v++) {
      first[v + 1] = first[v] + graph.out(v).length + graph.in(v).length;
    }
    target = new int[2 * graph.arcs()];
    reverse = new int[target.length];
    capacity = new double[target.length];
    residual = new double[target.length];
    level = new int[nodes];
    queue = new int[nodes];
    cursor = Arrays.copyOf(first, nodes);
    for (int arc = 0; arc < graph.arcs(); arc++) {
      int forward = cursor[graph.tail(arc)]++;
      int backward = cursor[graph.head(arc)]++;
      target[forward] = graph.head(arc);
      target[backward] = graph.tail(arc);
      reverse[forward] = backward;
      reverse[backward] = forward;
      capacity[forward] = capacityOfArc.applyAsDouble(arc);
    }
  }

  /**
   * The maximum flow that avoids the excluded nodes, or at least {@code enough} if there is that
   * much.
   */
  public double solve(long[] from, long[] to, long[] avoid, double enough) {
    sources = from;
    sinks = to;
    excluded = avoid;
    System.arraycopy(capacity, 0, residual, 0, capacity.length);
    double flow = 0;
    int[] starts = Bits.members(from);
    while (flow < enough && search(sources, true, sinks)) {
      System.arraycopy(first, 0, cursor, 0, nodes);
      for (int source : starts) {
        flow += push(source, Double.POSITIVE_INFINITY);
      }
    }
    return flow;
  }

  /** After a flow of less than enough: the minimum cut with the smallest source side. */
  public SetCut nearSources(int crossings) {
    return SetCut.leaving(reached(sources, true), nodes, crossings).without(excluded);
  }

  /** After a flow of less than enough: the minimum cut with the smallest sink side. */
  public SetCut nearSinks(int crossings) {
    return SetCut.entering(reached(sinks, false), nodes, crossings).without(excluded);
  }

  private long[] reached(long[] start, boolean forward) {
    search(start, forward, Bits.empty(nodes));
    long[] set = Bits.empty(nodes);
    for (int v = 0; v < nodes; v++) {
      if (level[v] >= 0) {
        Bits.add(set, v);
      }
    }
    return set;
  }

  /**
   * Breadth-first levels in the residual graph, not going past the goals; says whether one was met.
   */
  private boolean search(long[] start, boolean forward, long[] goals) {
    Arrays.fill(level, -1);
    int size = 0;
    for (int v = Bits.next(start, 0); v >= 0; v = Bits.next(start, v + 1)) {
      level[v] = 0;
      queue[size++] = v;
    }
    boolean found = false;
    for (int k = 0; k < size; k++) {
      int v = queue[k];
      if (Bits.has(goals, v)) {
        found = true;
        continue;
      }
      for (int edge = first[v]; edge < first[v + 1]; edge++) {
        int w = target[edge];
        if (level[w] < 0
            && residual[forward ? edge : reverse[edge]] > ZERO
            && !Bits.has(excluded, w)) {
          level[w] = level[v] + 1;
          queue[size++] = w;
        }
      }
    }
    return found;
  }

  private double push(int v, double offered) {
    if (Bits.has(sinks, v)) {
      return offered;
    }
    double sent = 0;
    for (; cursor[v] < first[v + 1]; cursor[v]++) {
      int edge = cursor[v];
      if (residual[edge] > ZERO && level[target[edge]] == level[v] + 1) {
        double amount = push(target[edge], Math.min(offered - sent, residual[edge]));
        residual[edge] -= amount;
        residual[reverse[edge]] += amount;
        sent += amount;
        if (offered - sent <= ZERO) {
          break;
        }
      }
    }
    return sent;
  }
}
