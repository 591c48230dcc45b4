package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;

/**
 * Up to 64 {@link Crossing}s, one per bit, so that one sweep over the precedences decides them all.
 */
final class CutBlock {
  static final int SIZE = Long.SIZE;

  /** The nodes in topological order; the arrays up to {@code reached} go by their place in it. */
  private final int[] nodes;

  private final int[] firstPredecessor;
  private final int[] predecessors;
  private final long[] triggers;
  private final long[] far;
  private final long[] excluded;

  /** The cuts that have an unvisited node of their far side at or before this one. */
  private final long[] reached;

  private final long[] near;

  /** For each byte of a set of cuts, the sum of its prices. */
  private final double[] sums = new double[Long.BYTES << Byte.SIZE];

  private long forcedFromNearSide;

  /**
   * All ones if the block looks back: its nodes are mirrored, and the visited ones are those ahead
   * of it.
   */
  private final long flip;

  /**
   * A {@code mirrored} block has the order and the cuts of the reversed network, but is asked about
   * this one.
   */
  CutBlock(Precedences order, List<Crossing> cuts, boolean mirrored) {
    int n = order.size();
    nodes = order.topologicalOrder();
    int[] place = new int[n];
    firstPredecessor = new int[n + 1];
    predecessors = new int[order.direct().arcs()];
    for (int p = 0; p < n; p++) {
      place[nodes[p]] = p;
      firstPredecessor[p + 1] = firstPredecessor[p];
      for (int arc : order.direct().in(nodes[p])) {
        predecessors[firstPredecessor[p + 1]++] = place[order.direct().tail(arc)];
      }
    }
    IntUnaryOperator byPlace = v -> place[v];
    triggers = transpose(cuts, Crossing::triggers, byPlace);
    far = transpose(cuts, Crossing::goals, byPlace);
    excluded = transpose(cuts, Crossing::excluded, byPlace);
    IntUnaryOperator turn = v -> mirrored ? n - 1 - v : v;
    near = transpose(cuts, Crossing::near, turn);
    Arrays.setAll(nodes, p -> turn.applyAsInt(nodes[p]));
    flip = mirrored ? -1 : 0;
    reached = new long[n];
    for (int k = 0; k < cuts.size(); k++) {
      for (int bits = 0; bits < 256; bits++) {
        sums[(k >> 3 << 8) + bits] += ((bits >> (k & 7)) & 1) * cuts.get(k).price();
      }
    }
  }

  /** Returns the price of the cuts that are forced wherever the route goes next. */
  double enter(long[] visited) {
    long forced = 0;
    long blocked = 0;
    for (int p = 0; p < nodes.length; p++) {
      long unvisited = (((visited[nodes[p] >>> 6] >>> nodes[p]) & 1) - 1) ^ flip;
      long waiting = 0;
      for (int k = firstPredecessor[p]; k < firstPredecessor[p + 1]; k++) {
        waiting |= reached[predecessors[k]];
      }
      forced |= triggers[p] & unvisited;
      blocked |= excluded[p] & unvisited & ~waiting;
      reached[p] = waiting | (far[p] & unvisited);
    }
    forcedFromNearSide = reached[nodes.length - 1] & ~blocked & ~forced;
    return price(forced);
  }

  /** The price of the further cuts that going to this node forces. */
  double extra(int next) {
    long cuts = forcedFromNearSide & near[next];
    return cuts == 0 ? 0 : price(cuts);
  }

  private double price(long cuts) {
    double sum = 0;
    for (int b = 0; b < Long.BYTES; b++) {
      sum += sums[(b << 8) + (int) ((cuts >>> (b << 3)) & 255)];
    }
    return sum;
  }

  private long[] transpose(
      List<Crossing> cuts, Function<Crossing, long[]> set, IntUnaryOperator index) {
    long[] byNode = new long[nodes.length];
    for (int k = 0; k < cuts.size(); k++) {
      for (int v : Bits.members(set.apply(cuts.get(k)))) {
        byNode[index.applyAsInt(v)] |= 1L << k;
      }
    }
    return byNode;
  }
}
